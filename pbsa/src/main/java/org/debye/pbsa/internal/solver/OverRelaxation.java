package org.debye.pbsa.internal.solver;

import java.util.List;

/** Red-black successive over-relaxation (Young, Trans. Am. Math. Soc. 76, 92, 1954), which finds its own factor. */
final class OverRelaxation implements LinearSolver {
    private static final int SWEEPS_PER_CHECK = 10;
    private static final int SWEEPS_PER_NODE_OF_A_SIDE = 200;

    private final Stencil stencil;
    private final Sweeps sweeps;
    private final float[] work;
    private final float[] change;

    /** An upper bound on the lowest eigenvalue of D⁻¹A, which is 1 less the Jacobi iteration's spectral radius. */
    private double lowest;

    OverRelaxation(Stencil stencil) {
        this.stencil = stencil;
        sweeps = stencil.sweeps();
        work = sweeps.newVector();
        change = sweeps.newVector();
    }

    @Override
    public void prepare() {
        stencil.updateDiagonal();
        lowest = 0.05;
    }

    @Override
    public Outcome solve(float[] r, float[] x, double tolerance) {
        double side = Preconditioner.longestSide(stencil.board());
        sweeps.clear(x);
        double size = scaledResidual(r, x);
        // Over-relaxation amplifies rounding, so it gets less far than conjugate gradients.
        double goal = Math.max(tolerance / (side * side), Math.sqrt(BEST_REDUCTION) * size);
        int count = 0;
        for (; size > goal && count < SWEEPS_PER_NODE_OF_A_SIDE * side; count += SWEEPS_PER_CHECK) {
            sweeps.copy(x, change);
            double factor = 2 / (1 + Math.sqrt(lowest * (2 - lowest)));
            for (int half = 0; half < 2 * SWEEPS_PER_CHECK; half++) {
                stencil.residual(half & 1, r, x, work);
                sweeps.run(List.of(new Sweeps.Stage(
                        half & 1,
                        false,
                        (from, end, worker) -> sweeps.multiply(from, end, work, stencil.inverseDiagonal, work)
                                + sweeps.addScaled(from, end, x, factor, work, x))));
            }
            sweeps.addScaled(x, -1, change, change);
            // The change is mostly the slowest mode. A periodic cell also has one that never decays, hence the floor.
            lowest = Math.min(lowest, Math.max(0.1 / (side * side), rayleighQuotient(change)));
            size = scaledResidual(r, x);
        }
        sweeps.copy(work, r);
        return new Outcome(count, size * side * side);
    }

    /** Leaves the residual in the work array. */
    private double scaledResidual(float[] r, float[] x) {
        stencil.residual(r, x, work);
        return new DiagonalScaling(stencil).apply(List.of(), work, change);
    }

    private double rayleighQuotient(float[] x) {
        double weight = sweeps.overAll((from, end, worker) -> {
            double sum = 0;
            for (int a = from; a < end; a++) {
                sum += stencil.inverseDiagonal[a] > 0 ? (double) x[a] * x[a] / stencil.inverseDiagonal[a] : 0;
            }
            return sum;
        });
        return weight > 0 ? stencil.apply(List.of(), x, work) / weight : 1;
    }
}
