package org.debye.pbsa.internal.solver;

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
        neighbours = new Neighbours[] {Neighbours.of(board, Checkerboard.RED), Neighbours.of(board, Checkerboard.BLACK)};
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
        for (int colour = 0; colour < 2; colour++) {
            Neighbours to = neighbours[colour];
            sweeps.over(colour, (from, end, worker) -> invertDiagonal(to, from, end));
        }
    }

    private double invertDiagonal(Neighbours to, int from, int end) {
        float[] gx = conductance[0];
        float[] gy = conductance[1];
        float[] gz = conductance[2];
        for (int a = from; a < end; a++) {
            float sum = leak[a] + gx[a] + gx[a + to.west()] + (gy[a] + gy[a + to.south()]) + (gz[a] + gz[a + to.bottom()]);
            inverseDiagonal[a] = sum > 0 ? 1 / sum : 0;
        }
        return 0;
    }

    /** One Gauss-Seidel sweep over a colour. */
    void relax(int colour, float[] source, float[] x) {
        Neighbours to = neighbours[colour];
        sweeps.over(colour, (from, end, worker) -> {
            if (space.usesVectors()) {
                StencilKernels.relax(this, to, from, end, source, x);
            } else {
                PlainSweeps.relax(this, to, from, end, source, x);
            }
            return 0;
        });
    }

    /** The same where the other colour is all zero. */
    void divide(int colour, float[] source, float[] x) {
        sweeps.over(colour, (from, end, worker) -> sweeps.multiply(from, end, source, inverseDiagonal, x));
    }

    /** Sets {@code out} to A x, and returns x·A x. */
    double apply(float[] x, float[] out) {
        double product = 0;
        for (int colour = 0; colour < 2; colour++) {
            Neighbours to = neighbours[colour];
            product += sweeps.over(colour, (from, end, worker) -> {
                outflow(to, from, end, x, out);
                return sweeps.dot(from, end, worker, x, out);
            });
            addSeams(colour, -1, x, out);
        }
        return isPeriodic() ? sweeps.dot(x, out) : product;
    }

    /** Sets {@code out} to source − A x. */
    public void residual(float[] source, float[] x, float[] out) {
        residual(Checkerboard.RED, source, x, out);
        residual(Checkerboard.BLACK, source, x, out);
    }

    void residual(int colour, float[] source, float[] x, float[] out) {
        openResidual(colour, source, x, out);
        addSeams(colour, 1, x, out);
    }

    /** The residual on one colour, without the seams. */
    void openResidual(int colour, float[] source, float[] x, float[] out) {
        Neighbours to = neighbours[colour];
        sweeps.over(colour, (from, end, worker) -> {
            outflow(to, from, end, x, out);
            return sweeps.addScaled(from, end, source, -1, out, out);
        });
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
