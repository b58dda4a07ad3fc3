package org.debye.core.internal.simd;

import java.util.function.IntConsumer;
import org.debye.core.internal.threads.ExactSums;
import org.jspecify.annotations.Nullable;

/**
 * Visits each pair of atoms once, a row at a time: one atom against vectors of others.
 *
 * <p>For each row it fills {@link #columns} and {@link #squaredDistances}, and the caller runs its kernels over them. A
 * pair that must not count has an infinite distance. Columns come in panels, so that a row's arrays stay in the
 * first-level cache and single-precision sums stay short. The neighbour list has two levels, made afresh for each sweep: panels near a panel by
 * their boxes, then vectors near a few rows by their spheres.
 */
public final class PairSweep {
    private static final int PANEL = AtomBlocks.PANEL;
    /** Covers the rounding of the boxes, Å. */
    private static final double MARGIN = 0.01;

    private static final int BLOCK = AtomBlocks.BLOCK;
    /** So many rows share their lists of columns. More would make the lists looser, and fewer dearer. */
    private static final int ROWS = 8;

    private final AtomBlocks blocks;
    private final Columns columns;
    private final ColumnSorter sorter;
    private final float[] r2;
    private final float[] inverse;
    private final float[] inverseSquares;
    private final float[] fx;
    private final float[] fy;
    private final float[] fz;
    private final float[] sums = new float[3 * Lanes.COUNT];

    private boolean pushed;
    /** The share of each block of rows, and the one that this sweep visits. */
    private int[] owners;

    private int share;

    PairSweep(AtomBlocks blocks) {
        this.blocks = blocks;
        owners = new int[blocks.slots() / BLOCK];
        sorter = new ColumnSorter(blocks);
        columns = sorter.all;
        r2 = new float[blocks.slots()];
        inverse = r2.clone();
        inverseSquares = r2.clone();
        fx = new float[blocks.slots()];
        fy = new float[blocks.slots()];
        fz = new float[blocks.slots()];
    }

    void confine(int[] blockOwners, int visited) {
        owners = blockOwners;
        share = visited;
    }

    public Columns columns() {
        return columns;
    }

    public Columns nearColumns() {
        return sorter.near;
    }

    /** The near columns that may hold a pair beyond the rim. */
    public Columns nearColumnsOnRim() {
        return sorter.nearOnRim;
    }

    public Columns farColumns() {
        return sorter.far;
    }

    public Columns outerColumns() {
        return sorter.outer;
    }

    /** An empty list with room for any row's columns. */
    public Columns newColumns() {
        return new Columns(PANEL);
    }

    /** By slot, in Å²; valid in the row's columns. */
    public float[] squaredDistances() {
        return r2;
    }

    /** 1/r by slot; valid where {@link #invert} or a {@link RowGuest} has filled it. */
    public float[] inverseDistances() {
        return inverse;
    }

    public float[] inverseSquares() {
        return inverseSquares;
    }

    public void invert(Columns some) {
        RowKernels.invert(some, r2, inverse, inverseSquares);
    }

    /** Visits the pairs no further apart than {@code cutoff} Å; {@code row} gets the slot of the row's atom. */
    public void withCutoff(int rowGroup, int columnGroup, double cutoff, IntConsumer row) {
        float cutoffSquared = (float) (cutoff * cutoff);
        within(
                rowGroup,
                columnGroup,
                Zones.within(cutoff),
                cutoff >= blocks.diameter()
                        ? row
                        : slot -> {
                            RowKernels.cut(columns, r2, cutoffSquared);
                            row.accept(slot);
                        });
    }

    /** Visits at least the pairs within the zones' reach. */
    public void within(int rowGroup, int columnGroup, Zones zones, IntConsumer row) {
        within(rowGroup, columnGroup, zones, null, row);
    }

    /** The same for atoms of different sizes, whose squares go by slot. */
    public void within(int rowGroup, int columnGroup, Zones zones, float @Nullable [] squaredSizes, IntConsumer row) {
        sorter.setSizes(squaredSizes);
        double reach = zones.keepsAll() ? Double.POSITIVE_INFINITY : zones.reach();
        boolean triangle = rowGroup == columnGroup;
        int columnEnd = blocks.end(columnGroup);
        for (int panel = blocks.start(columnGroup); panel < columnEnd; panel += PANEL) {
            int panelEnd = Math.min(panel + PANEL, columnEnd);
            int rowEnd = triangle ? panelEnd : blocks.end(rowGroup);
            for (int rows = blocks.start(rowGroup); rows < rowEnd; rows += PANEL) {
                if (blocks.panelGapSquared(rows, panel) <= (reach + MARGIN) * (reach + MARGIN)) {
                    visitPanels(rows, Math.min(rows + PANEL, rowEnd), panel, panelEnd, zones, row);
                }
            }
        }
    }

    private void visitPanels(int rows, int rowEnd, int panel, int panelEnd, Zones zones, IntConsumer row) {
        for (int first = rows; first < rowEnd; first += ROWS) {
            if (owners[(first - Lanes.FIRST) / BLOCK] == share) {
                int end = Math.min(first + ROWS, rowEnd);
                int from = rows == panel ? first - (first - panel) % Lanes.COUNT : panel;
                sorter.list(first, end, from, panelEnd, zones);
                if (columns.count > 0) {
                    visitRows(first, end, rows == panel ? from : end, row);
                }
            }
        }
    }

    /** Columns from {@code diagonal} up to the row itself have had their turn as rows. */
    private void visitRows(int first, int end, int diagonal, IntConsumer row) {
        for (int i = first; i < end; i++) {
            RowKernels.squaredDistances(columns, blocks.x, blocks.y, blocks.z, i, r2);
            for (int j = diagonal; j <= i; j++) {
                r2[j] = Float.POSITIVE_INFINITY;
            }
            row.accept(i);
        }
    }

    /** Gathers the forces of the present row, given (dE/dr)/r for each pair. */
    public void push(int row, float[] slopes) {
        RowKernels.push(columns, blocks.x, blocks.y, blocks.z, row, slopes, fx, fy, fz, sums);
        pushed = true;
        fx[row] -= (float) Lanes.sum(sums, 0);
        fy[row] -= (float) Lanes.sum(sums, 1);
        fz[row] -= (float) Lanes.sum(sums, 2);
    }

    void handOverForces(ExactSums[] byAxis, int worker) {
        if (pushed) {
            byAxis[0].take(worker, fx);
            byAxis[1].take(worker, fy);
            byAxis[2].take(worker, fz);
        }
        pushed = false;
    }
}
