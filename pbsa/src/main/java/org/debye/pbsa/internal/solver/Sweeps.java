package org.debye.pbsa.internal.solver;

import java.util.Arrays;
import org.debye.core.internal.simd.Lanes;
import org.debye.pbsa.internal.grid.Checkerboard;
import org.debye.pbsa.internal.grid.Workspace;

/** Loops over the values on a {@link Checkerboard}, in fixed pieces so that sums do not depend on the threads. */
public final class Sweeps {
    /** Short enough that a kernel is called often, and so is compiled early. */
    private static final int PIECE = 1024;

    private static final int PIECES_PER_TASK = 16;

    /** Works on the slots from {@code from} up to {@code end}, and may return their part of a sum. */
    @FunctionalInterface
    public interface Piece {
        double run(int from, int end, int worker);
    }

    private final Checkerboard board;
    private final Workspace space;
    private final double[] sums;
    private final float[][] lanes;

    Sweeps(Checkerboard board, Workspace space) {
        this.board = board;
        this.space = space;
        sums = new double[board.half() / (PIECE * PIECES_PER_TASK) + 1];
        lanes = new float[space.team().size()][Lanes.MOST];
    }

    public float[] newVector() {
        return space.floats(board.length());
    }

    public double over(int colour, Piece piece) {
        int start = board.start(colour);
        int end = start + board.half();
        space.team().run(sums.length, (task, worker) -> {
            int first = start + task * PIECE * PIECES_PER_TASK;
            int last = Math.min(end, first + PIECE * PIECES_PER_TASK);
            double sum = 0;
            for (int from = first; from < last; from += PIECE) {
                sum += piece.run(from, Math.min(last, from + PIECE), worker);
            }
            sums[task] = sum;
        });
        double total = 0;
        for (double sum : sums) {
            total += sum;
        }
        return total;
    }

    public double overAll(Piece piece) {
        return over(Checkerboard.RED, piece) + over(Checkerboard.BLACK, piece);
    }

    public double dot(float[] x, float[] y) {
        return overAll((from, end, worker) -> dot(from, end, worker, x, y));
    }

    /** Sets {@code out}, which may be either input, to x + factor × y. */
    public void addScaled(float[] x, double factor, float[] y, float[] out) {
        overAll((from, end, worker) -> addScaled(from, end, x, factor, y, out));
    }

    public void clear(float[] x) {
        Arrays.fill(x, 0, board.length(), 0);
    }

    public void copy(float[] from, float[] to) {
        System.arraycopy(from, 0, to, 0, board.length());
    }

    double dot(int from, int end, int worker, float[] x, float[] y) {
        if (!space.usesVectors()) {
            return PlainSweeps.dot(from, end, x, y);
        }
        StencilKernels.dot(from, end, x, y, lanes[worker]);
        return Lanes.sum(lanes[worker], 0);
    }

    double addScaled(int from, int end, float[] x, double factor, float[] y, float[] out) {
        if (space.usesVectors()) {
            StencilKernels.addScaled(from, end, x, (float) factor, y, out);
        } else {
            PlainSweeps.addScaled(from, end, x, factor, y, out);
        }
        return 0;
    }

    double multiply(int from, int end, float[] x, float[] y, float[] out) {
        if (space.usesVectors()) {
            StencilKernels.multiply(from, end, x, y, out);
        } else {
            PlainSweeps.multiply(from, end, x, y, out);
        }
        return 0;
    }
}
