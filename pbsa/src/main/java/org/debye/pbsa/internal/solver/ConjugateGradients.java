package org.debye.pbsa.internal.solver;

import java.util.ArrayList;
import java.util.List;

/** Preconditioned conjugate gradients (Hestenes and Stiefel, J. Res. Natl. Bur. Stand. 49, 409, 1952). */
final class ConjugateGradients implements LinearSolver {
    private static final int ITERATIONS_PER_NODE_OF_A_SIDE = 50;

    private final Stencil stencil;
    private final Preconditioner preconditioner;
    private final Sweeps sweeps;
    private final float[] direction;

    /** Holds M⁻¹r and then A p, which are never needed together. */
    private final float[] work;

    /** By how much the last iteration that was measured lowered r·M⁻¹r. */
    private double reduction = 1;

    ConjugateGradients(Stencil stencil, Preconditioner preconditioner) {
        this.stencil = stencil;
        this.preconditioner = preconditioner;
        sweeps = stencil.sweeps();
        direction = sweeps.newVector();
        work = sweeps.newVector();
    }

    @Override
    public void prepare() {
        stencil.updateDiagonal();
        preconditioner.prepare();
    }

    @Override
    public Outcome solve(float[] r, float[] x, double tolerance) {
        double side = Preconditioner.longestSide(stencil.board());
        double shortfall = preconditioner.shortfall() * (stencil.isPeriodic() ? side : 1);
        sweeps.clear(x);
        double size = preconditioner.apply(List.of(), r, direction);
        double goal = Math.max(tolerance / shortfall, BEST_REDUCTION * size);
        List<Sweeps.Stage> turn = List.of();
        int iterations = 0;
        for (; size > goal && iterations < ITERATIONS_PER_NODE_OF_A_SIDE * side; iterations++) {
            double step = size / stencil.apply(turn, direction, work);
            List<Sweeps.Stage> advance = new ArrayList<>(sweeps.adding(x, step, direction, x));
            advance.addAll(sweeps.adding(r, -step, work, r));
            // Measuring the last error would cost a whole multigrid cycle. Twice the last reduction is a safe forecast.
            if (2 * reduction * size <= goal) {
                sweeps.run(advance);
                return new Outcome(iterations + 1, 2 * reduction * size * shortfall);
            }
            double last = size;
            size = preconditioner.apply(advance, r, work);
            reduction = Math.abs(size / last);
            turn = sweeps.adding(work, size / last, direction, direction);
        }
        return new Outcome(iterations, Math.abs(size) * shortfall);
    }
}
