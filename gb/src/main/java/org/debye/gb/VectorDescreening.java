package org.debye.gb;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.debye.core.internal.simd.AtomBlocks;
import org.debye.core.internal.simd.Columns;
import org.debye.core.internal.simd.Lanes;
import org.debye.core.internal.simd.PairSweep;
import org.debye.core.internal.simd.RowKernels;
import org.debye.core.internal.simd.Zones;
import org.debye.core.internal.threads.ExactSums;
import org.jspecify.annotations.Nullable;

/**
 * The descreening integrals, and the forces through them, on the vector path.
 *
 * <p>Far columns need only a short series, and those on the rim a smooth step too. In near columns the ranges of {@link Descreening} mix.
 * They do not overlap, so each has a kernel that gives 0 outside its own, and the costly ones run only on the columns that have a pair in range.
 */
final class VectorDescreening {
    private static final float MARGIN = 1.001f;

    private final PairSweep sweep;
    private final Columns chosen;
    private final float reach;
    private final float widest;

    private final Zones zones;
    private final SeriesTable series;
    /** Where the last sphere's series starts, and the last neck ends, Å. */
    private final float seriesStart;

    private final float neckReach;

    private final float[] reduced;
    private final float[] scaled;
    private final float[] radius;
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

    VectorDescreening(BornAtoms atoms, AtomBlocks blocks, SeriesTable series, PairSweep sweep) {
        this.sweep = sweep;
        this.series = series;
        chosen = sweep.newColumns();
        reach = series.reach;
        widest = (float) atoms.widestScaled();
        reduced = blocks.spread(atom -> atoms.reduced[atom], 1);
        scaled = blocks.spread(atom -> atoms.scaled[atom], 0);
        radius = blocks.spread(atom -> atoms.radius[atom], 0);

        seriesStart = (float) Math.sqrt(IntStream.range(0, blocks.slots())
                .mapToDouble(slot -> series.from[slot])
                .max()
                .orElse(0));
        ones = blocks.spread(atom -> 1, 1);
        values = new float[blocks.slots()];
        slopes = new float[blocks.slots()];
        pairSlopes = new float[blocks.slots()];
        farSums = new float[blocks.slots()];
        nearSums = new float[blocks.slots()];
        rowSums = new double[blocks.slots()];
        neckSizes = new int[blocks.slots()];
        neckEnds = blocks.spread(atom -> reach + atoms.scaled[atom], 0);
        neckReach = atoms.neck == null
                ? 0
                : (float) (2 * Arrays.stream(atoms.radius).max().orElse(0) + NeckCorrection.WIDEST_GAP);
        float near = Math.max((float) SeriesTable.FAR * widest, neckReach);
        zones = Zones.withRim(
                reach >= SeriesTable.SMOOTH_REACH * widest ? near : Float.POSITIVE_INFINITY,
                reach - widest,
                reach + widest);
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
        sweep.within(rowGroup, columnGroup, zones, this::addRow);
        integrals.take(worker, rowSums);
        integrals.take(worker, farSums);
        integrals.take(worker, nearSums);
    }

    private void addRow(int i) {
        float[] r2 = sweep.squaredDistances();
        Arrays.fill(sums, 0);
        if (sweep.outerColumns().count() > 0) {
            SeriesKernels.rim(sweep.outerColumns(), r2, i, series, farSums, sums);
        }
        if (sweep.farColumns().count() > 0) {
            SeriesKernels.far(sweep.farColumns(), r2, i, series, farSums, sums);
        }
        if (sweep.nearColumns().count() > 0) {
            SeriesKernels.near(sweep.nearColumns(), r2, i, series, nearSums, sums);
        }
        rowSums[i] += Lanes.sum(sums, 0);
        if (chooseCutSpheres()) {
            DescreeningKernels.cutSpheres(chosen, r2, i, scaled, series.to, reach, farSums, sums);
            rowSums[i] += Lanes.sum(sums, 0);
        }
        nearRanges(i, null);
    }

    /** Gathers in the sweep the forces for ∂E/∂I, which is by slot. */
    void push(float[] byIntegral) {
        sweep.within(0, 0, zones, i -> pushRow(i, byIntegral));
    }

    private void pushRow(int i, float[] byIntegral) {
        float[] r2 = sweep.squaredDistances();
        if (sweep.outerColumns().count() > 0) {
            SeriesKernels.rimSlopes(sweep.outerColumns(), r2, i, series, byIntegral, pairSlopes);
            SeriesKernels.rimSlopesBack(sweep.outerColumns(), r2, i, series, byIntegral, pairSlopes);
        }
        if (sweep.farColumns().count() > 0) {
            SeriesKernels.farSlopes(sweep.farColumns(), r2, i, series, byIntegral, pairSlopes);
        }
        if (sweep.nearColumns().count() > 0) {
            SeriesKernels.nearSlopes(sweep.nearColumns(), r2, i, series, byIntegral, pairSlopes);
        }
        if (chooseCutSpheres()) {
            for (int direction = 0; direction < 2; direction++) {
                DescreeningKernels.cutSphereSlopes(chosen, r2, i, direction, scaled, series.to, reach, slopes);
                collect(i, direction, byIntegral);
            }
        }
        nearRanges(i, byIntegral);
        sweep.push(i, pairSlopes);
    }

    /** Direction 0 is the row's atom descreened by the columns, and 1 the reverse. */
    private void nearRanges(int i, float @Nullable [] byIntegral) {
        float[] r2 = sweep.squaredDistances();
        if (!choose(sweep.nearColumns(), 0, Math.max(seriesStart, neckReach))) {
            return;
        }
        if (neck != null) {
            neck(i, neck, byIntegral);
            choose(chosen, 0, seriesStart);
        }
        for (int direction = 0; direction < 2 && chosen.count() > 0; direction++) {
            DescreeningKernels.near(chosen, r2, i, direction, reduced, scaled, series.from, values, slopes);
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
        return choose(sweep.nearColumnsOnRim(), reach - widest, reach + widest);
    }

    private boolean choose(Columns candidates, float nearest, float furthest) {
        if (candidates.count() == 0) {
            return false;
        }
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
