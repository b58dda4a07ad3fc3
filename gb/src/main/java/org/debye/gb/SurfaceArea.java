package org.debye.gb;

/** How the area of the non-polar term is found. */
public enum SurfaceArea {
    /** No non-polar term. */
    NONE,
    /** LCPO as sander has it: an atom that overlaps no other has no area. */
    LCPO,
    /** LCPO as MMPBSA.py has it: such an atom keeps its own term. */
    LCPO_WITH_LONE_ATOMS,
    /** The solvent-accessible area of all atoms, by dots. It has no forces. */
    NUMERICAL
}
