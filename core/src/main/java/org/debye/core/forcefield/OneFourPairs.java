package org.debye.core.forcefield;

import java.util.Arrays;
import java.util.function.Function;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Shares;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;
import org.jspecify.annotations.Nullable;

/** The Lennard-Jones and Coulomb terms of the listed 1-4 pairs. */
final class OneFourPairs {
    private final TermTable usual;
    private final TermTable general;
    private final double[] charges;
    private final double scale;
    private final int power;
    private final Switching switching;
    private final @Nullable Shares shares;
    private double vanDerWaals;
    private double coulomb;

    OneFourPairs(
            Topology topology,
            Function<TermKind, TermTable> terms,
            double dielectric,
            int power,
            Switching switching,
            @Nullable Shares shares) {
        this.power = power;
        this.switching = switching;
        this.shares = shares;
        usual = terms.apply(TermKind.PAIR_14);
        general = terms.apply(TermKind.GENERAL_PAIR_14);
        scale = topology.interactions().family().coulombConstant() / dielectric;
        charges = new double[usual.size()];
        Arrays.setAll(
                charges,
                k -> scale
                        * usual.parameter(k, 2)
                        * topology.atom(usual.atom(k, 0)).charge()
                        * topology.atom(usual.atom(k, 1)).charge());
    }

    Energies evaluate(Coordinates positions, @Nullable Forces forces) {
        vanDerWaals = 0;
        coulomb = 0;
        for (int term = 0; term < charges.length; term++) {
            add(usual, term, 12, charges[term], positions, forces);
        }
        for (int term = 0; term < general.size(); term++) {
            add(general, term, general.parameter(term, 2), scale * general.parameter(term, 3), positions, forces);
        }
        return Energies.of(Term.VAN_DER_WAALS_14, vanDerWaals).with(Term.COULOMB_14, coulomb);
    }

    private void add(
            TermTable table, int term, double exponent, double charge, Coordinates positions, @Nullable Forces forces) {
        int i = table.atom(term, 0);
        int j = table.atom(term, 1);
        double r2 = positions.distanceSquared(i, j);
        double inverse2 = 1 / r2;
        double inverse6 = inverse2 * inverse2 * inverse2;
        double repulsion = exponent == 12
                ? table.parameter(term, 0) * inverse6 * inverse6
                : table.parameter(term, 0) * Math.pow(inverse2, exponent / 2);
        double attraction = table.parameter(term, 1) * inverse6;
        double electric = charge * (power == 1 ? Math.sqrt(inverse2) : inverse2);
        double faded = switching.fade(r2) * (repulsion - attraction);
        double shifted = switching.shift(r2) * electric;
        vanDerWaals += faded;
        coulomb += shifted;
        if (shares != null) {
            shares.addPair(Term.VAN_DER_WAALS_14, i, j, faded);
            shares.addPair(Term.COULOMB_14, i, j, shifted);
        }
        if (forces != null) {
            forces.addPair(
                    positions,
                    i,
                    j,
                    switching.slope(
                            r2,
                            repulsion - attraction,
                            6 * attraction - exponent * repulsion,
                            electric,
                            -power * electric));
        }
    }
}
