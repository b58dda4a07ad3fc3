package org.debye.core.forcefield;

import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.core.Shares;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.terms.Adjacency;
import org.debye.core.internal.modes.Hessian;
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

    private final @Nullable Shares shares;

    PlainNonbonded(Topology topology, double dielectric, int power, double cutoff, @Nullable Shares shares) {
        this.power = power;
        this.shares = shares;
        lennardJones = topology.interactions().lennardJones();
        excluded = topology.interactions().excludedFrom();
        charges = topology.perAtom(Atom::charge);
        coulombScale = topology.interactions().family().coulombConstant() / dielectric;
        cutoffSquared = cutoff * cutoff;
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
                double repulsion = lennardJones.a()[pair] * inverse6 * inverse6;
                double attraction = lennardJones.b()[pair] * inverse6;
                double electric = coulombScale * charges[i] * charges[j] / (power == 1 ? Math.sqrt(r2) : r2);
                vanDerWaals += repulsion - attraction;
                coulomb += electric;
                if (forces != null) {
                    forces.addPair(positions, i, j, (6 * attraction - 12 * repulsion - power * electric) / r2);
                }
                if (hessian != null) {
                    hessian.addPair(
                            i,
                            j,
                            (6 * attraction - 12 * repulsion - power * electric) / r2,
                            (156 * repulsion - 42 * attraction + power * (power + 1) * electric) / r2);
                }
                if (shares != null) {
                    shares.addPair(Term.VAN_DER_WAALS, i, j, repulsion - attraction);
                    shares.addPair(Term.COULOMB, i, j, electric);
                }
            }
        }
        return Energies.of(Term.VAN_DER_WAALS, vanDerWaals).with(Term.COULOMB, coulomb);
    }
}
