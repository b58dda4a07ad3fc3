package org.debye.core.internal.periodic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.debye.core.Cell;

/** The translations of a periodic cell. */
public final class Lattice {
    private final double[][] edges;

    /** Å². No translation shortens a vector that is shorter than this. */
    private final double safeSquared;

    public Lattice(Cell cell) {
        edges = cell.vectors();
        safeSquared = Math.pow(Math.min(edges[0][0], Math.min(edges[1][1], edges[2][2])) / 2, 2);
    }

    /** The three edges if they are at right angles, Å; else empty. */
    public double[] rightEdges() {
        return Math.abs(edges[1][0]) + Math.abs(edges[2][0]) + Math.abs(edges[2][1]) < 1e-6
                ? new double[] {edges[0][0], edges[1][1], edges[2][2]}
                : new double[0];
    }

    /** The translation that brings a vector into the cell around the origin: the shortest image of a short vector. */
    public double[] wrapping(double x, double y, double z) {
        double c = -Math.rint(z / edges[2][2]);
        double b = -Math.rint((y + c * edges[2][1]) / edges[1][1]);
        double a = -Math.rint((x + c * edges[2][0] + b * edges[1][0]) / edges[0][0]);
        return plus(new double[3], a, b, c);
    }

    /** The translation that makes any vector shortest. In a skewed cell that may be a neighbour of the wrapping one. */
    public double[] shortening(double x, double y, double z) {
        ToDoubleFunction<double[]> length =
                t -> (x + t[0]) * (x + t[0]) + (y + t[1]) * (y + t[1]) + (z + t[2]) * (z + t[2]);
        double[] first = wrapping(x, y, z);
        return length.applyAsDouble(first) < safeSquared
                ? first
                : Collections.min(around(first), Comparator.comparingDouble(length));
    }

    /** A translation and its 26 neighbours. */
    public List<double[]> around(double[] translation) {
        List<double[]> images = new ArrayList<>(27);
        for (int a = -1; a <= 1; a++) {
            for (int b = -1; b <= 1; b++) {
                for (int c = -1; c <= 1; c++) {
                    images.add(plus(translation, a, b, c));
                }
            }
        }
        return images;
    }

    private double[] plus(double[] start, double a, double b, double c) {
        double[] sum = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            sum[axis] = start[axis] + a * edges[0][axis] + b * edges[1][axis] + c * edges[2][axis];
        }
        return sum;
    }
}
