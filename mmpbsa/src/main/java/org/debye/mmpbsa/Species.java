package org.debye.mmpbsa;

/** What an energy belongs to. */
public enum Species {
    COMPLEX,
    RECEPTOR,
    LIGAND,
    /** Complex − receptor − ligand, frame by frame. */
    DIFFERENCE
}
