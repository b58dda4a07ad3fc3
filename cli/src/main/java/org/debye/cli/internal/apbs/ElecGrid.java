package org.debye.cli.internal.apbs;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debye.core.Grid;
import org.debye.core.internal.text.Numbers;
import org.debye.formats.Structure;

/** Works out the grids of an {@code elec} section, as APBS does. */
record ElecGrid(
        WordStream words, Map<String, WordStream.Word> seen, Map<String, double[]> numbers, WordStream.Word start) {
    /** Å. Input files round their lengths and centres. */
    private static final double SLACK = 0.01;

    private static final int MOST_POINTS = 100_000;

    Grid coarsest(String method) {
        return method.equals("mg-auto") || method.equals("mg-para")
                ? spanning(need("cgcent", method), need("cglen", method), new int[] {2, 2, 2})
                : finest(method);
    }

    Grid finest(String method) {
        double[] dime = need("dime", method);
        int[] counts = new int[3];
        Arrays.setAll(counts, axis -> points(dime[axis]));
        if (method.equals("mg-manual") || method.equals("mg-dummy")) {
            return numbers.containsKey("grid")
                    ? Grid.centred(need("gcent", method), need("grid", method), counts)
                    : spanning(need("gcent", method), need("glen", method + " without grid"), counts);
        }
        if (method.equals("mg-para")) {
            double[] parts = need("pdime", method);
            double overlap = need("ofrac", method)[0];
            Arrays.setAll(
                    counts,
                    axis -> parts[axis] <= 1
                            ? counts[axis]
                            : 1
                                    + (int) Math.min(
                                            MOST_POINTS,
                                            Math.ceil(parts[axis] * (counts[axis] - 1) / (1 + 2 * overlap))));
        }
        Grid fine = spanning(need("fgcent", method), need("fglen", method), counts);
        if (!contains(coarsest(method), fine)) {
            boolean longer = IntStream.range(0, 3)
                    .anyMatch(axis -> need("fglen", method)[axis] > need("cglen", method)[axis] + SLACK);
            throw words.error(
                    seen.getOrDefault(longer ? "fglen" : "fgcent", start),
                    "the fine box (fglen, fgcent) reaches outside the coarse one (cglen, cgcent)");
        }
        return fine;
    }

    /** APBS lowers a count above 65 to one that its multigrid can halve five times. */
    private int points(double asked) {
        if (asked != Math.rint(asked) || asked < 3 || asked > MOST_POINTS) {
            throw words.error(
                    seen.getOrDefault("dime", start),
                    "dime needs whole numbers from 3 to " + MOST_POINTS + ", not " + Numbers.plain(asked));
        }
        return asked > 65 ? 32 * (((int) asked - 1) / 32) + 1 : (int) asked;
    }

    private double[] need(String keyword, String method) {
        return Optional.ofNullable(numbers.get(keyword))
                .orElseThrow(() -> words.error(start, "an elec section with " + method + " needs " + keyword));
    }

    private static Grid spanning(double[] centre, double[] lengths, int[] counts) {
        double[] spacing = new double[3];
        Arrays.setAll(spacing, axis -> lengths[axis] / (counts[axis] - 1));
        return Grid.centred(centre, spacing, counts);
    }

    static boolean contains(Grid outer, Grid inner) {
        return IntStream.range(0, 3)
                .allMatch(axis -> inner.position(axis, 0) >= outer.position(axis, 0) - SLACK
                        && inner.position(axis, inner.count(axis) - 1)
                                <= outer.position(axis, outer.count(axis) - 1) + SLACK);
    }

    /** Of the box around the atoms' centres. */
    static double[] middle(Structure molecule) {
        double[] middle = new double[3];
        Arrays.setAll(
                middle,
                axis -> (range(molecule, axis).getMin() + range(molecule, axis).getMax()) / 2);
        return middle;
    }

    private static DoubleSummaryStatistics range(Structure molecule, int axis) {
        double[] xyz = molecule.positions().array();
        return IntStream.range(0, xyz.length / 3)
                .mapToDouble(atom -> xyz[3 * atom + axis])
                .summaryStatistics();
    }

    /** The points of a grid that lie within another's box, or one step beyond; the whole grid if there are too few. */
    static Grid cropped(Grid grid, Grid wanted) {
        double[] origin = new double[3];
        double[] spacing = new double[3];
        int[] counts = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            spacing[axis] = grid.spacing(axis);
            double first = Math.max(0, Math.floor((wanted.position(axis, 0) - grid.position(axis, 0)) / spacing[axis]));
            double last = Math.min(
                    grid.count(axis) - 1,
                    Math.ceil(
                            (wanted.position(axis, wanted.count(axis) - 1) - grid.position(axis, 0)) / spacing[axis]));
            if (last < first + 2) {
                return grid;
            }
            origin[axis] = grid.position(axis, first);
            counts[axis] = (int) (last - first) + 1;
        }
        return new Grid(origin, spacing, counts);
    }
}
