package org.debye.core.internal.modes;

import org.debye.core.Coordinates;
import org.debye.core.Forces;
import org.debye.core.Potential;

/** The second derivatives of an energy at one structure, kcal/(mol Å²). */
public final class Hessian {
    private final Coordinates positions;
    private final int size;
    private final double[] values;

    public Hessian(Coordinates positions) {
        this.positions = positions.copy();
        size = 3 * positions.atomCount();
        values = new double[Math.multiplyExact(size, size)];
    }

    public Coordinates positions() {
        return positions;
    }

    /** By central differences of the forces, with a step in Å. */
    public void addDifferences(Potential potential, double step) {
        Coordinates moved = positions.copy();
        Forces forces = new Forces(size / 3);
        for (int row = 0; row < size; row++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                moved.array()[row] = positions.array()[row] + sign * step;
                forces.clear();
                potential.energyAndForces(moved, forces);
                addToRow(row, -sign / (2 * step), forces.array());
            }
            moved.array()[row] = positions.array()[row];
        }
    }

    private void addToRow(int row, double factor, double[] added) {
        for (int k = 0; k < size; k++) {
            values[row * size + k] += factor * added[k];
        }
    }

    /** A term of one distance, given E′/r and E″. */
    public void addPair(int i, int j, double slopeOverDistance, double curvature) {
        double[] xyz = positions.array();
        double along = (curvature - slopeOverDistance) / positions.distanceSquared(i, j);
        for (int a = 0; a < 3; a++) {
            for (int b = 0; b < 3; b++) {
                double entry = along * (xyz[3 * i + a] - xyz[3 * j + a]) * (xyz[3 * i + b] - xyz[3 * j + b])
                        + (a == b ? slopeOverDistance : 0);
                values[(3 * i + a) * size + 3 * i + b] += entry;
                values[(3 * j + a) * size + 3 * j + b] += entry;
                values[(3 * i + a) * size + 3 * j + b] -= entry;
                values[(3 * j + a) * size + 3 * i + b] -= entry;
            }
        }
    }

    /** The backing array, row by row, with its two triangles averaged. */
    public double[] symmetric() {
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < row; column++) {
                double mean = (values[row * size + column] + values[column * size + row]) / 2;
                values[row * size + column] = mean;
                values[column * size + row] = mean;
            }
        }
        return values;
    }
}
