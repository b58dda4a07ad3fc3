package org.debye.pbsa.internal.solver;

import org.debye.pbsa.internal.grid.Checkerboard;

/** Plain conjugate gradients run on the matrix scaled to a unit diagonal, since cell sizes span many powers of ten. */
record DiagonalScaling(Stencil stencil) implements Preconditioner {
    @Override
    public void prepare() {}

    @Override
    public void apply(float[] r, float[] z) {
        stencil.divide(Checkerboard.RED, r, z);
        stencil.divide(Checkerboard.BLACK, r, z);
    }

    @Override
    public double shortfall() {
        return Math.pow(Preconditioner.longestSide(stencil.board()), 2);
    }
}
