package org.debye.pbsa.internal.solver;

/** Preconditioned conjugate gradients (Hestenes and Stiefel, J. Res. Natl. Bur. Stand. 49, 409, 1952). */
final class ConjugateGradients implements LinearSolver {
    private static final int ITERATIONS_PER_NODE_OF_A_SIDE = 50;

    private final Stencil stencil;
    private final Preconditioner preconditioner;
    private final Sweeps sweeps;
    private final float[] direction;

    /** Holds M⁻¹r and then A p, which are never needed together. */
    private final float[] work;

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
        preconditioner.apply(r, direction);
        double size = sweeps.dot(r, direction);
        double goal = Math.max(tolerance / shortfall, BEST_REDUCTION * size);
        int iterations = 0;
        for (; size > goal && iterations < ITERATIONS_PER_NODE_OF_A_SIDE * side; iterations++) {
            double step = size / stencil.apply(direction, work);
            sweeps.overAll((from, end, worker) -> sweeps.addScaled(from, end, x, step, direction, x)
                    + sweeps.addScaled(from, end, r, -step, work, r));
            preconditioner.apply(r, work);
            double last = size;
            size = sweeps.dot(r, work);
            sweeps.addScaled(work, size / last, direction, direction);
        }
        return new Outcome(iterations, Math.abs(size) * shortfall);
    }
}
