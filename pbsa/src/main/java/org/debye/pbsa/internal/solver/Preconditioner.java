package org.debye.pbsa.internal.solver;

import java.util.List;
import org.debye.pbsa.internal.grid.Checkerboard;

/** A symmetric, positive definite approximation M to a {@link Stencil}. */
interface Preconditioner {
    /** Follows the stencil, whose diagonal is up to date. */
    void prepare();

    /** Runs the stages that make r, then sets z to M⁻¹ r, and returns r·z. */
    double apply(List<Sweeps.Stage> before, float[] r, float[] z);

    /** Roughly the most by which r·M⁻¹r can fall short of the true squared error, r·A⁻¹r. */
    double shortfall();

    static double longestSide(Checkerboard board) {
        return Math.max(board.count(0), Math.max(board.count(1), board.count(2)));
    }
}
