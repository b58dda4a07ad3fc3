package org.debye.core;

import org.debye.core.internal.text.Checks;

/**
 * What the solute's own Coulomb energy is divided by.
 *
 * @param dielectric for ordinary pairs
 * @param dielectric14 for 1-4 pairs
 */
public record SoluteMedium(double dielectric, double dielectric14) {
    public static final SoluteMedium VACUUM = uniform(1);

    public SoluteMedium {
        Checks.positive("the solute's dielectric constant", Math.min(dielectric, dielectric14));
    }

    public static SoluteMedium uniform(double dielectric) {
        return new SoluteMedium(dielectric, dielectric);
    }

    /** Turns gas-phase energies in vacuum into those in this medium. */
    public Energies screen(Energies vacuum) {
        return vacuum.with(Term.COULOMB, vacuum.get(Term.COULOMB) / dielectric)
                .with(Term.COULOMB_14, vacuum.get(Term.COULOMB_14) / dielectric14);
    }
}
