package org.debye.rism.internal.grid;

import org.debye.core.internal.simd.Lanes;

/** Transposes in squares of vectors, one bit of the index at a time. Shifted loads stand in for shuffles, which are slow on Java 17. */
final class Transposer {
    private static final int STAGES = Integer.numberOfTrailingZeros(Lanes.COUNT);

    private final float[][] upperLanes = new float[STAGES][Lanes.COUNT];
    private final float[][] strips;

    Transposer(int mostColumns) {
        strips = new float[2][Lanes.FIRST + Lanes.COUNT * mostColumns];
        for (int stage = 0; stage < STAGES; stage++) {
            for (int lane = 0; lane < Lanes.COUNT; lane++) {
                upperLanes[stage][lane] = (lane >> stage) & 1;
            }
        }
    }

    /** Both counts must be whole vectors. */
    void transpose(
            float[] source, int from, int stride, int rows, int columns, float[] target, int to, int targetStride) {
        int last = STAGES - 1;
        for (int row = 0; row < rows; row += Lanes.COUNT) {
            SlabKernels.exchange(
                    source,
                    from + row * stride,
                    stride,
                    columns,
                    1,
                    upperLanes[0],
                    strips[0],
                    Lanes.FIRST,
                    columns,
                    Lanes.COUNT);
            for (int stage = 1; stage < last; stage++) {
                SlabKernels.exchange(
                        strips[(stage - 1) % 2],
                        Lanes.FIRST,
                        columns,
                        columns,
                        1 << stage,
                        upperLanes[stage],
                        strips[stage % 2],
                        Lanes.FIRST,
                        columns,
                        Lanes.COUNT);
            }
            SlabKernels.exchange(
                    strips[(last - 1) % 2],
                    Lanes.FIRST,
                    columns,
                    columns,
                    1 << last,
                    upperLanes[last],
                    target,
                    to + row,
                    targetStride,
                    Lanes.COUNT * targetStride);
        }
    }
}
