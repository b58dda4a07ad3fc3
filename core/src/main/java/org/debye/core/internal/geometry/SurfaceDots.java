package org.debye.core.internal.geometry;

import java.util.Arrays;

/** Samples the surface of a union of spheres with dots of equal weight (Shrake and Rupley, J. Mol. Biol. 79, 351, 1973). */
public final class SurfaceDots {
    private final double[] radii;
    private final double[] directions;
    private final SphereOverlaps overlaps;
    private final int[] exposed;

    public SurfaceDots(double[] radii, int dots) {
        this.radii = radii;
        overlaps = new SphereOverlaps(radii);
        exposed = new int[dots];
        directions = directions(dots);
    }

    /** x, y and z of each, on a golden-angle spiral. */
    public static double[] directions(int dots) {
        double[] directions = new double[3 * dots];
        for (int k = 0; k < dots; k++) {
            double z = 1 - (2 * k + 1.0) / dots;
            double turn = k * Math.PI * (3 - Math.sqrt(5));
            directions[3 * k] = Math.sqrt(1 - z * z) * Math.cos(turn);
            directions[3 * k + 1] = Math.sqrt(1 - z * z) * Math.sin(turn);
            directions[3 * k + 2] = z;
        }
        return directions;
    }

    /** The exposed area of all the spheres, Å². */
    public double area(double[] xyz) {
        overlaps.update(xyz);
        double area = 0;
        for (int i = 0; i < radii.length; i++) {
            if (radii[i] > 0) {
                area += 4 * Math.PI * radii[i] * radii[i] * expose(xyz, i) / exposed.length;
            }
        }
        return area;
    }

    /** Leaves the uncovered dots of a sphere at the front of {@code exposed}, and counts them. */
    private int expose(double[] xyz, int i) {
        int count = exposed.length;
        Arrays.setAll(exposed, k -> k);
        for (int entry = overlaps.start(i); entry < overlaps.start(i + 1) && count > 0; entry++) {
            int j = overlaps.other(entry);
            double dx = xyz[3 * j] - xyz[3 * i];
            double dy = xyz[3 * j + 1] - xyz[3 * i + 1];
            double dz = xyz[3 * j + 2] - xyz[3 * i + 2];
            // Sphere j covers the directions u with u·d above this.
            double limit = (dx * dx + dy * dy + dz * dz + radii[i] * radii[i] - radii[j] * radii[j]) / (2 * radii[i]);
            int kept = 0;
            for (int k = 0; k < count; k++) {
                int dot = exposed[k];
                exposed[kept] = dot;
                kept += directions[3 * dot] * dx + directions[3 * dot + 1] * dy + directions[3 * dot + 2] * dz > limit
                        ? 0
                        : 1;
            }
            count = kept;
        }
        return count;
    }
}
