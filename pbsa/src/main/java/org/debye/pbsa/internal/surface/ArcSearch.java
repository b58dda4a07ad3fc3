package org.debye.pbsa.internal.surface;

import org.debye.pbsa.internal.grid.Workspace;

/** Finds the arc that is nearest to a point. */
final class ArcSearch {
    private final Arcs arcs;
    private final CellLists lists;
    private final boolean vectors;
    private final double[] foot = new double[3];

    ArcSearch(Arcs arcs, double reach, Workspace space) {
        this.arcs = arcs;
        vectors = space.usesVectorsForSurfaces();
        lists = new CellLists(arcs.enclosingBalls(reach));
        if (vectors) {
            lists.reserve(Arcs.FIELDS, space);
        }
    }

    /** An arc, or −1. Beyond the reach it need not be the nearest. */
    int nearest(double[] point) {
        int cell = lists.cellOf(point);
        int count = lists.count(cell);
        if (count == 0) {
            return -1;
        }
        if (!vectors) {
            return plainNearest(cell, point);
        }
        int first = lists.pack(cell, arcs.fields(), Arcs.FIELDS);
        double[] low = lists.low;
        SurfaceKernels.toArcs(
                lists.packed(),
                first,
                count,
                (float) (point[0] - low[0]),
                (float) (point[1] - low[1]),
                (float) (point[2] - low[2]),
                lists.measures);
        return lists.least(cell);
    }

    private int plainNearest(int cell, double[] point) {
        int best = -1;
        double least = Double.MAX_VALUE;
        for (int rank = 0; rank < lists.count(cell); rank++) {
            arcs.nearestPoint(lists.item(cell, rank), point, foot);
            double squared = Points.distanceSquared(point, foot);
            if (squared < least) {
                least = squared;
                best = lists.item(cell, rank);
            }
        }
        return best;
    }
}
