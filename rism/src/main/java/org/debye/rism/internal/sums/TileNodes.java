package org.debye.rism.internal.sums;

import org.debye.core.Grid;
import org.debye.core.internal.simd.Lanes;

/**
 * Carries values between a tile's 16³ points and its 8³ Chebyshev nodes. The potential of an atom one tile away is then good to a
 * part in a million. For one thread.
 */
final class TileNodes {
    static final int EDGE = Lanes.MOST;
    static final int NODES = 8;
    static final int POINT_COUNT = EDGE * EDGE * EDGE;
    static final int NODE_COUNT = NODES * NODES * NODES;

    private static final int FIRST = Lanes.FIRST;

    // Each node's Lagrange polynomial at each point: by node, and by point. Rows are EDGE long.
    private static final float[] BY_NODE = new float[FIRST + NODES * EDGE];
    private static final float[] BY_POINT = new float[FIRST + EDGE * EDGE];

    static {
        for (int k = 0; k < NODES * EDGE; k++) {
            double weight = 1;
            for (int other = 0; other < NODES; other++) {
                weight *= other == k / EDGE ? 1 : (k % EDGE - place(other)) / (place(k / EDGE) - place(other));
            }
            BY_NODE[FIRST + k] = (float) weight;
            BY_POINT[FIRST + k % EDGE * EDGE + k / EDGE] = (float) weight;
        }
    }

    private final float[] lines = new float[FIRST + NODES * NODES * EDGE];
    private final float[] planes = new float[FIRST + NODES * EDGE * EDGE];
    private final float[] padded = new float[lines.length];

    /** In spacings from the tile's first point. */
    static double place(int node) {
        return (EDGE - 1) / 2.0 * (1 - Math.cos(Math.PI * (node + 0.5) / NODES));
    }

    /** The x, y and z in Å of a tile's points or nodes, with x fastest. */
    static float[][] targets(Grid grid, boolean nodes) {
        int edge = nodes ? NODES : EDGE;
        float[][] targets = new float[3][FIRST + edge * edge * edge];
        for (int axis = 0, stride = 1; axis < 3; axis++, stride *= edge) {
            for (int k = 0; k < edge * edge * edge; k++) {
                int index = k / stride % edge;
                targets[axis][FIRST + k] = (float) (grid.spacing(axis) * (nodes ? place(index) : index));
            }
        }
        return targets;
    }

    void interpolate(float[] nodes, float[] points) {
        multiply(nodes, FIRST, NODES, NODES * NODES, NODES, BY_NODE, FIRST, EDGE, lines, FIRST);
        for (int z = 0; z < NODES; z++) {
            multiply(
                    BY_POINT,
                    FIRST,
                    EDGE,
                    EDGE,
                    NODES,
                    lines,
                    FIRST + z * NODES * EDGE,
                    EDGE,
                    planes,
                    FIRST + z * EDGE * EDGE);
        }
        multiply(BY_POINT, FIRST, EDGE, EDGE, NODES, planes, FIRST, EDGE * EDGE, points, FIRST);
    }

    /** The transpose: weights at the nodes that act far away as those at the points do. */
    void gather(float[] points, float[] nodes) {
        multiply(BY_NODE, FIRST, EDGE, NODES, EDGE, points, FIRST, EDGE * EDGE, planes, FIRST);
        for (int z = 0; z < NODES; z++) {
            multiply(
                    BY_NODE,
                    FIRST,
                    EDGE,
                    NODES,
                    EDGE,
                    planes,
                    FIRST + z * EDGE * EDGE,
                    EDGE,
                    lines,
                    FIRST + z * NODES * EDGE);
        }
        multiply(lines, FIRST, EDGE, NODES * NODES, EDGE, BY_POINT, FIRST, EDGE, padded, FIRST);
        for (int line = 0; line < NODES * NODES; line++) {
            System.arraycopy(padded, FIRST + line * EDGE, nodes, FIRST + line * NODES, NODES);
        }
    }

    /** out = a b. The rows of a are {@code aStride} apart and come in fours; the columns of b come in whole vectors. */
    static void multiply(
            float[] a,
            int aFrom,
            int aStride,
            int rows,
            int depth,
            float[] b,
            int bFrom,
            int columns,
            float[] out,
            int to) {
        for (int column = 0; column < columns; column += Lanes.COUNT) {
            for (int row = 0; row < rows; row += 4) {
                TileKernels.fourRows(
                        a,
                        aFrom + row * aStride,
                        aStride,
                        depth,
                        b,
                        bFrom + column,
                        columns,
                        out,
                        to + row * columns + column);
            }
        }
    }
}
