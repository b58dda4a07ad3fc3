package org.debye.gb;

import java.util.Arrays;
import org.debye.core.internal.simd.AtomBlocks;
import org.debye.core.internal.simd.Columns;
import org.debye.core.internal.simd.Lanes;
import org.debye.core.internal.simd.PairSweep;
import org.debye.core.internal.simd.RowKernels;
import org.debye.core.internal.threads.ExactSums;
import org.jspecify.annotations.Nullable;

/**
 * The descreening integrals, and the forces through them, on the vector path.
 *
 * <p>The ranges of {@link Descreening} do not overlap, so each has a kernel that gives 0 outside its own. The series runs
 * on every column; the costly ones run only on the few columns that have a pair in their range.
 */
final class VectorDescreening {
    private static final float MARGIN = 1.001f;

    private final PairSweep sweep;
    private final Columns chosen;
    private final float reach;
    private final float widest;

    private final float nearReach;
    private final float[] reduced;
    private final float[] scaled;
    private final float[] radius;
    // The series holds for r² above the first of these, up to the second.
    private final float[] seriesFrom;
    private final float[] seriesTo;
    private final int[] neckSizes;
    private final float[] neckEnds;

    /** By size. */
    private final NeckKernels.Row @Nullable [] neck;

    private final float[] ones;
    private final float[] values;
    private final float[] slopes;
    private final float[] pairSlopes;
    // Far terms are kept apart, or they would lose their digits beside the near ones.
    private final float[] farSums;
    private final float[] nearSums;
    private final float[] sums = new float[Lanes.COUNT];
    private final double[] rowSums;
    private final AtomBlocks blocks;

    VectorDescreening(BornAtoms atoms, AtomBlocks blocks, PairSweep sweep) {
        this.sweep = sweep;
        this.blocks = blocks;
        chosen = sweep.newColumns();
        reach = (float) Math.min(atoms.settings.descreeningReach, 1e9);
        widest = (float) atoms.widestScaled();
        reduced = blocks.spread(atom -> atoms.reduced[atom], 1);
        scaled = blocks.spread(atom -> atoms.scaled[atom], 0);
        radius = blocks.spread(atom -> atoms.radius[atom], 0);
        seriesFrom = blocks.spread(atom -> Math.pow(4 * Math.max(0, atoms.scaled[atom]), 2), 0);
        seriesTo = blocks.spread(atom -> Math.pow(reach - Math.abs(atoms.scaled[atom]), 2), 0);
        ones = blocks.spread(atom -> 1, 1);
        values = new float[blocks.slots()];
        slopes = new float[blocks.slots()];
        pairSlopes = new float[blocks.slots()];
        farSums = new float[blocks.slots()];
        nearSums = new float[blocks.slots()];
        rowSums = new double[blocks.slots()];
        neckSizes = new int[blocks.slots()];
        neckEnds = blocks.spread(atom -> reach + atoms.scaled[atom], 0);
        float neckReach = (float) (2 * Arrays.stream(atoms.radius).max().orElse(0) + NeckCorrection.WIDEST_GAP);
        nearReach = atoms.neck == null ? 4 * widest : Math.max(4 * widest, neckReach);
        neck = atoms.neck == null ? null : neckRows(atoms.neck, atoms.count, blocks, neckSizes);
    }

    private static NeckKernels.Row[] neckRows(NeckCorrection table, int atomCount, AtomBlocks blocks, int[] sizes) {
        NeckKernels.Row[] rows = new NeckKernels.Row[NeckCorrection.SIZES];
        for (int atom = 0; atom < atomCount; atom++) {
            int size = table.size(atom);
            sizes[blocks.slotOf(atom)] = size;
            if (rows[size] == null) {
                rows[size] = new NeckKernels.Row(
                        blocks.spread(j -> table.peak(size, table.size(j)), 0),
                        blocks.spread(j -> table.height(size, table.size(j)), 0),
                        blocks.spread(j -> table.peak(table.size(j), size), 0),
                        blocks.spread(j -> table.height(table.size(j), size), 0));
            }
        }
        return rows;
    }

