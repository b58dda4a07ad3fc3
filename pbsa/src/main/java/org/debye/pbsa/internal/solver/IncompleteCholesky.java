package org.debye.pbsa.internal.solver;

import java.util.List;
import org.debye.pbsa.internal.grid.Checkerboard;

/** The modified incomplete Cholesky factor with no fill, in natural order (Gustafsson, BIT 18, 142, 1978). */
final class IncompleteCholesky implements Preconditioner {
    /** The share of the dropped fill that goes to the diagonal. All of it would leave pivots near 0. */
    private static final double MODIFICATION = 0.97;

    private final Stencil stencil;
    private final Checkerboard board;
    private final float[] inversePivot;

    IncompleteCholesky(Stencil stencil) {
        this.stencil = stencil;
        board = stencil.board();
        inversePivot = stencil.sweeps().newVector();
    }

    @Override
    public void prepare() {
        float[][] g = stencil.conductance;
        for (int node = 0; node < board.nodeLimit(); node++) {
            int slot = board.slot(node);
            if (stencil.inverseDiagonal[slot] == 0) {
                continue;
            }
            double pivot = 1.0 / stencil.inverseDiagonal[slot];
            for (int axis = 0; axis < 3; axis++) {
                int below = board.slot(node - board.stride(axis));
                double link = g[axis][below];
                double fill = (double) g[0][below] + g[1][below] + g[2][below] - link;
                pivot -= link * (link + MODIFICATION * fill) * inversePivot[below];
            }
            inversePivot[slot] = (float) (1 / pivot);
        }
    }

    @Override
    public double apply(List<Sweeps.Stage> before, float[] r, float[] z) {
        stencil.sweeps().run(before);
        int row = board.stride(1);
        for (int first = 0; first < board.nodeLimit(); first += row) {
            forward(first, r, z);
        }
        for (int first = board.nodeLimit() - row; first >= 0; first -= row) {
            backward(first, z);
        }
        return stencil.sweeps().dot(r, z);
    }

    private void forward(int first, float[] r, float[] z) {
        float[][] g = stencil.conductance;
        for (int node = first; node < first + board.stride(1); node++) {
            int slot = board.slot(node);
            int west = board.slot(node - 1);
            int south = board.slot(node - board.stride(1));
            int bottom = board.slot(node - board.stride(2));
            z[slot] = inversePivot[slot]
                    * (r[slot] + g[2][bottom] * z[bottom] + g[1][south] * z[south] + g[0][west] * z[west]);
        }
    }

    private void backward(int first, float[] z) {
        float[][] g = stencil.conductance;
        for (int node = first + board.stride(1) - 1; node >= first; node--) {
            int slot = board.slot(node);
            z[slot] += inversePivot[slot]
                    * (g[2][slot] * z[board.slot(node + board.stride(2))]
                            + g[1][slot] * z[board.slot(node + board.stride(1))]
                            + g[0][slot] * z[board.slot(node + 1)]);
        }
    }

    @Override
    public double shortfall() {
        return Preconditioner.longestSide(board);
    }
}
