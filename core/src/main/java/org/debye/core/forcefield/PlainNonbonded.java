package org.debye.core.forcefield;

import java.util.Arrays;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.core.Shares;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.modes.Hessian;
import org.debye.core.internal.terms.Adjacency;
import org.debye.core.internal.terms.LennardJones;
import org.jspecify.annotations.Nullable;

/** Lennard-Jones and Coulomb over all pairs that are not excluded: the plain twin of {@link VectorNonbonded}. */
final class PlainNonbonded implements Potential {
    private final LennardJones lennardJones;
    private final Adjacency excluded;
    private final double[] charges;
    private final double coulombScale;
    private final double cutoffSquared;

    /** Coulomb's energy falls with this power of the distance: 1, or 2. */
    private final int power;

    private final Switching switching;
    private final @Nullable Shares shares;

    /** Each pair of types' coefficients, if the potential is Mie's. */
    private final double[][] mie;

    PlainNonbonded(
            Topology topology,
            double dielectric,
            int power,
            double cutoff,
            Switching switching,
            @Nullable Shares shares) {
        this.switching = switching;
        this.power = power;
        this.shares = shares;
        lennardJones = topology.interactions().lennardJones();
        excluded = topology.interactions().excludedFrom();
        charges = topology.perAtom(Atom::charge);
        coulombScale = topology.interactions().family().coulombConstant() / dielectric;
        cutoffSquared = cutoff * cutoff;
        mie = new double[lennardJones.exponents().length][];
        Arrays.setAll(
                mie,
                pair -> LennardJones.mie(
                        lennardJones.a()[pair],
                        lennardJones.b()[pair],
                        lennardJones.exponents()[pair]));
    }

    @Override
    public Energies energy(Coordinates positions) {
        return evaluate(positions, null, null);
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        return evaluate(positions, forces, null);
    }

    void addTo(Hessian hessian) {
        evaluate(hessian.positions(), null, hessian);
    }

    private Energies evaluate(Coordinates positions, @Nullable Forces forces, @Nullable Hessian hessian) {
        double vanDerWaals = 0;
        double coulomb = 0;
        for (int i = 0; i < charges.length; i++) {
            int[] skipped = excluded.of(i);
            int nextSkipped = 0;
            for (int j = 0; j < i; j++) {
                if (nextSkipped < skipped.length && skipped[nextSkipped] == j) {
                    nextSkipped++;
                    continue;
                }
                double r2 = positions.distanceSquared(i, j);
                if (r2 > cutoffSquared) {
                    continue;
                }
                double inverse6 = 1 / (r2 * r2 * r2);
                int pair = lennardJones.index(i, j);
                double n = mie.length == 0 ? 12 : lennardJones.exponents()[pair];
                double repulsion = mie.length == 0
                        ? lennardJones.a()[pair] * inverse6 * inverse6
                        : mie[pair][0] * Math.pow(r2, -n / 2);
                double attraction = (mie.length == 0 ? lennardJones.b()[pair] : mie[pair][1]) * inverse6;
                double electric = coulombScale * charges[i] * charges[j] / (power == 1 ? Math.sqrt(r2) : r2);
                double dispersive = switching.fade(r2) * (repulsion - attraction);
                double shifted = switching.shift(r2) * electric;
                vanDerWaals += dispersive;
                coulomb += shifted;
                double slope = switching.slope(
                        r2, repulsion - attraction, 6 * attraction - n * repulsion, electric, -power * electric);
                if (forces != null) {
                    forces.addPair(positions, i, j, slope);
                }
                if (hessian != null) {
                    hessian.addPair(
                            i,
                            j,
                            slope,
                            (n * (n + 1) * repulsion - 42 * attraction + power * (power + 1) * electric) / r2);
                }
                if (shares != null) {
                    shares.addPair(Term.VAN_DER_WAALS, i, j, dispersive);
                    shares.addPair(Term.COULOMB, i, j, shifted);
                }
            }
        }
        return Energies.of(Term.VAN_DER_WAALS, vanDerWaals).with(Term.COULOMB, coulomb);
    }
}
