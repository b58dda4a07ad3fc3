package org.debye.pbsa;

import org.debye.pbsa.internal.grid.Mesh;
import org.debye.pbsa.internal.solver.LinearSolver;
import org.debye.pbsa.internal.solver.Stencil;

/** The linear solvers. All reach the same answer. */
public enum PbSolver {
    /** Conjugate gradients with a multigrid preconditioner: by far the fastest. */
    MULTIGRID,
    /** Conjugate gradients with a modified incomplete Cholesky factor. */
    INCOMPLETE_CHOLESKY,
    /** Conjugate gradients on the matrix scaled to a unit diagonal. */
    CONJUGATE_GRADIENTS,
    /** Successive over-relaxation. */
    OVER_RELAXATION;

    LinearSolver on(Stencil stencil, Mesh mesh) {
        return switch (this) {
            case MULTIGRID -> LinearSolver.multigrid(stencil, mesh);
            case INCOMPLETE_CHOLESKY -> LinearSolver.incompleteCholesky(stencil);
            case CONJUGATE_GRADIENTS -> LinearSolver.conjugateGradients(stencil);
            case OVER_RELAXATION -> LinearSolver.overRelaxation(stencil);
        };
    }
}