    /** Adds what the atoms of two groups, or of one, do to each other to {@code integrals}, which is by slot. */
    void add(int rowGroup, int columnGroup, ExactSums integrals, int worker) {
        sweep.within(rowGroup, columnGroup, reach + widest, nearReach, i -> {
            DescreeningKernels.series(
                    sweep.columns(), sweep.squaredDistances(), i, scaled, seriesFrom, seriesTo, farSums, sums);
            rowSums[i] += Lanes.sum(sums, 0);
            if (chooseCutSpheres()) {
                DescreeningKernels.cutSpheres(
                        chosen, sweep.squaredDistances(), i, scaled, seriesTo, reach, farSums, sums);
                rowSums[i] += Lanes.sum(sums, 0);
            }
            nearRanges(i, null);
        });
        integrals.take(worker, rowSums);
        integrals.take(worker, farSums);
        integrals.take(worker, nearSums);
    }

    /** Gathers in the sweep the forces for ∂E/∂I, which is by slot. */
    void push(float[] byIntegral) {
        sweep.within(0, 0, reach + widest, nearReach, i -> {
            DescreeningKernels.seriesSlopes(
                    sweep.columns(), sweep.squaredDistances(), i, scaled, seriesFrom, seriesTo, byIntegral, pairSlopes);
            if (chooseCutSpheres()) {
                for (int direction = 0; direction < 2; direction++) {
                    DescreeningKernels.cutSphereSlopes(
                            chosen, sweep.squaredDistances(), i, direction, scaled, seriesTo, reach, slopes);
                    collect(i, direction, byIntegral);
                }
            }
            nearRanges(i, byIntegral);
            sweep.push(i, pairSlopes);
        });
    }

    /** Direction 0 is the row's atom descreened by the columns, and 1 the reverse. */
    private void nearRanges(int i, float @Nullable [] byIntegral) {
        float[] r2 = sweep.squaredDistances();
        if (!choose(sweep.nearColumns(), 0, nearReach)) {
            return;
        }
        if (neck != null) {
            neck(i, neck, byIntegral);
            choose(chosen, 0, 4 * widest);
        }
        for (int direction = 0; direction < 2 && chosen.count() > 0; direction++) {
            DescreeningKernels.near(chosen, r2, i, direction, reduced, scaled, seriesFrom, values, slopes);
            collect(i, direction, byIntegral);
        }
    }

    private void neck(int i, NeckKernels.Row[] table, float @Nullable [] byIntegral) {
        NeckKernels.Row row = table[neckSizes[i]];
        if (byIntegral == null) {
            NeckKernels.values(chosen, sweep.squaredDistances(), i, row, radius, neckEnds, nearSums, sums);
            rowSums[i] += Lanes.sum(sums, 0);
        } else {
            NeckKernels.slopes(chosen, sweep.squaredDistances(), i, row, radius, neckEnds, byIntegral, pairSlopes);
        }
    }

    private boolean chooseCutSpheres() {
        return reach - widest < blocks.diameter() && choose(sweep.columns(), reach - widest, reach + widest);
    }

    private boolean choose(Columns candidates, float nearest, float furthest) {
        RowKernels.select(
                candidates, sweep.squaredDistances(), nearest * nearest / MARGIN, furthest * furthest * MARGIN, chosen);
        return chosen.count() > 0;
    }

    private void collect(int i, int direction, float @Nullable [] byIntegral) {
        if (byIntegral != null) {
            RowKernels.accumulate(
                    chosen, slopes, direction == 0 ? byIntegral[i] : 1, direction == 0 ? ones : byIntegral, pairSlopes);
        } else if (direction == 0) {
            RowKernels.sum(chosen, values, sums);
            rowSums[i] += Lanes.sum(sums, 0);
        } else {
            RowKernels.accumulate(chosen, values, 1, ones, nearSums);
        }
    }
}
