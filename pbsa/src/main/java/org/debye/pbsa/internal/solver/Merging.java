package org.debye.pbsa.internal.solver;

import java.util.Arrays;

/**
 * How the cells of one axis pair up for the next coarser grid. Cells that are wide already stay single, so a stretched
 * cell is coarsened only across its short sides, along which a point smoother works.
 *
 * @param parent the coarse cell of each fine one
 * @param carry what the edge above each fine cell counts for: its length over the coarse edge's, or 0 within a pair
 * @param nodes of the coarse cells
 * @param widths of the coarse cells
 */
record Merging(int[] parent, float[] carry, double[] nodes, double[] widths) {
    /** Pairs the neighbours that together are at most {@code widest}. */
    static Merging of(double[] fineNodes, double[] fineWidths, double widest) {
        int count = fineNodes.length;
        int[] parent = new int[count];
        double[] nodes = new double[count];
        double[] widths = new double[count];
        int size = 0;
        for (int i = 0; i < count; size++) {
            int last = i + 1 < count && fineWidths[i] + fineWidths[i + 1] <= widest ? i + 1 : i;
            nodes[size] = (fineNodes[i] + fineNodes[last]) / 2;
            for (; i <= last; i++) {
                parent[i] = size;
                widths[size] += fineWidths[i];
            }
        }
        float[] carry = new float[count];
        for (int i = 0; i + 1 < count; i++) {
            if (parent[i + 1] != parent[i]) {
                carry[i] = (float) ((fineNodes[i + 1] - fineNodes[i]) / (nodes[parent[i + 1]] - nodes[parent[i]]));
            }
        }
        return new Merging(parent, carry, Arrays.copyOf(nodes, size), Arrays.copyOf(widths, size));
    }
}
