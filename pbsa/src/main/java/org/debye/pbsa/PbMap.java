package org.debye.pbsa;

/** What a {@link PbSolution} can map. */
public enum PbMap {
    /** The whole potential, kcal/(mol e). Very near a charge it is finite, and depends on the spacing. */
    POTENTIAL,
    /** The same outside the solute, and the reaction potential inside. */
    REACTION_POTENTIAL,
    /** 1 outside the dielectric surface, 0 inside. */
    SOLVENT,
    /** 1 outside the atomic spheres, 0 inside. */
    BEYOND_ATOMS,
    /** 1 outside the atomic spheres widened by the ions' radius, 0 inside. */
    BEYOND_ION_CONTACT,
    /** 1 where ions may go, else 0. */
    ION_ACCESS,
    /** The mobile ions' concentration, mol/L. */
    ION_CONCENTRATION,
    /** The mobile ions' charge, e mol/L. */
    ION_CHARGE,
    /** The dielectric constant half a spacing up the x axis from each point. */
    DIELECTRIC_X,
    /** The same for y. */
    DIELECTRIC_Y,
    /** The same for z. */
    DIELECTRIC_Z,
    /** Negative in solute and membrane: 1 less the densities for the density surface, else the distance within ±1 Å. */
    LEVEL_SET,
    /** The same for the membrane alone. */
    MEMBRANE_LEVEL_SET
}
