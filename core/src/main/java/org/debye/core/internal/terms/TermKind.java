package org.debye.core.internal.terms;

/** The functional forms of a force field, each with the parameters that its {@link TermTable} holds. */
public enum TermKind {
    /** k (r − r₀)², with k and r₀. */
    BOND(2, 2),
    /** The same form between the ends of an angle. */
    UREY_BRADLEY(2, 2),
    /** k (θ − θ₀)², with k and θ₀ in radians. */
    ANGLE(3, 2),
    /** k (1 + cos(nφ − δ)), with k, n and δ. */
    TORSION(4, 3),
    /** k (φ − φ₀)², with k and φ₀. */
    IMPROPER(4, 2),
    /** A map over two torsions, with the map's index. */
    CMAP(5, 1),
    /** A/r¹² − B/r⁶ + scale × Coulomb, with A, B and the scale. */
    PAIR_14(2, 3),
    /** A pair left out of the ordinary non-bonded sum. */
    EXCLUSION(2, 0);

    final int atoms;
    final int parameters;

    TermKind(int atoms, int parameters) {
        this.atoms = atoms;
        this.parameters = parameters;
    }
}
