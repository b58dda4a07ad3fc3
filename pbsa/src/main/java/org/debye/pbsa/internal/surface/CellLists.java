package org.debye.pbsa.internal.surface;

import java.util.Arrays;
import org.debye.core.internal.simd.Lanes;
import org.debye.pbsa.internal.grid.IntList;
import org.debye.pbsa.internal.grid.Workspace;

/**
 * Cubic cells, each with a list of the items that reach into it. For the vector kernels, a list's numbers are copied
 * out in blocks of 16 items, field by field, when it is first asked for.
 */
final class CellLists {
    private static final double USUAL_EDGE = 3;
    private static final int CELLS_PER_ITEM = 64;
    private static final int BLOCK = Lanes.MOST;

    final double[] low = new double[3];

    /** Where a kernel leaves a distance for each item of a list. */
    final float[] measures;

    /** 0, 1, 2 and so on, for as long as the longest list. */
    private final int[] ranks;

    private final int rankMask;

    private final double perCell;
    private final int[] cells = new int[3];
    private final int[] starts;
    private final int[] items;
    private final int[] packedAt;
    private float[] packed = new float[0];
    private int blocks;
    private int packedSize = Lanes.FIRST;

    /** Item {@code members[k]} can matter only within its ball in {@code balls}. */
    CellLists(Spheres balls) {
        double[] box = balls.xyz().length == 0 ? new double[6] : balls.bounds();
        double volume = 1;
        for (int axis = 0; axis < 3; axis++) {
            volume *= box[axis + 3] - box[axis] + USUAL_EDGE;
        }
        double widest = 0;
        for (double radius : balls.radii()) {
            widest = Math.max(widest, radius);
        }
        double edge = Math.max(
                Math.max(USUAL_EDGE, widest / 4),
                Math.cbrt(volume / (CELLS_PER_ITEM * (balls.members().length + 1.0))));
        perCell = 1 / edge;
        for (int axis = 0; axis < 3; axis++) {
            low[axis] = box[axis];
            cells[axis] = 1 + (int) ((box[axis + 3] - box[axis]) * perCell);
        }
        starts = new int[cells[0] * cells[1] * cells[2] + 2];
        packedAt = new int[starts.length];
        IntList pairs = new IntList(64 * balls.members().length);
        for (int item : balls.members()) {
            listCells(balls, item, pairs);
        }
        int longest = BLOCK;
        for (int cell = 2; cell < starts.length; cell++) {
            longest = Math.max(longest, starts[cell] + BLOCK);
            blocks += (starts[cell] + BLOCK - 1) / BLOCK;
            starts[cell] += starts[cell - 1];
        }
        items = new int[pairs.size() / 2];
        for (int k = 0; k < items.length; k++) {
            items[starts[pairs.get(2 * k) + 1]++] = pairs.get(2 * k + 1);
        }
        rankMask = 2 * Integer.highestOneBit(longest) - 1;
        measures = new float[longest];
        ranks = new int[longest];
        Arrays.setAll(ranks, rank -> rank);
    }

    private void listCells(Spheres balls, int item, IntList pairs) {
        double x = (balls.xyz()[3 * item] - low[0]) * perCell;
        double y = (balls.xyz()[3 * item + 1] - low[1]) * perCell;
        double z = (balls.xyz()[3 * item + 2] - low[2]) * perCell;
        double radius = balls.radii()[item] * perCell;
        for (int k = (int) (z - radius); k <= Math.min(cells[2] - 1, (int) (z + radius)); k++) {
            for (int j = (int) (y - radius); j <= Math.min(cells[1] - 1, (int) (y + radius)); j++) {
                double dy = gap(y, j);
                double dz = gap(z, k);
                double left = radius * radius - dy * dy - dz * dz;
                double span = left > 0 ? Math.sqrt(left) : -1;
                for (int i = (int) (x - span); span > 0 && i <= Math.min(cells[0] - 1, (int) (x + span)); i++) {
                    int cell = (k * cells[1] + j) * cells[0] + i;
                    starts[cell + 2]++;
                    pairs.add(cell);
                    pairs.add(item);
                }
            }
        }
    }

    private static double gap(double place, int cell) {
        double outside = Math.abs(place - cell - 0.5) - 0.5;
        return (outside + Math.abs(outside)) / 2;
    }

    /** The cell of a point. One outside the box gets a cell whose list is empty. */
    int cellOf(double[] point) {
        double x = (point[0] - low[0]) * perCell;
        double y = (point[1] - low[1]) * perCell;
        double z = (point[2] - low[2]) * perCell;
        boolean within = x >= 0 && y >= 0 && z >= 0 && x < cells[0] && y < cells[1] && z < cells[2];
        return within ? (((int) z) * cells[1] + (int) y) * cells[0] + (int) x : starts.length - 2;
    }

    int count(int cell) {
        return starts[cell + 1] - starts[cell];
    }

    int item(int cell, int rank) {
        return items[starts[cell] + rank];
    }

    /** Must precede {@link #pack}. */
    void reserve(int width, Workspace space) {
        packed = space.unclearedFloats(Math.addExact(Lanes.FIRST, Math.multiplyExact(blocks, BLOCK * width)));
    }

    /** Where a cell's blocks start in {@link #packed}. Each item has {@code width} fields, the first three a position. */
    int pack(int cell, double[] fields, int width) {
        if (packedAt[cell] == 0) {
            copyOut(cell, fields, width);
        }
        return packedAt[cell];
    }

    private void copyOut(int cell, double[] fields, int width) {
        int count = count(cell);
        int padded = (count + BLOCK - 1) & -BLOCK;

        for (int rank = 0; rank < padded; rank++) {
            // Padding repeats the last item, and loses to it by its rank.
            int from = width * item(cell, Math.min(rank, count - 1));
            int to = packedSize + (rank & -BLOCK) * width + (rank & (BLOCK - 1));
            packed[to] = (float) (fields[from] - low[0]);
            packed[to + BLOCK] = (float) (fields[from + 1] - low[1]);
            packed[to + 2 * BLOCK] = (float) (fields[from + 2] - low[2]);
            for (int field = 3; field < width; field++) {
                packed[to + field * BLOCK] = (float) fields[from + field];
            }
        }
        packedAt[cell] = packedSize;
        packedSize += padded * width;
    }

    float[] packed() {
        return packed;
    }

    /** The item of a cell with the least measure. */
    int least(int cell) {
        return item(cell, SurfaceKernels.least(measures, count(cell), ranks, rankMask));
    }
}
