package org.debye.md;

import org.debye.core.Energies;

/**
 * The energies of one step of dynamics, kcal/mol. As in sander, they belong to the positions before the step, while the
 * time is that after it.
 *
 * @param number from 1; 0 for the start
 * @param time ps
 * @param temperature K
 * @param complete false if the slow potential did not act, and so is missing from {@code potential}
 */
public record Step(long number, double time, Energies potential, double kinetic, double temperature, boolean complete) {
    /** Potential plus kinetic energy, kcal/mol. */
    public double total() {
        return potential.total() + kinetic;
    }
}
