package org.debye.pbsa.internal.solver;

import org.debye.pbsa.internal.grid.Checkerboard;

/** A symmetric, positive definite approximation M to a {@link Stencil}. */
interface Preconditioner {
    /** Follows the stencil, whose diagonal is up to date. */
    void prepare();

    /** Sets z to M⁻¹ r. */
    void apply(float[] r, float[] z);

    /** Roughly the most by which r·M⁻¹r can fall short of the true squared error, r·A⁻¹r. */
    double shortfall();

    static double longestSide(Checkerboard board) {
        return Math.max(board.count(0), Math.max(board.count(1), board.count(2)));
    }
}
