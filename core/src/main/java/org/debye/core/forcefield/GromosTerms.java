package org.debye.core.forcefield;

import org.debye.core.Coordinates;
import org.debye.core.Forces;
import org.debye.core.Shares;
import org.debye.core.Term;
import org.debye.core.internal.geometry.Bend;
import org.debye.core.internal.terms.TermTable;
import org.jspecify.annotations.Nullable;

/** Bonds that are harmonic in r², and angles that are harmonic in their cosine. */
final class GromosTerms {
    private final TermTable bonds;
    private final TermTable angles;
    private final @Nullable Shares shares;
    private final Bend bend = new Bend();

    GromosTerms(TermTable bonds, TermTable angles, @Nullable Shares shares) {
        this.bonds = bonds;
        this.angles = angles;
        this.shares = shares;
    }

    double bonds(Coordinates positions, @Nullable Forces forces) {
        double energy = 0;
        for (int term = 0; term < bonds.size(); term++) {
            double excess = positions.distanceSquared(bonds.atom(term, 0), bonds.atom(term, 1))
                    - Math.pow(bonds.parameter(term, 1), 2);
            energy += TorsionTerms.share(bonds, term, Term.BOND, bonds.parameter(term, 0) * excess * excess, shares);
            if (forces != null) {
                forces.addPair(
                        positions, bonds.atom(term, 0), bonds.atom(term, 1), 4 * bonds.parameter(term, 0) * excess);
            }
        }
        return energy;
    }

    double angles(double[] xyz, @Nullable Forces forces) {
        double energy = 0;
        for (int term = 0; term < angles.size(); term++) {
            bend.measure(xyz, angles.atom(term, 0), angles.atom(term, 1), angles.atom(term, 2));
            double angle = bend.angle();
            double excess = Math.cos(angle) - Math.cos(angles.parameter(term, 1));
            energy += TorsionTerms.share(angles, term, Term.ANGLE, angles.parameter(term, 0) * excess * excess, shares);
            if (forces != null) {
                bend.push(-2 * angles.parameter(term, 0) * excess * Math.sin(angle), forces.array());
            }
        }
        return energy;
    }
}
