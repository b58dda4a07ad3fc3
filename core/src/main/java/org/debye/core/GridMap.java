package org.debye.core;

import java.util.function.DoubleUnaryOperator;

/** A value at each point of a {@link Grid}. */
public final class GridMap {
    private final Grid grid;
    private final float[] values;

    /** The values stand in the order of {@link Grid#index}. The array is not copied. */
    public GridMap(Grid grid, float[] values) {
        if (values.length != grid.size()) {
            throw new IllegalArgumentException(values.length + " values do not fill " + grid.size() + " points");
        }
        this.grid = grid;
        this.values = values;
    }

    public Grid grid() {
        return grid;
    }

    /** The backing array. */
    public float[] values() {
        return values;
    }

    /** A copy with the function applied to every value. */
    public GridMap map(DoubleUnaryOperator function) {
        float[] changed = new float[values.length];
        for (int k = 0; k < changed.length; k++) {
            changed[k] = (float) function.applyAsDouble(values[k]);
        }
        return new GridMap(grid, changed);
    }

    /** The trilinear value at a place in Å; NaN outside the box. */
    public double at(double x, double y, double z) {
        double[] place = {x, y, z};
        int[] cell = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            double index = (place[axis] - grid.position(axis, 0)) / grid.spacing(axis);
            if (!(index > -1e-9 && index < grid.count(axis) - 1 + 1e-9)) {
                return Double.NaN;
            }
            cell[axis] = (int) index;
            place[axis] = index - cell[axis];
        }
        double sum = 0;
        int[] at = new int[3];
        for (int corner = 0; corner < 8; corner++) {
            double weight = 1;
            for (int axis = 0; axis < 3; axis++) {
                int upper = corner >> axis & 1;
                weight *= upper == 1 ? place[axis] : 1 - place[axis];
                at[axis] = Math.min(cell[axis] + upper, grid.count(axis) - 1);
            }
            sum += weight * values[grid.index(at[0], at[1], at[2])];
        }
        return sum;
    }
}
