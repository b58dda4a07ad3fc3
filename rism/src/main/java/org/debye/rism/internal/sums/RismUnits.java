package org.debye.rism.internal.sums;

/** The constants of Amber's RISM programs. Energies are in kT, and charges are reduced so that q₁q₂/r is too. */
public final class RismUnits {
    /** kcal/(mol K). */
    public static final double BOLTZMANN = 0.0019872156;

    /** Particles per Å³ at 1 mol/L. */
    public static final double MOLAR = 6.0221367e-4;

    private static final double COULOMB = 332.06378;

    private RismUnits() {}

    /** The reduced charge of 1 e at a temperature in K. */
    public static double electron(double temperature) {
        return Math.sqrt(COULOMB / (BOLTZMANN * temperature));
    }
}
