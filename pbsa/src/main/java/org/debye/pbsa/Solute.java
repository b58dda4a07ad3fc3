package org.debye.pbsa;

import java.util.Arrays;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.InputException;
import org.debye.core.Topology;
import org.debye.core.Units;
import org.debye.core.internal.text.Numbers;
import org.debye.pbsa.internal.sums.FaceSums;
import org.debye.pbsa.internal.surface.Spheres;

/** What does not change about a solute from frame to frame. */
record Solute(Topology topology, double[] charges, double[] radii) {
    /** No atom is as large, Å. Such a number was meant in another unit. */
    private static final double LARGEST_BONDED_RADIUS = 10;

    static Solute of(Topology topology, PbRadii source) {
        double[] radii = source.of(topology);
        for (int atom = 0; atom < radii.length && topology.hasForceField(); atom++) {
            if (radii[atom] > LARGEST_BONDED_RADIUS) {
                throw new InputException(topology.source() + " gives " + topology.describe(atom) + " a radius of "
                        + Numbers.plain(radii[atom]) + " Å");
            }
        }
        if (Arrays.stream(radii).noneMatch(radius -> radius > 0)) {
            throw new InputException(
                    topology.source() + " has no atom with a radius above 0, so the solute has no surface");
        }
        return new Solute(topology, topology.perAtom(Atom::charge), radii);
    }

    Spheres at(Coordinates positions) {
        if (positions.atomCount() != radii.length) {
            throw new IllegalArgumentException(positions.atomCount() + " positions do not fit the " + radii.length
                    + " atoms of " + topology.source());
        }
        double[] xyz = positions.array();
        for (int k = 0; k < xyz.length; k++) {
            if (!Double.isFinite(xyz[k])) {
                throw new InputException(topology.describe(k / 3) + " has a position that is not a number");
            }
        }
        return Spheres.of(xyz, radii);
    }

    FaceSums chargesAt(Coordinates positions) {
        return new FaceSums(at(positions).xyz(), charges);
    }

    /** A rough size for the solvation energy, to which tolerances refer: that of the charges one by one, kcal/mol. */
    double energyScale(double dielectric) {
        double sum = 0;
        for (double charge : charges) {
            sum += charge * charge;
        }
        return Units.COULOMB * sum / (3 * dielectric);
    }
}
