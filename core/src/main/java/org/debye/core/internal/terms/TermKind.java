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
    EXCLUSION(2, 0),
    /** GROMOS's k (r² − r₀²)², with k and r₀. */
    QUARTIC_BOND(2, 2),
    /** GROMOS's k (cos θ − cos θ₀)², with k and θ₀. */
    COSINE_ANGLE(3, 2),
    /** The form of {@link #TORSION}, reported with the impropers. */
    COSINE_IMPROPER(4, 3),
    /** A 1-4 pair A/rⁿ − B/r⁶ + Coulomb, with A, B, n and its own product of charges. */
    GENERAL_PAIR_14(2, 4),
    /** The form of {@link #BOND} and reported with it, between atoms that it does not make one molecule. */
    SPRING(2, 2),
    /** A bond without energy, which only says what is a molecule. Its two numbers are 0. */
    LINK(2, 2),
    /** A distance that dynamics always holds, with an unused 0 and r₀, as for a bond. */
    CONSTRAINT(2, 2),
    /** A massless site and four hosts, the last repeated if it has fewer; with a {@link SiteForm}'s ordinal and three numbers. */
    SITE(5, 4);

    final int atoms;
    final int parameters;

    TermKind(int atoms, int parameters) {
        this.atoms = atoms;
        this.parameters = parameters;
    }
}
