package org.debye.core.internal.geometry;

import java.util.Arrays;

/** Finds the points within a fixed reach of a place, by sorting them into cells. Memory is linear in the points. */
public final class NeighbourGrid {
    private static final int CELLS_PER_POINT = 8;

    private final double reach;
    private final double[] low = new double[3];
    private final int[] cells = {1, 1, 1};
    private final double perCell;
    private final int[] cellStarts;
    private final int[] sortedIds;
    private final double[] sortedXyz;

    /** Takes a copy of the {@code members} of {@code xyz}; queries return their indices in it. */
    public NeighbourGrid(double[] xyz, int[] members, double reach) {
        this.reach = reach;
        double[] high = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            high[axis] = -least(xyz, members, axis, -1);
            low[axis] = least(xyz, members, axis, 1);
        }
        perCell = 1 / chooseCells(high, members.length);
        cellStarts = new int[cells[0] * cells[1] * cells[2] + 2];
        sortedIds = new int[members.length];
        sortedXyz = new double[3 * members.length];
        sort(xyz, members, count(xyz, members));
    }

    private static double least(double[] xyz, int[] members, int axis, double sign) {
        double least = Double.MAX_VALUE;
        for (int member : members) {
            double value = sign * xyz[3 * member + axis];
            least = value < least ? value : least;
        }
        return least;
    }

    /** Returns the cell of each member. */
    private int[] count(double[] xyz, int[] members) {
        int[] cellOf = new int[members.length];
        for (int k = 0; k < members.length; k++) {
            int at = 3 * members[k];
            cellOf[k] = (cell(0, xyz[at]) * cells[1] + cell(1, xyz[at + 1])) * cells[2] + cell(2, xyz[at + 2]);
            cellStarts[cellOf[k] + 2]++;
        }
        return cellOf;
    }

    private void sort(double[] xyz, int[] members, int[] cellOf) {
        for (int c = 2; c < cellStarts.length; c++) {
            cellStarts[c] += cellStarts[c - 1];
        }
        for (int k = 0; k < members.length; k++) {
            int place = cellStarts[cellOf[k] + 1]++;
            sortedIds[place] = members[k];
            System.arraycopy(xyz, 3 * members[k], sortedXyz, 3 * place, 3);
        }
    }

    /** Returns the cells' edge: the reach, or more where the points are sparse. */
    private double chooseCells(double[] high, int count) {
        for (double edge = Math.max(reach, 1e-3); ; edge *= 1.26) {
            double total = 1;
            for (int axis = 0; axis < 3; axis++) {
                cells[axis] = 1 + (int) Math.min(Math.max(0, (high[axis] - low[axis]) / edge), 1e9);
                total *= cells[axis];
            }
            if (total <= (double) CELLS_PER_POINT * count + 1) {
                return edge;
            }
        }
    }

    private int cell(int axis, double value) {
        return Math.max(0, Math.min(cells[axis] - 1, (int) ((value - low[axis]) * perCell)));
    }

    /** The length that the {@code found} array of {@link #near} needs. */
    public int capacity() {
        return sortedIds.length + 1;
    }

    /** Lists the points nearer than the reach, and returns how many there are. */
    public int near(double x, double y, double z, int[] found) {
        return scan(x, y, z, 0, found, Integer.MAX_VALUE);
    }

    public boolean anyNear(double x, double y, double z) {
        return scan(x, y, z, 0, new int[1], 1) > 0;
    }

    /** Every pair of points nearer than the reach, once, as consecutive entries. */
    public int[] pairs() {
        int[] found = new int[capacity()];
        int[] pairs = new int[2 * found.length];
        int size = 0;
        for (int k = 0; k < sortedIds.length; k++) {
            int count =
                    scan(sortedXyz[3 * k], sortedXyz[3 * k + 1], sortedXyz[3 * k + 2], k + 1, found, Integer.MAX_VALUE);

            if (size + 2 * count > pairs.length) {
                pairs = Arrays.copyOf(pairs, 2 * (size + 2 * count));
            }
            size = append(sortedIds[k], found, count, pairs, size);
        }
        return Arrays.copyOf(pairs, size);
    }

    private static int append(int point, int[] found, int count, int[] pairs, int size) {
        for (int n = 0; n < count; n++) {
            pairs[size + 2 * n] = point;
            pairs[size + 2 * n + 1] = found[n];
        }
        return size + 2 * count;
    }

    /** Lets a loop keep or drop an entry without a branch, which would be mispredicted half the time. */
    public static int oneIfNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    /** Looks at the points from {@code first} on in the sorted order. */
    private int scan(double x, double y, double z, int first, int[] found, int enough) {
        int count = 0;
        int lastX = cell(0, x + reach);
        int firstY = cell(1, y - reach);
        int lastY = cell(1, y + reach);
        int firstZ = cell(2, z - reach);
        int lastZ = cell(2, z + reach);
        for (int cx = cell(0, first > 0 ? x : x - reach); cx <= lastX; cx++) {
            for (int cy = firstY; cy <= lastY && count < enough; cy++) {
                int column = (cx * cells[1] + cy) * cells[2];
                count = scanRun(
                        x,
                        y,
                        z,
                        Math.max(first, cellStarts[column + firstZ]),
                        cellStarts[column + lastZ + 1],
                        found,
                        count,
                        enough);
            }
        }
        return count;
    }

    private int scanRun(double x, double y, double z, int from, int to, int[] found, int start, int enough) {
        int count = start;
        double reachSquared = reach * reach;
        for (int k = from; k < to && count < enough; k++) {
            double dx = sortedXyz[3 * k] - x;
            double dy = sortedXyz[3 * k + 1] - y;
            double dz = sortedXyz[3 * k + 2] - z;
            found[count] = sortedIds[k];
            count += oneIfNegative(dx * dx + dy * dy + dz * dz - reachSquared);
        }
        return count;
    }
}
