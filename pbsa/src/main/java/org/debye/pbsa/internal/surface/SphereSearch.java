package org.debye.pbsa.internal.surface;

import java.util.Arrays;
import org.debye.pbsa.internal.grid.Workspace;

/** Finds the sphere in which a point lies deepest. */
final class SphereSearch {
    private final Spheres spheres;
    private final CellLists lists;
    private final boolean vectors;
    private final double[] fields;

    /** Points up to {@code margin} outside a sphere find it too. */
    SphereSearch(Spheres spheres, double margin, Workspace space) {
        this.spheres = spheres;
        vectors = space.usesVectorsForSurfaces();
        lists = new CellLists(spheres.widenedBy(margin));
        if (vectors) {
            lists.reserve(4, space);
        }
        double widest = Arrays.stream(spheres.radii()).max().orElse(0);
        fields = new double[4 * spheres.radii().length];
        for (int atom : spheres.members()) {
            System.arraycopy(spheres.xyz(), 3 * atom, fields, 4 * atom, 3);
            fields[4 * atom + 3] = widest - spheres.radii()[atom];
        }
    }

    /** The sphere with the least distance less radius, or −1. Beyond the margin it need not be the nearest. */
    int deepest(double[] point) {
        int cell = lists.cellOf(point);
        int count = lists.count(cell);
        if (count == 0) {
            return -1;
        }
        if (!vectors) {
            return plainDeepest(cell, point);
        }
        int first = lists.pack(cell, fields, 4);
        double[] low = lists.low;
        SurfaceKernels.toSpheres(
                lists.packed(),
                first,
                count,
                (float) (point[0] - low[0]),
                (float) (point[1] - low[1]),
                (float) (point[2] - low[2]),
                lists.measures);
        return lists.least(cell);
    }

    private int plainDeepest(int cell, double[] point) {
        int best = -1;
        double least = Double.MAX_VALUE;
        for (int rank = 0; rank < lists.count(cell); rank++) {
            int atom = lists.item(cell, rank);
            double gap = Math.sqrt(spheres.distanceSquared(atom, point)) - spheres.radii()[atom];
            if (gap < least) {
                least = gap;
                best = atom;
            }
        }
        return best;
    }
}
