package org.debye.pbsa.internal.solver;

import java.util.ArrayList;
import java.util.List;
import org.debye.pbsa.internal.grid.Checkerboard;
import org.debye.pbsa.internal.grid.Workspace;

/** The symmetric seven-point operator, as a network: a conductance on each edge, and a leak from each node to ground. */
public final class Stencil {
    /** The distances from a slot to those of its six neighbours. */
    record Neighbours(int east, int west, int north, int south, int top, int bottom) {
        static Neighbours of(Checkerboard board, int colour) {
            int x = board.up(colour, 0);
            int y = board.up(colour, 1);
            int z = board.up(colour, 2);
            return new Neighbours(x, x - 1, y, y - board.stride(1), z, z - board.stride(2));
        }
    }

    /** The edges that close a periodic cell. Each joins a red slot to a black one. */
    public record Seams(int[] red, int[] black, float[] conductance) {
        static final Seams NONE = new Seams(new int[0], new int[0], new float[0]);
    }

    final float[][] conductance;
    final float[] leak;
    final float[] inverseDiagonal;
    final Workspace space;
    private final Checkerboard board;
    private final Sweeps sweeps;
    private final Neighbours[] neighbours;
    private Seams seams = Seams.NONE;

    public Stencil(Checkerboard board, Workspace space) {
        this.board = board;
        this.space = space;
        sweeps = new Sweeps(board, space);
        conductance = new float[][] {sweeps.newVector(), sweeps.newVector(), sweeps.newVector()};
        leak = sweeps.newVector();
        inverseDiagonal = sweeps.newVector();
        neighbours =
                new Neighbours[] {Neighbours.of(board, Checkerboard.RED), Neighbours.of(board, Checkerboard.BLACK)};
    }

    public Checkerboard board() {
        return board;
    }

    public Sweeps sweeps() {
        return sweeps;
    }

    /** By slot, that of the edge to the upper neighbour; 0 where there is none. */
    public float[] conductance(int axis) {
        return conductance[axis];
    }

    /** By slot, what the walls and the ions draw. */
    public float[] leak() {
        return leak;
    }

    /** The seams' conductances must also be in the leaks at both their ends. Preconditioners see them only there. */
    public void close(Seams periodic) {
        seams = periodic;
    }

    boolean isPeriodic() {
        return seams.red().length > 0;
    }

    /** Must follow any change of the conductances or leaks. */
    void updateDiagonal() {
        sweeps.overAll((from, end, worker) -> invertDiagonal(neighboursAt(from), from, end));
    }

    private Neighbours neighboursAt(int slot) {
        return neighbours[slot < board.start(Checkerboard.BLACK) ? 0 : 1];
    }

    private double invertDiagonal(Neighbours to, int from, int end) {
        float[] gx = conductance[0];
        float[] gy = conductance[1];
        float[] gz = conductance[2];
        for (int a = from; a < end; a++) {
            float sum =
                    leak[a] + gx[a] + gx[a + to.west()] + (gy[a] + gy[a + to.south()]) + (gz[a] + gz[a + to.bottom()]);
            inverseDiagonal[a] = sum > 0 ? 1 / sum : 0;
        }
        return 0;
    }

    /** One Gauss-Seidel sweep over a colour. */
    Sweeps.Stage relax(int colour, float[] source, float[] x) {
        Neighbours to = neighbours[colour];
        return new Sweeps.Stage(colour, true, (from, end, worker) -> {
            if (space.usesVectors()) {
                StencilKernels.relax(this, to, from, end, source, x);
            } else {
                PlainSweeps.relax(this, to, from, end, source, x);
            }
            return 0;
        });
    }

    /** The same where the other colour is all zero. */
    Sweeps.Stage divide(int colour, float[] source, float[] x) {
        return new Sweeps.Stage(
                colour, false, (from, end, worker) -> sweeps.multiply(from, end, source, inverseDiagonal, x));
    }

    /** Runs the stages that make x, then sets {@code out} to A x, and returns x·A x. */
    double apply(List<Sweeps.Stage> before, float[] x, float[] out) {
        List<Sweeps.Stage> stages = new ArrayList<>(before);
        for (int colour = 0; colour < 2; colour++) {
            Neighbours to = neighbours[colour];
            stages.add(new Sweeps.Stage(colour, colour == 0, (from, end, worker) -> {
                outflow(to, from, end, x, out);
                return sweeps.dot(from, end, worker, x, out);
            }));
        }
        double product = sweeps.run(stages);
        addSeams(Checkerboard.RED, -1, x, out);
        addSeams(Checkerboard.BLACK, -1, x, out);
        return isPeriodic() ? sweeps.dot(x, out) : product;
    }

    /** Sets {@code out} to source − A x. */
    public void residual(float[] source, float[] x, float[] out) {
        sweeps.overAll(openResidual(source, x, out));
        addSeams(Checkerboard.RED, 1, x, out);
        addSeams(Checkerboard.BLACK, 1, x, out);
    }

    void residual(int colour, float[] source, float[] x, float[] out) {
        sweeps.run(List.of(new Sweeps.Stage(colour, true, openResidual(source, x, out))));
        addSeams(colour, 1, x, out);
    }

    /** The residual without the seams. */
    Sweeps.Piece openResidual(float[] source, float[] x, float[] out) {
        return (from, end, worker) -> {
            outflow(neighboursAt(from), from, end, x, out);
            return sweeps.addScaled(from, end, source, -1, out, out);
        };
    }

    private void outflow(Neighbours to, int from, int end, float[] x, float[] out) {
        if (space.usesVectors()) {
            StencilKernels.outflow(this, to, from, end, x, out);
        } else {
            PlainSweeps.outflow(this, to, from, end, x, out);
        }
    }

    private void addSeams(int colour, float sign, float[] x, float[] out) {
        int[] own = colour == Checkerboard.RED ? seams.red() : seams.black();
        int[] other = colour == Checkerboard.RED ? seams.black() : seams.red();
        for (int k = 0; k < own.length; k++) {
            out[own[k]] += sign * seams.conductance()[k] * x[other[k]];
        }
    }
}
