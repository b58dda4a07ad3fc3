package org.debye.pbsa.internal.solver;

import java.util.Arrays;
import java.util.List;
import org.debye.core.internal.simd.Lanes;
import org.debye.pbsa.internal.grid.Checkerboard;
import org.debye.pbsa.internal.grid.Workspace;

/** Loops over the values on a {@link Checkerboard}, in fixed pieces so that sums do not depend on the threads. */
public final class Sweeps {
    /** Short enough that a kernel is called often, and so is compiled early. */
    private static final int PIECE = 1024;

    /** Works on the slots from {@code from} up to {@code end}, and may return their part of a sum. */
    @FunctionalInterface
    public interface Piece {
        double run(int from, int end, int worker);
    }

    /**
     * One loop over a colour.
     *
     * @param trails whether it must keep a plane behind the stages before it: it reads neighbours that they write, or the reverse
     */
    record Stage(int colour, boolean trails, Piece piece) {}

    private final Checkerboard board;
    private final Workspace space;
    private final double[] sums;
    private final float[][] lanes;

    Sweeps(Checkerboard board, Workspace space) {
        this.board = board;
        this.space = space;
        sums = new double[(board.half() + PIECE - 1) / PIECE];
        lanes = new float[space.team().size()][Lanes.MOST];
    }

    public float[] newVector() {
        return space.floats(board.length());
    }

    /**
     * Gives the result of running the stages one after another, but in one pass, so that the grid comes from memory once.
     * Threads each take a part and leave a wedge at its ends, which is filled in afterwards.
     */
    double run(List<Stage> list) {
        if (list.isEmpty()) {
            return 0;
        }
        Stage[] stages = list.toArray(new Stage[0]);
        int[] lags = new int[stages.length];
        for (int s = 1; s < lags.length; s++) {
            lags[s] = lags[s - 1] + (stages[s].trails ? board.stride(2) / 2 / PIECE + 1 : 0);
        }
        int parts = Math.max(1, Math.min(space.team().size(), sums.length / (2 * lags[lags.length - 1] + 8)));
        Arrays.fill(sums, 0);
        space.team()
                .run(
                        parts,
                        (part, worker) -> runPart(
                                stages, lags, part * sums.length / parts, (part + 1) * sums.length / parts, worker));
        space.team().run(parts - 1, (part, worker) -> {
            int seam = (part + 1) * sums.length / parts;
            for (int s = 0; s < stages.length; s++) {
                for (int piece = seam - lags[s]; piece < seam + lags[s]; piece++) {
                    runPiece(stages[s], piece, worker);
                }
            }
        });
        double total = 0;
        for (double sum : sums) {
            total += sum;
        }
        return total;
    }

    private void runPart(Stage[] stages, int[] lags, int first, int end, int worker) {
        for (int front = first; front < end + lags[lags.length - 1]; front++) {
            for (int s = 0; s < stages.length; s++) {
                int piece = front - lags[s];
                if (piece >= (first == 0 ? 0 : first + lags[s]) && piece < (end == sums.length ? end : end - lags[s])) {
                    runPiece(stages[s], piece, worker);
                }
            }
        }
    }

    private void runPiece(Stage stage, int piece, int worker) {
        int start = board.start(stage.colour);
        sums[piece] +=
                stage.piece.run(start + piece * PIECE, start + Math.min(board.half(), (piece + 1) * PIECE), worker);
    }

    /** The same work on both colours. */
    static List<Stage> both(Piece piece) {
        return List.of(new Stage(Checkerboard.RED, false, piece), new Stage(Checkerboard.BLACK, false, piece));
    }

    public double overAll(Piece piece) {
        return run(both(piece));
    }

    public double dot(float[] x, float[] y) {
        return run(dotting(x, y));
    }

    List<Stage> dotting(float[] x, float[] y) {
        return both((from, end, worker) -> dot(from, end, worker, x, y));
    }

    List<Stage> adding(float[] x, double factor, float[] y, float[] out) {
        return both((from, end, worker) -> addScaled(from, end, x, factor, y, out));
    }

    /** Sets {@code out}, which may be either input, to x + factor × y. */
    public void addScaled(float[] x, double factor, float[] y, float[] out) {
        run(adding(x, factor, y, out));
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
