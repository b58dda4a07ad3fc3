package org.debye.core.forcefield;

import java.util.Arrays;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;
import org.jspecify.annotations.Nullable;

/** The terms along the bonds, 1-4 pairs included, always in double precision. */
final class BondedTerms implements Potential {
    private final TermTable bonds;
    private final TermTable ureyBradley;
    private final TermTable angles;
    private final TermTable pairs;
    private final TorsionTerms torsions;
    private final double[] pairCharges;

    BondedTerms(Topology topology, TermTable bonds, double dielectric) {
        Interactions interactions = topology.interactions();
        this.bonds = bonds;
        ureyBradley = interactions.terms(TermKind.UREY_BRADLEY);
        angles = interactions.terms(TermKind.ANGLE);
        pairs = interactions.terms(TermKind.PAIR_14);
        torsions = new TorsionTerms(interactions);
        double scale = interactions.family().coulombConstant() / dielectric;
        double[] charges = topology.perAtom(Atom::charge);
        pairCharges = new double[pairs.size()];
        Arrays.setAll(
                pairCharges,
                k -> scale * pairs.parameter(k, 2) * charges[pairs.atom(k, 0)] * charges[pairs.atom(k, 1)]);
    }

    @Override
    public Energies energy(Coordinates positions) {
        return evaluate(positions, null);
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        return evaluate(positions, forces);
    }

    private Energies evaluate(Coordinates positions, @Nullable Forces forces) {
        double[] xyz = positions.array();
        return pairs(positions, forces)
                .with(Term.BOND, springs(bonds, positions, forces))
                .with(Term.UREY_BRADLEY, springs(ureyBradley, positions, forces))
                .with(Term.ANGLE, angles(xyz, forces))
                .with(Term.DIHEDRAL, torsions.fourier(xyz, forces))
                .with(Term.IMPROPER, torsions.impropers(xyz, forces))
                .with(Term.CMAP, torsions.cmaps(xyz, forces));
    }

    private static double springs(TermTable table, Coordinates positions, @Nullable Forces forces) {
        double energy = 0;
        for (int term = 0; term < table.size(); term++) {
            double r = Math.sqrt(positions.distanceSquared(table.atom(term, 0), table.atom(term, 1)));
            double stretch = r - table.parameter(term, 1);
            energy += table.parameter(term, 0) * stretch * stretch;
            if (forces != null) {
                forces.addPair(
                        positions,
                        table.atom(term, 0),
                        table.atom(term, 1),
                        2 * table.parameter(term, 0) * stretch / r);
            }
        }
        return energy;
    }

    private double angles(double[] xyz, @Nullable Forces forces) {
        double energy = 0;
        for (int term = 0; term < angles.size(); term++) {
            int i = 3 * angles.atom(term, 0);
            int j = 3 * angles.atom(term, 1);
            int k = 3 * angles.atom(term, 2);
            double ax = xyz[i] - xyz[j];
            double ay = xyz[i + 1] - xyz[j + 1];
            double az = xyz[i + 2] - xyz[j + 2];
            double bx = xyz[k] - xyz[j];
            double by = xyz[k + 1] - xyz[j + 1];
            double bz = xyz[k + 2] - xyz[j + 2];
            double nx = ay * bz - az * by;
            double ny = az * bx - ax * bz;
            double nz = ax * by - ay * bx;
            double normal = Math.sqrt(nx * nx + ny * ny + nz * nz);
            double dot = ax * bx + ay * by + az * bz;
            double bend = Math.atan2(normal, dot) - angles.parameter(term, 1);
            energy += angles.parameter(term, 0) * bend * bend;
            // A straight angle has no plane to bend in; just short of it the force is finite.
            if (forces != null && normal > 0) {
                double torque = 2 * angles.parameter(term, 0) * bend / normal;
                double onFirst = dot / (ax * ax + ay * ay + az * az);
                double onLast = dot / (bx * bx + by * by + bz * bz);
                double[] f = forces.array();
                for (int axis = 0; axis < 3; axis++) {
                    double a = xyz[i + axis] - xyz[j + axis];
                    double b = xyz[k + axis] - xyz[j + axis];
                    double first = torque * (b - onFirst * a);
                    double last = torque * (a - onLast * b);
                    f[i + axis] += first;
                    f[k + axis] += last;
                    f[j + axis] -= first + last;
                }
            }
        }
        return energy;
    }

    private Energies pairs(Coordinates positions, @Nullable Forces forces) {
        double vanDerWaals = 0;
        double coulomb = 0;
        for (int term = 0; term < pairs.size(); term++) {
            double inverse2 = 1 / positions.distanceSquared(pairs.atom(term, 0), pairs.atom(term, 1));
            double inverse6 = inverse2 * inverse2 * inverse2;
            double repulsion = pairs.parameter(term, 0) * inverse6 * inverse6;
            double attraction = pairs.parameter(term, 1) * inverse6;
            double electric = pairCharges[term] * Math.sqrt(inverse2);
            vanDerWaals += repulsion - attraction;
            coulomb += electric;
            if (forces != null) {
                forces.addPair(
                        positions,
                        pairs.atom(term, 0),
                        pairs.atom(term, 1),
                        (6 * attraction - 12 * repulsion - electric) * inverse2);
            }
        }
        return Energies.of(Term.VAN_DER_WAALS_14, vanDerWaals).with(Term.COULOMB_14, coulomb);
    }
}
