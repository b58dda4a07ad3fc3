package org.debye.pbsa.internal.solver;

import org.debye.pbsa.internal.grid.Mesh;

/** Solves A x = r for one {@link Stencil}. Errors are measured as e·A e, which is 8πK times an energy. */
public interface LinearSolver {
    /** Single precision cannot bring the squared error down much further in one go; the caller then starts again. */
    double BEST_REDUCTION = 1e-9;

    /**
     * How a solve ended.
     *
     * @param error an estimate of e·A e
     */
    record Outcome(int iterations, double error) {}

    /** Must precede the first solve, and follow any change of the stencil. */
    void prepare();

    /** Starts from x = 0 and stops at the tolerance, the best reduction or its iteration limit. Leaves r − A x in r. */
    Outcome solve(float[] r, float[] x, double tolerance);

    static LinearSolver multigrid(Stencil stencil, Mesh mesh) {
        return new ConjugateGradients(stencil, new Multigrid(stencil, mesh));
    }

    static LinearSolver incompleteCholesky(Stencil stencil) {
        return new ConjugateGradients(stencil, new IncompleteCholesky(stencil));
    }

    static LinearSolver conjugateGradients(Stencil stencil) {
        return new ConjugateGradients(stencil, new DiagonalScaling(stencil));
    }

    static LinearSolver overRelaxation(Stencil stencil) {
        return new OverRelaxation(stencil);
    }
}
