package org.debye.core.internal.geometry;

/** Finds the points within a fixed reach of a place, by sorting them into cells. Memory is linear in the points. */
public final class NeighbourGrid {
    private static final int CELLS_PER_POINT = 8;

    private final double reach;
    private final double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    private final int[] cells = {1, 1, 1};
    private final double perCell;
    private final int[] cellStarts;
    private final int[] sortedIds;
    private final double[] sortedXyz;

    /** Takes a copy of the {@code members} of {@code xyz}; queries return their indices in it. */
    public NeighbourGrid(double[] xyz, int[] members, double reach) {
        this.reach = reach;
        double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (int member : members) {
            widen(xyz, member, high);
        }
        perCell = 1 / chooseCells(high, members.length);
        cellStarts = new int[cells[0] * cells[1] * cells[2] + 2];
        int[] cellOf = new int[members.length];
        for (int k = 0; k < members.length; k++) {
            int at = 3 * members[k];
            cellOf[k] = (cell(0, xyz[at]) * cells[1] + cell(1, xyz[at + 1])) * cells[2] + cell(2, xyz[at + 2]);
            cellStarts[cellOf[k] + 2]++;
        }
        for (int c = 2; c < cellStarts.length; c++) {
            cellStarts[c] += cellStarts[c - 1];
        }
        sortedIds = new int[members.length];
        sortedXyz = new double[3 * members.length];
        for (int k = 0; k < members.length; k++) {
            int place = cellStarts[cellOf[k] + 1]++;
            sortedIds[place] = members[k];
            System.arraycopy(xyz, 3 * members[k], sortedXyz, 3 * place, 3);
        }
    }

    private void widen(double[] xyz, int member, double[] high) {
        for (int axis = 0; axis < 3; axis++) {
            double value = xyz[3 * member + axis];
            low[axis] = value < low[axis] ? value : low[axis];
            high[axis] = value > high[axis] ? value : high[axis];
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
        return scan(x, y, z, found, Integer.MAX_VALUE);
    }

    public boolean anyNear(double x, double y, double z) {
        return scan(x, y, z, new int[1], 1) > 0;
    }

    private int scan(double x, double y, double z, int[] found, int enough) {
        int count = 0;
        double reachSquared = reach * reach;
        int lastX = cell(0, x + reach);
        int firstY = cell(1, y - reach);
        int lastY = cell(1, y + reach);
        int firstZ = cell(2, z - reach);
        int lastZ = cell(2, z + reach);
        for (int cx = cell(0, x - reach); cx <= lastX; cx++) {
            for (int cy = firstY; cy <= lastY; cy++) {
                int column = (cx * cells[1] + cy) * cells[2];
                int end = cellStarts[column + lastZ + 1];
                for (int k = cellStarts[column + firstZ]; k < end && count < enough; k++) {
                    double dx = sortedXyz[3 * k] - x;
                    double dy = sortedXyz[3 * k + 1] - y;
                    double dz = sortedXyz[3 * k + 2] - z;
                    found[count] = sortedIds[k];
                    // The sign bit keeps or drops the entry; a branch here is mispredicted half the time.
                    count += (int) (Double.doubleToRawLongBits(dx * dx + dy * dy + dz * dz - reachSquared) >>> 63);
                }
            }
        }
        return count;
    }
}
