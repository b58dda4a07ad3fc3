package org.debye.md;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.debye.core.Snapshot;
import org.debye.core.Topology;
import org.debye.core.forcefield.ForceField.RigidBonds;
import org.debye.core.internal.Internal;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;
import org.debye.core.internal.text.Checks;

/** What may not move: bonds that keep their length, and atoms that keep their place. Immutable. */
public final class Constraints {
    public static final Constraints NONE = new Constraints(RigidBonds.NONE, 1e-5, new int[0]);

    final RigidBonds bonds;
    final double tolerance;
    private final int[] frozen;

    private Constraints(RigidBonds bonds, double tolerance, int[] frozen) {
        this.bonds = bonds;
        this.tolerance = tolerance;
        this.frozen = frozen;
    }

    /** Holds these bonds at their force field's length r₀, until |r² − r₀²| is below {@code tolerance} × r₀². */
    public Constraints withRigidBonds(RigidBonds bonds, double tolerance) {
        return new Constraints(bonds, Checks.positive("the tolerance of the constraints", tolerance), frozen);
    }

    /** The atoms are counted from 0. */
    public Constraints withFrozenAtoms(int[] atoms) {
        return new Constraints(bonds, tolerance, atoms.clone());
    }

    /** Each atom's 1/mass, or 0 if it is frozen or massless. */
    double[] mobilities(double[] masses) {
        double[] mobilities =
                Arrays.stream(masses).map(mass -> mass > 0 ? 1 / mass : 0).toArray();
        Arrays.stream(frozen).forEach(atom -> mobilities[atom] = 0);
        return mobilities;
    }

    /** The rigid bonds that touch a moving atom, with those that the topology itself holds rigid. */
    TermTable rigidBonds(Topology topology, double[] mobilities) {
        TermTable springs = topology.interactions()
                .terms(TermKind.BOND)
                .followedBy(topology.interactions().terms(TermKind.QUARTIC_BOND));
        TermTable all = topology.interactions()
                .terms(TermKind.CONSTRAINT)
                .followedBy(
                        springs.filter(bond -> bonds.holds(topology, springs.atom(bond, 0), springs.atom(bond, 1))));
        Set<Long> seen = new HashSet<>();
        return all.filter(bond -> mobilities[all.atom(bond, 0)] + mobilities[all.atom(bond, 1)] > 0
                && seen.add((long) Math.min(all.atom(bond, 0), all.atom(bond, 1)) << 32
                        | Math.max(all.atom(bond, 0), all.atom(bond, 1))));
    }

    /** The nearby state whose rigid bonds have their lengths and are not being stretched. */
    public Snapshot satisfiedBy(Topology topology, Snapshot state) {
        double[] mobilities = mobilities(Masses.of(topology, 0));
        Shake shake = new Shake(rigidBonds(topology, mobilities), mobilities, tolerance);
        Coordinates positions = state.positions().copy();
        shake.orient(positions.array());
        Landscape.requireRestored(topology, shake.restore(positions.array()));
        double[] velocities = state.velocities().clone();
        if (state.hasVelocities()) {
            shake.orient(positions.array());
            shake.project(velocities, tolerance);
        }
        return new Snapshot(positions, velocities, state.time());
    }

    /** For each atom, the lowest of the atoms that rigid bonds tie it to, or −1 if it or one of those cannot move. */
    @Internal
    public int[] clusters(Topology topology) {
        double[] mobilities = mobilities(Masses.of(topology, 0));
        TermTable rigid = rigidBonds(topology, mobilities);
        int[] lowest = IntStream.range(0, mobilities.length)
                .map(atom -> mobilities[atom] > 0 ? atom : -1)
                .toArray();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int bond = 0; bond < rigid.size(); bond++) {
                int first = rigid.atom(bond, 0);
                int second = rigid.atom(bond, 1);
                changed |= lowest[first] != lowest[second];
                lowest[first] = Math.min(lowest[first], lowest[second]);
                lowest[second] = lowest[first];
            }
        }
        return lowest;
    }
}
