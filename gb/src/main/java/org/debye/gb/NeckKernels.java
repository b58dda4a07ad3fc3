package org.debye.gb;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static org.debye.core.internal.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.debye.core.internal.simd.Columns;
import org.debye.core.internal.simd.Lanes;

/** One row of {@link NeckCorrection}, in both directions. Ranges are bit masks, as in {@link DescreeningKernels}. */
final class NeckKernels {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;

    /** The table's entries for one size of atom against every slot: first where that atom is descreened, then where it descreens. */
    record Row(float[] peaks, float[] heights, float[] backPeaks, float[] backHeights) {}

    private NeckKernels() {}

    /** Adds to {@code columnSums}, and leaves the lanes of the row's sum in {@code sums}. An atom descreens no further than its {@code ends}. */
    static void values(
            Columns columns,
            float[] r2,
            int row,
            Row table,
            float[] radius,
            float[] ends,
            float[] columnSums,
            float[] sums) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector sixth = FloatVector.broadcast(FLOATS, 0.3f);
        IntVector rowEnd = IntVector.broadcast(INTS, Float.floatToRawIntBits(ends[row]));
        float rowGap = radius[row] + (float) NeckCorrection.WIDEST_GAP;
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector d = FloatVector.fromArray(FLOATS, r2, j).sqrt();
            IntVector bits = d.reinterpretAsInts();
            IntVector limit =
                    FloatVector.fromArray(FLOATS, radius, j).add(rowGap).reinterpretAsInts();
            FloatVector u = d.sub(FloatVector.fromArray(FLOATS, table.peaks, j));
            FloatVector u2 = u.mul(u);
            sum = FloatVector.fromArray(FLOATS, table.heights, j)
                    .div(u2.mul(u2).fma(sixth, one).fma(u2, one))
                    .reinterpretAsInts()
                    .and(bits.sub(limit.min(
                                    FloatVector.fromArray(FLOATS, ends, j).reinterpretAsInts()))
                            .lanewise(ASHR, 31))
                    .reinterpretAsFloats()
                    .add(sum);
            u = d.sub(FloatVector.fromArray(FLOATS, table.backPeaks, j));
            u2 = u.mul(u);
            FloatVector.fromArray(FLOATS, table.backHeights, j)
                    .div(u2.mul(u2).fma(sixth, one).fma(u2, one))
                    .reinterpretAsInts()
                    .and(bits.sub(limit.min(rowEnd)).lanewise(ASHR, 31))
                    .reinterpretAsFloats()
                    .add(FloatVector.fromArray(FLOATS, columnSums, j))
                    .intoArray(columnSums, j);
        }
        sum.intoArray(sums, 0);
    }

    /** Adds (dH/dd)/d to {@code slopes}, each direction weighted by the ∂E/∂I of the atom that is descreened. */
    static void slopes(
            Columns columns,
            float[] r2,
            int row,
            Row table,
            float[] radius,
            float[] ends,
            float[] byIntegral,
            float[] slopes) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector sixth = FloatVector.broadcast(FLOATS, 0.3f);
        FloatVector steep = FloatVector.broadcast(FLOATS, -1.8f);
        FloatVector minusTwo = FloatVector.broadcast(FLOATS, -2);
        FloatVector rowWeight = FloatVector.broadcast(FLOATS, byIntegral[row]);
        IntVector rowEnd = IntVector.broadcast(INTS, Float.floatToRawIntBits(ends[row]));
        float rowGap = radius[row] + (float) NeckCorrection.WIDEST_GAP;
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector d = FloatVector.fromArray(FLOATS, r2, j).sqrt();
            IntVector bits = d.reinterpretAsInts();
            IntVector limit =
                    FloatVector.fromArray(FLOATS, radius, j).add(rowGap).reinterpretAsInts();
            FloatVector u = d.sub(FloatVector.fromArray(FLOATS, table.peaks, j));
            FloatVector u2 = u.mul(u);
            FloatVector u4 = u2.mul(u2);
            FloatVector below = u4.fma(sixth, one).fma(u2, one);
            FloatVector onRow = u4.fma(steep, minusTwo)
                    .mul(u.mul(FloatVector.fromArray(FLOATS, table.heights, j)))
                    .div(below.mul(below).mul(d))
                    .reinterpretAsInts()
                    .and(bits.sub(limit.min(
                                    FloatVector.fromArray(FLOATS, ends, j).reinterpretAsInts()))
                            .lanewise(ASHR, 31))
                    .reinterpretAsFloats()
                    .fma(rowWeight, FloatVector.fromArray(FLOATS, slopes, j));
            u = d.sub(FloatVector.fromArray(FLOATS, table.backPeaks, j));
            u2 = u.mul(u);
            u4 = u2.mul(u2);
            below = u4.fma(sixth, one).fma(u2, one);
            u4.fma(steep, minusTwo)
                    .mul(u.mul(FloatVector.fromArray(FLOATS, table.backHeights, j)))
                    .div(below.mul(below).mul(d))
                    .reinterpretAsInts()
                    .and(bits.sub(limit.min(rowEnd)).lanewise(ASHR, 31))
                    .reinterpretAsFloats()
                    .fma(FloatVector.fromArray(FLOATS, byIntegral, j), onRow)
                    .intoArray(slopes, j);
        }
    }
}
