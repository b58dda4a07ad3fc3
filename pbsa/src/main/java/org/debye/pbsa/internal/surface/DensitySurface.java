package org.debye.pbsa.internal.surface;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.debye.pbsa.internal.grid.Mesh;

/** The surface on which a sum of smooth atomic densities is 1 (Ye, Wang and Luo, J. Chem. Theory Comput. 6, 1157, 2010). */
public final class DensitySurface implements Boundary {
    /** The cubic on each quarter of the way from an atom's surface to a probe's diameter beyond it. */
    private static final double[] SPLINE = {
        1,
        -4.527143,
        0,
        14.83429,
        0.1,
        -1.745714,
        11.12571,
        -18.81143,
        0.065,
        0.29,
        -2.982857,
        5.051429,
        0.03,
        -0.2542857,
        0.8057143,
        -1.074286
    };

    private final Spheres atoms;
    private final double diameter;
    private final CellLists lists;
    private final double[] here = new double[3];
    private final double[] unit = new double[3];

    /** Atoms of radius 0 count too. */
    public DensitySurface(double[] xyz, double[] swollenRadii, double probe) {
        atoms = new Spheres(
                xyz, swollenRadii, IntStream.range(0, swollenRadii.length).toArray());
        diameter = 2 * probe;
        lists = new CellLists(atoms.widenedBy(diameter));
    }

    /** One atom's density at a distance from its surface, in probe diameters. */
    public static double profile(double depth) {
        if (depth >= 1 || depth <= 0) {
            return depth > 0 ? 0 : 1 + SPLINE[1] * depth;
        }
        int at = 4 * (int) (4 * depth);
        double t = depth - at / 16.0;
        return SPLINE[at] + t * (SPLINE[at + 1] + t * (SPLINE[at + 2] + t * SPLINE[at + 3]));
    }

    private static double slope(double depth) {
        if (depth >= 1 || depth <= 0) {
            return depth > 0 ? 0 : SPLINE[1];
        }
        int at = 4 * (int) (4 * depth);
        double t = depth - at / 16.0;
        return SPLINE[at + 1] + t * (2 * SPLINE[at + 2] + 3 * t * SPLINE[at + 3]);
    }

    public double density(double[] point) {
        int cell = lists.cellOf(point);
        double sum = 0;
        for (int rank = 0; rank < lists.count(cell); rank++) {
            int atom = lists.item(cell, rank);
            sum += profile((Math.sqrt(atoms.distanceSquared(atom, point)) - atoms.radii()[atom]) / diameter);
        }
        return sum;
    }

    @Override
    public void mark(Mesh mesh, Clearance clearance, byte[] inside) {
        mesh.forEach((node, i, j, k) -> {
            mesh.position(node, here, 0);
            inside[node] = (byte) (clearance.at(node) < 0 || density(here) > 1 ? 1 : 0);
        });
    }

    /** The Illinois form of regula falsi. */
    @Override
    public double crossing(double[] point, int axis, int direction, double length) {
        double near = 0;
        double far = length;
        double nearExcess = density(point) - 1;
        Points.along(point, axis, direction * length, here);
        double farExcess = density(here) - 1;
        if (nearExcess <= 0 || farExcess >= 0) {
            return nearExcess <= 0 ? 0 : length;
        }
        for (int step = 0; step < 50 && Math.abs(farExcess) > 1e-5; step++) {
            double next = (near * farExcess - far * nearExcess) / (farExcess - nearExcess);
            Points.along(point, axis, direction * next, here);
            double excess = density(here) - 1;
            if (excess * farExcess < 0) {
                near = far;
                nearExcess = farExcess;
            } else {
                nearExcess /= 2;
            }
            far = next;
            farExcess = excess;
        }
        return far;
    }

    @Override
    public double level(double[] point, double[] normal) {
        Arrays.fill(normal, 0);
        int cell = lists.cellOf(point);
        for (int rank = 0; rank < lists.count(cell); rank++) {
            Points.addTo(normal, 0, steepness(lists.item(cell, rank), point), unit);
        }
        return (1 - density(point)) / Math.max(Points.normalise(normal), 1e-9);
    }

    /** How fast an atom's density falls at a point. Leaves the direction in {@code unit}. */
    private double steepness(int atom, double[] point) {
        return -slope((atoms.direction(atom, point, unit) - atoms.radii()[atom]) / diameter) / diameter;
    }

    @Override
    public void push(double[] point, double force, double[] forces) {
        double[] gradient = new double[3];
        int cell = lists.cellOf(point);
        for (int rank = 0; rank < lists.count(cell); rank++) {
            Points.addTo(gradient, 0, steepness(lists.item(cell, rank), point), unit);
        }
        double total = Points.normalise(gradient);
        for (int rank = 0; rank < lists.count(cell) && total > 0; rank++) {
            int atom = lists.item(cell, rank);
            Points.addTo(forces, atom, force * steepness(atom, point) / total, unit);
        }
    }
}
