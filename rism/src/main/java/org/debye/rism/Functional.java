package org.debye.rism;

/** The ways from a 3D-RISM solution to a solvation free energy. */
public enum Functional {
    /** The closure's own excess chemical potential. RISM's pressure is far too high, which adds about 0.15 kcal/mol for each Å³. */
    CLOSURE,
    /** Gaussian fluctuations (Chandler, Singh and Richardson, J. Chem. Phys. 81, 1975, 1984). */
    GAUSSIAN,
    /** Without the work against that pressure (Sergiievskyi et al., J. Chem. Phys. 143, 184116, 2015). */
    PC_PLUS,
    /** With a fitted line in the partial molar volume (Palmer et al., J. Phys.: Condens. Matter 22, 492101, 2010). */
    UNIVERSAL
}
