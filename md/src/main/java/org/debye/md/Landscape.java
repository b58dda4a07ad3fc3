package org.debye.md;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.InputException;
import org.debye.core.Potential;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.sites.VirtualSites;
import org.debye.core.internal.terms.TermTable;

/** An energy as a minimiser sees it: only over the structures that the constraints allow. */
final class Landscape {
    /** Tight enough that the bonds' slack is no noise in the energy. */
    private static final double TOLERANCE = 1e-11;

    private final Topology topology;
    private final Potential potential;
    private final double[] mobilities;
    private final int movingAtoms;
    private final Shake shake;
    private final boolean rigid;

    /** A structure and what is known there. */
    record Point(double[] xyz, Energies energies, double energy, double[] gradient) {
        /** Differences in energy below this may be single-precision rounding. */
        double noise() {
            return 1e-7
                    * Arrays.stream(Term.values())
                            .mapToDouble(term -> Math.abs(energies.get(term)))
                            .sum();
        }
    }

    Landscape(Topology topology, Potential potential, Constraints constraints, boolean moves) {
        this.topology = topology;
        VirtualSites sites = new VirtualSites(topology);
        this.potential = sites.around(potential);
        mobilities = constraints.mobilities(IntStream.range(0, topology.atomCount())
                .mapToDouble(atom -> sites.contains(atom) ? 0 : 1)
                .toArray());
        movingAtoms = (int) Arrays.stream(mobilities).sum();
        TermTable bonds = constraints.rigidBonds(topology, mobilities).filter(bond -> moves);
        shake = new Shake(bonds, mobilities, TOLERANCE);
        rigid = bonds.size() > 0;
    }

    boolean hasRigidBonds() {
        return rigid;
    }

    /** The energy is infinite where it or a force is not a number. */
    Point at(double[] xyz) {
        Forces forces = new Forces(mobilities.length);
        Energies energies = potential.energyAndForces(Coordinates.wrap(xyz), forces);
        double[] gradient = forces.array();
        for (int k = 0; k < gradient.length; k++) {
            gradient[k] *= -mobilities[k / 3];
        }
        if (!Double.isFinite(energies.total() + dot(gradient, gradient))) {
            return new Point(xyz, energies, Double.POSITIVE_INFINITY, new double[xyz.length]);
        }
        project(xyz, gradient);
        return new Point(xyz, energies, energies.total(), gradient);
    }

    Point along(Point base, double[] direction, double length) {
        double[] xyz = base.xyz.clone();
        addScaled(xyz, length, direction);
        shake.orient(base.xyz);
        return shake.restore(xyz) == Shake.CONVERGED
                ? at(xyz)
                : new Point(xyz, base.energies, Double.POSITIVE_INFINITY, new double[xyz.length]);
    }

    /** The nearby structure whose rigid bonds have their lengths. */
    Point constrained(Point start) {
        double[] xyz = start.xyz.clone();
        shake.orient(xyz);
        requireRestored(topology, shake.restore(xyz));
        return at(xyz);
    }

    static void requireRestored(Topology topology, int atom) {
        if (atom != Shake.CONVERGED) {
            throw new InputException("the rigid bonds of " + topology.describe(atom)
                    + " cannot be given their lengths; minimise without constraints first");
        }
    }

    void project(double[] xyz, double[] vector) {
        if (rigid) {
            shake.orient(xyz);
            shake.project(vector, TOLERANCE * Math.sqrt(dot(vector, vector)));
        }
    }

    double rms(Point point) {
        return Math.sqrt(dot(point.gradient, point.gradient) / Math.max(1, 3 * movingAtoms));
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    static void addScaled(double[] target, double factor, double[] added) {
        for (int k = 0; k < target.length; k++) {
            target[k] += factor * added[k];
        }
    }

    static double[] scaled(double[] vector, double factor) {
        double[] product = new double[vector.length];
        addScaled(product, factor, vector);
        return product;
    }

    /** Where the component of the largest size stands. */
    static int largest(double[] vector) {
        int largest = 0;
        for (int k = 0; k < vector.length; k++) {
            largest = Math.abs(vector[k]) > Math.abs(vector[largest]) ? k : largest;
        }
        return largest;
    }
}
