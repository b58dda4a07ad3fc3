package org.debye.core;

/** A named part of an energy, in the order in which reports list them. */
public enum Term {
    BOND("BOND"),
    ANGLE("ANGLE"),
    DIHEDRAL("DIHED"),
    UREY_BRADLEY("UB"),
    IMPROPER("IMP"),
    CMAP("CMAP"),
    VAN_DER_WAALS("VDWAALS"),
    COULOMB("EEL"),
    VAN_DER_WAALS_14("1-4 VDW"),
    COULOMB_14("1-4 EEL"),
    GENERALIZED_BORN("EGB"),
    SURFACE("ESURF"),
    POISSON_BOLTZMANN("EPB"),
    CAVITY("ENPOLAR"),
    DISPERSION("EDISPER"),
    RISM("ERISM"),
    RISM_POLAR("POLAR SOLV"),
    RISM_APOLAR("APOLAR SOLV"),
    RESTRAINT("RESTRAINT");

    private final String label;

    Term(String label) {
        this.label = label;
    }

    /** The name that Amber's MMPBSA.py prints. */
    public String label() {
        return label;
    }

    /** Whether the force field gives this term, rather than a solvent. */
    public boolean isGasPhase() {
        return compareTo(COULOMB_14) <= 0;
    }

    /** Whether this is a bonded or 1-4 term, which cancels between a complex and its parts. */
    public boolean isInternal() {
        return isGasPhase() && this != VAN_DER_WAALS && this != COULOMB;
    }

    /** Whether this is the part of a solvation energy that the charges have no share in. */
    public boolean isNonPolar() {
        return this == SURFACE || this == CAVITY || this == DISPERSION || this == RISM_APOLAR;
    }
}
