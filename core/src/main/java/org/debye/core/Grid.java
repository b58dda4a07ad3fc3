package org.debye.core;

import java.util.Arrays;
import org.debye.core.internal.Internal;
import org.debye.core.internal.text.Checks;

/** Evenly spaced points in a box along the axes. Axes are numbered 0, 1 and 2. Immutable. */
public final class Grid {
    private final double[] origin;
    private final double[] spacing;
    private final int[] counts;

    /** {@code origin} is the first point and {@code spacing} the step on each axis, Å. */
    public Grid(double[] origin, double[] spacing, int[] counts) {
        for (int axis = 0; axis < 3; axis++) {
            Checks.finite("a grid's origin", origin[axis]);
            Checks.positive("a grid's spacing", spacing[axis]);
            Checks.positive("a grid's number of points", counts[axis]);
        }
        this.origin = origin.clone();
        this.spacing = spacing.clone();
        this.counts = counts.clone();
    }

    /** The centre and the spacings are in Å. */
    public static Grid centred(double[] centre, double[] spacing, int[] counts) {
        double[] origin = new double[3];
        Arrays.setAll(origin, axis -> centre[axis] - spacing[axis] * (counts[axis] - 1) / 2);
        return new Grid(origin, spacing, counts);
    }

    /** Where the point with this index, from 0, lies along an axis, Å. */
    public double position(int axis, double index) {
        return origin[axis] + index * spacing[axis];
    }

    public double centre(int axis) {
        return position(axis, (counts[axis] - 1) / 2.0);
    }

    public double spacing(int axis) {
        return spacing[axis];
    }

    public int count(int axis) {
        return counts[axis];
    }

    public long size() {
        return (long) Math.min((double) counts[0] * counts[1] * counts[2], Long.MAX_VALUE);
    }

    /** The place of a point among a map's values: x runs fastest. */
    public int index(int i, int j, int k) {
        return (k * counts[1] + j) * counts[0] + i;
    }

    /** The same grid, moved along one axis by a distance in Å. */
    @Internal
    public Grid shifted(int axis, double distance) {
        double[] moved = origin.clone();
        moved[axis] += distance;
        return new Grid(moved, spacing, counts);
    }
}
