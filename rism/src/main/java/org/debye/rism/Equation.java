package org.debye.rism;

import org.debye.core.Precision;
import org.debye.rism.internal.grid.Volume;
import org.debye.rism.internal.iteration.Expansion;
import org.jspecify.annotations.Nullable;

/**
 * One problem for s = c − c_L, the direct correlation function without its Coulomb tail: h = χ ∗ s + offset, and
 * g(h − s − potential) = 1 + h. With {@code slopes} it is the linear problem slopes × (potential + h − s) = h instead.
 *
 * <p>Where no solvent can go, the residual changes as −χ ∗ s, and the solvent's charge responds to long waves only as k². Plain
 * steps mend that mode slowly, so inside the core each step also takes the residual's charge through the inverse of that response.
 * This changes no solution, and saves two thirds of the iterations.
 */
record Equation(
        Volume offset,
        Volume potential,
        Expansion closure,
        @Nullable Volume slopes) {
    /** Above this residual, the core is not yet known well enough for the charge step. */
    static final double SETTLED = 0.1;

    Equation in(Precision precision) {
        return new Equation(
                offset.in(precision), potential.in(precision), closure, slopes == null ? null : slopes.in(precision));
    }
}
