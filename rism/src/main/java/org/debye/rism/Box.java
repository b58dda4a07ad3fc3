package org.debye.rism;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.debye.core.Grid;
import org.debye.core.InputException;
import org.debye.core.Topology;
import org.debye.core.internal.text.Checks;
import org.debye.core.internal.text.Numbers;
import org.debye.rism.internal.iteration.PlainIterate;
import org.jspecify.annotations.Nullable;

/** How the grid is laid around a solute. Lengths are in Å. Immutable. */
public final class Box {
    private static final int MOST_POINTS = 4096;

    /** What lies on the grid's middle point. */
    public enum Centre {
        /** Nothing: the grid starts at the origin. */
        NONE,
        MASS,
        /** The mean of the atoms' positions. */
        GEOMETRY,
        /** The multiple of the spacing nearest to the centre of mass. */
        ROUNDED_MASS,
        ROUNDED_GEOMETRY
    }

    private final double margin;
    private final double[] spacing;

    /** Empty if the box follows the solute's size. */
    private final int[] counts;

    private final Centre centre;
    private final boolean stays;

    private Box(double margin, double[] spacing, int[] counts, Centre centre, boolean stays) {
        this.margin = margin;
        this.spacing = spacing;
        this.counts = counts;
        this.centre = centre;
        this.stays = stays;
    }

    /** At least this margin, in Å, on every side of each structure, with one spacing or one for each axis. */
    public static Box around(double margin, double... spacing) {
        return new Box(
                Checks.notNegative("the box's margin", margin),
                triple("grid spacing", spacing),
                new int[0],
                Centre.MASS,
                false);
    }

    /** One or three even numbers of points, and as many lengths in Å. */
    public static Box fixed(int[] counts, double[] lengths) {
        double[] points = triple(
                "number of grid points", Arrays.stream(counts).asDoubleStream().toArray());
        double[] edges = triple("length of the box", lengths);
        if (Arrays.stream(counts).anyMatch(count -> count % 2 != 0 || count < 4)) {
            throw new IllegalArgumentException("the numbers of grid points must be even, and at least 4");
        }
        return new Box(
                Double.POSITIVE_INFINITY,
                IntStream.range(0, 3)
                        .mapToDouble(axis -> edges[axis] / points[axis])
                        .toArray(),
                Arrays.stream(points).mapToInt(count -> (int) count).toArray(),
                Centre.MASS,
                false);
    }

    private static double[] triple(String name, double[] values) {
        if (values.length != 1 && values.length != 3) {
            throw new IllegalArgumentException("give one " + name + " or three, not " + values.length);
        }
        return IntStream.range(0, 3)
                .mapToDouble(axis -> Checks.positive("the " + name, values[axis % values.length]))
                .toArray();
    }

    /** With {@code firstOnly}, later structures of a series keep the first one's centre. */
    public Box withCentre(Centre chosen, boolean firstOnly) {
        return new Box(margin, spacing, counts, chosen, firstOnly);
    }

    /** Infinite for a fixed box. */
    double margin() {
        return margin;
    }

    /** The largest wave number on the grid, 1/Å. */
    double reach() {
        return Math.PI
                * Math.sqrt(
                        Arrays.stream(spacing).map(step -> 1 / (step * step)).sum());
    }

    /** {@code earlier} is the grid of the structure before, if there was one. */
    Grid grid(Topology solute, Coordinates positions, @Nullable Grid earlier) {
        double[] origin = new double[3];
        int[] sizes = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            double[] along = along(positions, axis);
            DoubleSummaryStatistics range = Arrays.stream(along).summaryStatistics();
            double needed =
                    counts.length > 0 ? counts[axis] : (range.getMax() - range.getMin() + 2 * margin) / spacing[axis];
            if (!(needed <= MOST_POINTS)) {
                throw new InputException(
                        "the grid would need " + Numbers.fixed(needed, 0) + " points along " + "xyz".charAt(axis)
                                + ", and no memory holds that; use a larger spacing, or check the coordinates");
            }
            sizes[axis] = counts.length > 0 ? counts[axis] : friendly(needed);
            double middle = stays && earlier != null
                    ? earlier.position(axis, earlier.count(axis) / 2.0)
                    : middle(solute, along, spacing[axis]);
            origin[axis] = centre == Centre.NONE ? 0 : middle - sizes[axis] * spacing[axis] / 2;
            requireInside(solute, along, axis, origin[axis], origin[axis] + sizes[axis] * spacing[axis]);
        }
        return new Grid(origin, spacing, sizes);
    }

    static double[] along(Coordinates positions, int axis) {
        return IntStream.range(0, positions.atomCount())
                .mapToDouble(atom -> positions.array()[3 * atom + axis])
                .toArray();
    }

    private double middle(Topology solute, double[] along, double step) {
        double[] weights =
                solute.perAtom(atom -> centre == Centre.MASS || centre == Centre.ROUNDED_MASS ? atom.mass() : 1);
        double total = Arrays.stream(weights).sum();
        double mean = total > 0
                ? PlainIterate.dot(weights, along) / total
                : Arrays.stream(along).average().orElse(0);
        return centre == Centre.ROUNDED_MASS || centre == Centre.ROUNDED_GEOMETRY
                ? step * Math.rint(mean / step)
                : mean;
    }

    private void requireInside(Topology solute, double[] along, int axis, double low, double high) {
        for (int atom = 0; atom < along.length; atom++) {
            if (!(along[atom] >= low && along[atom] <= high)) {
                throw new InputException(solute.describe(atom) + " lies outside the box: its " + "xyz".charAt(axis)
                        + " is " + Numbers.fixed(along[atom], 1) + " Å, and the box goes from " + Numbers.fixed(low, 1)
                        + " to " + Numbers.fixed(high, 1) + "; make the box larger"
                        + (centre == Centre.NONE || stays ? ", or centre it on each structure" : ""));
            }
        }
    }

    /** The next even number with no prime factor above 7. */
    static int friendly(double least) {
        return IntStream.iterate(2 * (int) Math.max(2, Math.ceil(least / 2 - 1e-9)), count -> count + 2)
                .filter(count -> {
                    int rest = count;
                    for (int factor = 2; factor <= 7; factor++) {
                        while (rest % factor == 0) {
                            rest /= factor;
                        }
                    }
                    return rest == 1;
                })
                .findFirst()
                .orElseThrow();
    }

    @Override
    public String toString() {
        return (counts.length > 0 ? "points " + Arrays.toString(counts) : "margin " + Numbers.plain(margin))
                + ", spacing " + Arrays.toString(spacing) + ", centre "
                + centre.name().toLowerCase(Locale.ROOT) + (stays ? " of the first structure" : "");
    }
}
