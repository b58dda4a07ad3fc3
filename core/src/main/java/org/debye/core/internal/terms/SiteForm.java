package org.debye.core.internal.terms;

/** The ways of placing a massless site from its hosts i, j, k and l, with the numbers a, b and c. Lengths are in Å and angles in radians. */
public enum SiteForm {
    /** i + (a + b/|ij|) ij. */
    ON_LINE,
    /** i + a ij + b ik + c ij × ik. */
    IN_FRAME,
    /** At distance b from i, towards j + a jk. */
    TOWARDS_POINT,
    /** At distance a from i, with the angle b at i towards j and the torsion c on to k. */
    INTERNAL,
    /** The same, with the midpoint of j and k in place of j. */
    BISECTOR,
    /** At distance c from i, along (a ik − ij) × (b il − ij). */
    NORMAL
}
