package org.debye.core;

import java.util.Arrays;
import org.debye.core.internal.Internal;

/** A force on each atom, kcal/(mol Å). Potentials add to it. */
public final class Forces {
    private final double[] xyz;

    /** Starts at zero. */
    public Forces(int atomCount) {
        xyz = new double[3 * atomCount];
    }

    /** The backing array: x, y and z of each atom in turn, kcal/(mol Å). */
    public double[] array() {
        return xyz;
    }

    public void clear() {
        Arrays.fill(xyz, 0);
    }

    /** Adds the equal and opposite forces of an energy E(r) between two atoms, given (dE/dr)/r. */
    @Internal
    public void addPair(Coordinates positions, int i, int j, double slopeOverDistance) {
        double[] at = positions.array();
        for (int axis = 0; axis < 3; axis++) {
            double pull = slopeOverDistance * (at[3 * j + axis] - at[3 * i + axis]);
            xyz[3 * i + axis] += pull;
            xyz[3 * j + axis] -= pull;
        }
    }
}
