package org.debye.core;

/** Physical constants in Debye's units: Å, e, K and kcal/mol. */
public final class Units {
    /** Coulomb's constant, kcal Å/(mol e²). Force fields have their own, older values. */
    public static final double COULOMB = 332.0637;

    /** Boltzmann's constant, kcal/(mol K). */
    public static final double BOLTZMANN = 0.0019872043;

    /** Particles per Å³ at 1 mol/L. */
    public static final double MOLAR = 6.02214076e-4;

    public static final double KILOJOULES_PER_KILOCALORIE = 4.184;

    /** Amber's unit of velocity, Å/ps. */
    public static final double AMBER_VELOCITY = 20.455;

    private Units() {}
}
