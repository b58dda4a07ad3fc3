package org.debye.core.internal.simd;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.debye.core.internal.geometry.NeighbourGrid;
import org.debye.core.internal.threads.ExactSums;

/**
 * Visits each pair of atoms once, a row at a time: one atom against vectors of others.
 *
 * <p>For each row it fills {@link #columns} and {@link #squaredDistances}, and the caller runs its kernels over them. A
 * pair that must not count has an infinite distance. Columns come in panels, so that a row's arrays stay in the
 * first-level cache and single-precision sums stay short. The neighbour list has two levels, made afresh for each sweep from bounding
 * boxes: panels near a panel, then blocks near a block.
 */
public final class PairSweep {
    private static final int PANEL = AtomBlocks.PANEL;
    /** Covers the rounding of the boxes, Å. */
    private static final double MARGIN = 0.01;

    private static final int BLOCK = AtomBlocks.BLOCK;

    private final AtomBlocks blocks;
    private final Columns columns;
    private final Columns nearColumns;
    private final float[] r2;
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
        columns = new Columns(PANEL);
        nearColumns = new Columns(PANEL);
        r2 = new float[blocks.slots()];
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

    /** The part of the columns that may have pairs within the sweep's near reach. */
    public Columns nearColumns() {
        return nearColumns;
    }

    /** An empty list with room for any row's columns. */
    public Columns newColumns() {
        return new Columns(PANEL);
    }

    /** By slot, in Å²; valid in the row's columns. */
    public float[] squaredDistances() {
        return r2;
    }

    /** Visits the pairs no further apart than {@code cutoff} Å; {@code row} gets the slot of the row's atom. */
    public void withCutoff(int rowGroup, int columnGroup, double cutoff, IntConsumer row) {
        float cutoffSquared = (float) (cutoff * cutoff);
        within(
                rowGroup,
                columnGroup,
                cutoff,
                0,
                cutoff >= blocks.diameter()
                        ? row
                        : slot -> {
                            RowKernels.cut(columns, r2, cutoffSquared);
                            row.accept(slot);
                        });
    }

    /** Visits at least the pairs within {@code reach} Å. */
    public void within(int rowGroup, int columnGroup, double reach, double nearReach, IntConsumer row) {
        boolean triangle = rowGroup == columnGroup;
        int columnEnd = blocks.end(columnGroup);
        for (int panel = blocks.start(columnGroup); panel < columnEnd; panel += PANEL) {
            int panelEnd = Math.min(panel + PANEL, columnEnd);
            int rowEnd = triangle ? panelEnd : blocks.end(rowGroup);
            for (int rows = blocks.start(rowGroup); rows < rowEnd; rows += PANEL) {
                if (blocks.panelGapSquared(rows, panel) <= (reach + MARGIN) * (reach + MARGIN)) {
                    visitPanels(rows, Math.min(rows + PANEL, rowEnd), panel, panelEnd, reach, nearReach, row);
                }
            }
        }
    }

    private void visitPanels(
            int rows, int rowEnd, int panel, int panelEnd, double reach, double nearReach, IntConsumer row) {
        for (int block = rows; block < rowEnd; block += BLOCK) {
            if (owners[block / BLOCK] == share) {
                listColumns(block, rows == panel ? block : panel, panelEnd, reach, nearReach);
                if (columns.count > 0) {
                    visitBlock(block, Math.min(block + BLOCK, rowEnd), rows == panel, row);
                }
            }
        }
    }

    private void listColumns(int rowBlock, int from, int to, double reach, double nearReach) {
        boolean all = reach >= blocks.diameter() && nearReach == 0;
        columns.count = 0;
        nearColumns.count = 0;
        for (int block = from; block < to; block += BLOCK) {
            float gap = all ? 0 : blocks.gapSquared(rowBlock, block);
            addBlock(columns, block, gap, reach + MARGIN);
            addBlock(nearColumns, block, gap, nearReach + MARGIN);
        }
    }

    private static void addBlock(Columns list, int block, float gapSquared, double reach) {
        for (int k = 0; k < BLOCK / Lanes.COUNT; k++) {
            list.starts[list.count + k] = block + k * Lanes.COUNT;
        }
        list.count += BLOCK / Lanes.COUNT * NeighbourGrid.oneIfNegative(gapSquared - reach * reach);
    }

    private void visitBlock(int from, int to, boolean onDiagonal, IntConsumer row) {
        for (int i = from; i < to; i++) {
            RowKernels.squaredDistances(columns, blocks.x, blocks.y, blocks.z, i, r2);
            if (onDiagonal) {
                Arrays.fill(r2, from, i + 1, Float.POSITIVE_INFINITY);
            }
            row.accept(i);
        }
    }

    /** Leaves these slots out of the present row. */
    public void omit(int[] slots) {
        for (int slot : slots) {
            r2[slot] = Float.POSITIVE_INFINITY;
        }
    }

    /** Gathers the forces of the present row, given (dE/dr)/r for each pair. */
    public void push(int row, float[] slopes) {
        RowKernels.push(columns, blocks.x, blocks.y, blocks.z, row, slopes, fx, fy, fz, sums);
        pushed = true;
        fx[row] += (float) Lanes.sum(sums, 0);
        fy[row] += (float) Lanes.sum(sums, 1);
        fz[row] += (float) Lanes.sum(sums, 2);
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
