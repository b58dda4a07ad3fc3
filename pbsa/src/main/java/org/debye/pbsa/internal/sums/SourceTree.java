package org.debye.pbsa.internal.sums;

import java.util.Arrays;
import java.util.List;

/**
 * Nested clusters of sources. Seen from afar, a cluster is a few proxies on Chebyshev points, whatever the pair term
 * (Wang, Krasny and Tlupova, Commun. Comput. Phys. 28, 1415, 2020). That makes the sums N log N.
 */
public final class SourceTree {
    private static final int ORDER = 5;
    private static final int PROXIES = ORDER * ORDER * ORDER;

    /** Below this, proxies would save too little. */
    private static final int FEWEST_FOR_PROXIES = 2500;

    /** A cluster is far when the gap to it is this many of its half edges; its error is then below 1e-3. */
    private static final double SEPARATION = 1.5;

    private record Cluster(int from, int end, double[] box, double[] proxies, List<Cluster> halves) {}

    final int width;
    private final int weights;
    private final double[] sources;
    private final Cluster root;

    /** Takes over {@code sources}, each with {@code width} numbers: x, y, z, that many weights, and the rest. */
    SourceTree(double[] sources, int width, int weights) {
        this.sources = sources;
        this.width = width;
        this.weights = weights;
        int count = sources.length / width;
        root = count < FEWEST_FOR_PROXIES
                ? new Cluster(0, count, new double[6], new double[0], List.of())
                : split(0, count);
    }

    /** Point charges, without those that are 0. */
    public static SourceTree ofCharges(double[] xyz, double[] charges) {
        double[] sources = new double[4 * charges.length];
        int size = 0;
        for (int k = 0; k < charges.length; k++) {
            System.arraycopy(xyz, 3 * k, sources, size, 3);
            sources[size + 3] = charges[k];
            size += charges[k] == 0 ? 0 : 4;
        }
        return new SourceTree(Arrays.copyOf(sources, size), 4, 1);
    }

    /** The numbers that {@link #gather} can give at most. */
    int capacity() {
        return sources.length;
    }

    private Cluster split(int from, int end) {
        double[] box = Boxes.empty();
        for (int k = from; k < end; k++) {
            Boxes.include(box, sources, width * k);
        }
        int axis = Boxes.longestAxis(box);
        if (end - from <= 1.3 * PROXIES || box[axis + 3] - box[axis] < 1e-3) {
            return new Cluster(from, end, box, new double[0], List.of());
        }
        double[] spare = new double[width];
        int middle = from;
        for (int k = from; k < end; k++) {
            if (2 * sources[width * k + axis] < box[axis] + box[axis + 3]) {
                System.arraycopy(sources, width * k, spare, 0, width);
                System.arraycopy(sources, width * middle, sources, width * k, width);
                System.arraycopy(spare, 0, sources, width * middle++, width);
            }
        }
        return new Cluster(from, end, box, proxies(from, end, box), List.of(split(from, middle), split(middle, end)));
    }

    private double[] proxies(int from, int end, double[] box) {
        double[][] points = new double[3][ORDER];
        for (int axis = 0; axis < 3; axis++) {
            for (int n = 0; n < ORDER; n++) {
                points[axis][n] = (box[axis] + box[axis + 3]) / 2
                        + Math.max(1e-3, box[axis + 3] - box[axis]) / 2 * Math.cos(Math.PI * (n + 0.5) / ORDER);
            }
        }
        double[] proxies = new double[width * PROXIES];
        for (int p = 0; p < PROXIES; p++) {
            proxies[width * p] = points[0][p % ORDER];
            proxies[width * p + 1] = points[1][p / ORDER % ORDER];
            proxies[width * p + 2] = points[2][p / (ORDER * ORDER)];
        }
        double[][] basis = new double[3][ORDER];
        for (int k = from; k < end; k++) {
            for (int axis = 0; axis < 3; axis++) {
                lagrange(points[axis], sources[width * k + axis], basis[axis]);
            }
            for (int field = 3; field < 3 + weights; field++) {
                spread(sources[width * k + field], basis, proxies, field);
            }
        }
        return proxies;
    }

    private static void lagrange(double[] points, double at, double[] basis) {
        for (int n = 0; n < ORDER; n++) {
            double above = 1;
            double below = 1;
            for (int m = 0; m < ORDER; m++) {
                above *= m == n ? 1 : at - points[m];
                below *= m == n ? 1 : points[n] - points[m];
            }
            basis[n] = above / below;
        }
    }

    private void spread(double weight, double[][] basis, double[] proxies, int field) {
        int at = field;
        for (double z : basis[2]) {
            for (double y : basis[1]) {
                for (double x : basis[0]) {
                    proxies[at] += weight * z * y * x;
                    at += width;
                }
            }
        }
    }

    /** Lists what stands for all the sources at targets within a box, and returns how many numbers that is. */
    int gather(double[] box, double shortRange, double[] list) {
        return gather(root, box, shortRange, list, 0);
    }

    private int gather(Cluster cluster, double[] box, double shortRange, double[] list, int size) {
        if (cluster.halves.isEmpty()) {
            System.arraycopy(sources, width * cluster.from, list, size, width * (cluster.end - cluster.from));
            return size + width * (cluster.end - cluster.from);
        }
        int axis = Boxes.longestAxis(cluster.box);
        if (Boxes.gap(box, cluster.box)
                > Math.max(shortRange, SEPARATION * (cluster.box[axis + 3] - cluster.box[axis]) / 2)) {
            System.arraycopy(cluster.proxies, 0, list, size, cluster.proxies.length);
            return size + cluster.proxies.length;
        }
        return gather(
                cluster.halves.get(1),
                box,
                shortRange,
                list,
                gather(cluster.halves.get(0), box, shortRange, list, size));
    }
}
