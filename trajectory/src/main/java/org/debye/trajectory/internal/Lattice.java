package org.debye.trajectory.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.debye.core.Cell;

/** The translations of a periodic cell. */
final class Lattice {
    private final double[][] edges;

    Lattice(Cell cell) {
        edges = cell.vectors();
    }

    /** The translation that brings a vector into the cell around the origin: the shortest image of a short vector. */
    double[] wrapping(double x, double y, double z) {
        double c = -Math.rint(z / edges[2][2]);
        double b = -Math.rint((y + c * edges[2][1]) / edges[1][1]);
        double a = -Math.rint((x + c * edges[2][0] + b * edges[1][0]) / edges[0][0]);
        return plus(new double[3], a, b, c);
    }

    /** The translation that makes any vector shortest. In a skewed cell that may be a neighbour of the wrapping one. */
    double[] shortening(double x, double y, double z) {
        return Collections.min(
                around(wrapping(x, y, z)),
                Comparator.comparingDouble(
                        t -> (x + t[0]) * (x + t[0]) + (y + t[1]) * (y + t[1]) + (z + t[2]) * (z + t[2])));
    }

    /** A translation and its 26 neighbours. */
    List<double[]> around(double[] translation) {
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
