package org.debye.pbsa.internal.solver;

import java.util.ArrayList;
import java.util.List;
import org.debye.pbsa.internal.grid.Checkerboard;

/** Plain conjugate gradients run on the matrix scaled to a unit diagonal, since cell sizes span many powers of ten. */
record DiagonalScaling(Stencil stencil) implements Preconditioner {
    @Override
    public void prepare() {}

    @Override
    public double apply(List<Sweeps.Stage> before, float[] r, float[] z) {
        List<Sweeps.Stage> stages = new ArrayList<>(before);
        stages.add(stencil.divide(Checkerboard.RED, r, z));
        stages.add(stencil.divide(Checkerboard.BLACK, r, z));
        stages.addAll(stencil.sweeps().dotting(r, z));
        return stencil.sweeps().run(stages);
    }

    @Override
    public double shortfall() {
        return Math.pow(Preconditioner.longestSide(stencil.board()), 2);
    }
}
