package org.debye.md;

import java.util.Arrays;
import org.debye.core.Topology;
import org.debye.core.forcefield.ForceField.RigidBonds;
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

    /** Each atom's 1/mass, or 0 if it is frozen. */
    double[] mobilities(double[] masses) {
        double[] mobilities = Arrays.stream(masses).map(mass -> 1 / mass).toArray();
        Arrays.stream(frozen).forEach(atom -> mobilities[atom] = 0);
        return mobilities;
    }

    /** The rigid bonds that touch a moving atom. */
    TermTable rigidBonds(Topology topology, double[] mobilities) {
        TermTable all = topology.interactions().terms(TermKind.BOND);
        return all.filter(bond -> bonds.holds(topology, all.atom(bond, 0), all.atom(bond, 1))
                && mobilities[all.atom(bond, 0)] + mobilities[all.atom(bond, 1)] > 0);
    }
}
