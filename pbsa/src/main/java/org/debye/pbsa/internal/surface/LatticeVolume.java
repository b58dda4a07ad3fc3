package org.debye.pbsa.internal.surface;

import java.util.Arrays;
import java.util.BitSet;

/** The volume of a union of spheres, by counting the points within it whose coordinates are multiples of 0.5 Å, as pbsa does. */
public final class LatticeVolume {
    private static final double PER_ANGSTROM = 2;

    private LatticeVolume() {}

    /** Å³. */
    public static double of(Spheres spheres) {
        double[] box = spheres.bounds();
        double[] first = new double[3];
        int[] counts = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            first[axis] = Math.floor(box[axis] * PER_ANGSTROM);
            counts[axis] = (int) (box[axis + 3] * PER_ANGSTROM - first[axis]) + 2;
        }
        BitSet[] planes = new BitSet[counts[2]];
        Arrays.setAll(planes, k -> new BitSet());
        for (int atom : spheres.members()) {
            double x = spheres.xyz()[3 * atom] * PER_ANGSTROM - first[0];
            double y = spheres.xyz()[3 * atom + 1] * PER_ANGSTROM - first[1];
            double z = spheres.xyz()[3 * atom + 2] * PER_ANGSTROM - first[2];
            double radius = spheres.radii()[atom] * PER_ANGSTROM;
            for (int k = (int) (z - radius) + 1; k < z + radius; k++) {
                fillDisc(planes[k], counts[0], x, y, radius * radius - (k - z) * (k - z));
            }
        }
        return Arrays.stream(planes).mapToLong(BitSet::cardinality).sum() / Math.pow(PER_ANGSTROM, 3);
    }

    private static void fillDisc(BitSet plane, int stride, double x, double y, double radiusSquared) {
        double radius = Math.sqrt(radiusSquared);
        for (int j = (int) (y - radius) + 1; j < y + radius; j++) {
            double half = Math.sqrt(Math.abs(radiusSquared - (j - y) * (j - y)));
            plane.set(j * stride + (int) (x - half) + 1, j * stride + (int) (x + half) + 1);
        }
    }
}
