package org.debye.rism.internal.iteration;

import org.debye.core.internal.text.Checks;

/**
 * The settings of {@link Mdiis}.
 *
 * @param restart how many times the best residual the newest may be before the basis is dropped
 */
public record Tuning(double step, int basis, double restart, int mostIterations) {
    public Tuning {
        Checks.positive("the MDIIS step", step);
        Checks.positive("the size of the MDIIS basis", Checks.within("the size of the MDIIS basis", basis, 200));
        Checks.positive("the MDIIS restart ratio", restart);
        Checks.positive("the number of iterations", mostIterations);
    }

    public int slots() {
        return Math.max(2, basis);
    }
}
