package org.debye.pbsa;

/** Where the solute ends. With a probe of radius 0, the first two are the van der Waals surface. */
public enum DielectricSurface {
    /** Solvent is all that the probe can cover. */
    SOLVENT_EXCLUDED,
    /** Solvent is all that the probe's centre can reach. */
    SOLVENT_ACCESSIBLE,
    /** A contour of a sum of smooth atomic densities. */
    DENSITY
}
