package org.debye.core.internal.simd;

import static org.debye.core.internal.simd.ZoneKernels.BEYOND_REACH;
import static org.debye.core.internal.simd.ZoneKernels.FAR;
import static org.debye.core.internal.simd.ZoneKernels.FAR_ON_RIM;
import static org.debye.core.internal.simd.ZoneKernels.NEAR;
import static org.debye.core.internal.simd.ZoneKernels.NEAR_ON_RIM;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lists the columns for a few rows at a time, whole and by {@link Zones}. Where there is but one zone, they are in order. */
final class ColumnSorter {
    /** The most columns of one kind. */
    private static final int ROOM = AtomBlocks.PANEL / Lanes.COUNT;

    /** Each kind's place in {@link #byKind} is a field of one long, which spares a trip through memory for each column. 12 bits suffice for 4 lanes. */
    private static final int FIELD_BITS = 12;

    private static final int FIELD = (1 << FIELD_BITS) - 1;

    final Columns all = new Columns(AtomBlocks.PANEL);
    final Columns near = new Columns(AtomBlocks.PANEL);
    final Columns far = new Columns(AtomBlocks.PANEL);
    final Columns outer = new Columns(AtomBlocks.PANEL);
    final Columns nearOnRim = new Columns(AtomBlocks.PANEL);

    private final AtomBlocks blocks;
    private final int[] kinds;
    private final int[] furthest;
    private final int[] byKind = new int[(BEYOND_REACH + 1) * ROOM];
    private final float[] perRowSize;
    /** The largest of each vector. */
    private final float[] sizes;

    private long places;

    ColumnSorter(AtomBlocks blocks) {
        this.blocks = blocks;
        kinds = new int[ColumnBounds.lengthFor(blocks.slots())];
        furthest = kinds.clone();
        sizes = new float[kinds.length];
        perRowSize = new float[blocks.slots()];
    }

    /** Each atom's size is the square root of its entry, by slot, or else 1. */
    void setSizes(float @Nullable [] squares) {
        Arrays.fill(sizes, squares == null ? 1 : 0);
        Arrays.fill(perRowSize, 1);
        for (int slot = Lanes.FIRST; squares != null && slot < squares.length; slot++) {
            float size = (float) Math.sqrt(squares[slot]);
            perRowSize[slot] = 1 / size;
            sizes[ColumnBounds.index(slot)] = Math.max(size, sizes[ColumnBounds.index(slot)]);
        }
    }

    void list(int rows, int rowEnd, int from, int to, Zones zones) {
        int first = ColumnBounds.index(from);
        int end = ColumnBounds.index(to - 1) + 1;
        all.count = 0;
        near.count = 0;
        far.count = 0;
        outer.count = 0;
        nearOnRim.count = 0;
        if (zones.near() == Float.POSITIVE_INFINITY && Math.min(zones.rim(), zones.reach()) >= blocks.diameter()) {
            all.setRange(from, end - first);
            near.append(all);
            return;
        }
        for (int at = first; at < end; at += Lanes.COUNT) {
            ZoneKernels.measure(blocks, rows, rowEnd, at, perRowSize, kinds, furthest);
        }
        ZoneKernels.classify(blocks.spheres, first, end, zones, sizes, kinds, furthest);
        deal(first, end);
        take(NEAR, near);
        take(NEAR_ON_RIM, nearOnRim);
        take(FAR, far);
        take(zones.keepsAll() ? BEYOND_REACH : FAR_ON_RIM, outer);
        near.append(nearOnRim);
        // Small terms first, so that sums keep their digits.
        all.append(outer);
        all.append(far);
        all.append(near);
    }

    private void deal(int first, int end) {
        long next = 0;
        for (int kind = 0; kind <= BEYOND_REACH; kind++) {
            next |= ((long) kind * ROOM) << (kind * FIELD_BITS);
        }
        for (int at = first; at < end; at++) {
            int shift = kinds[at] * FIELD_BITS;
            byKind[(int) (next >>> shift) & FIELD] = Lanes.FIRST + at * Lanes.COUNT;
            next += 1L << shift;
        }
        places = next;
    }

    private void take(int kind, Columns list) {
        list.count = ((int) (places >>> (kind * FIELD_BITS)) & FIELD) - kind * ROOM;
        System.arraycopy(byKind, kind * ROOM, list.starts, 0, list.count);
    }
}
