package org.debye.pbsa;

/** The potential on the faces of a box that ends the solvent. */
public enum WallPotential {
    ZERO,
    /** That of one sphere with the solute's charge, dipole and quadrupole (Kirkwood, J. Chem. Phys. 2, 351, 1934). */
    MULTIPOLE,
    /** The sum of those of the atoms, each as an ion on its own. */
    ATOMS
}
