package org.debye.gb;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static org.debye.core.internal.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.debye.core.internal.simd.Columns;
import org.debye.core.internal.simd.Lanes;

/**
 * One row of the polynomials of {@link SeriesTable}, in both directions. Those for values add to {@code columnSums} and to the lanes of the
 * row's sum in {@code sums}. Those for slopes write (dH/dd)/d, each direction weighted by the ∂E/∂I of the atom that is descreened.
 */
final class SeriesKernels {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;

    private static final int ONE = Float.floatToRawIntBits(1);

    private SeriesKernels() {}

    /** Gives 0 out of range, by bit masks as in {@link DescreeningKernels}. */
    static void near(Columns columns, float[] r2, int row, SeriesTable table, float[] columnSums, float[] sums) {
        float[][] terms = table.near.values();
        float[] c0 = terms[0];
        float[] c1 = terms[1];
        float[] c2 = terms[2];
        float[] c3 = terms[3];
        float[] c4 = terms[4];
        float[] c5 = terms[5];
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector row0 = FloatVector.broadcast(FLOATS, c0[row]);
        FloatVector row1 = FloatVector.broadcast(FLOATS, c1[row]);
        FloatVector row2 = FloatVector.broadcast(FLOATS, c2[row]);
        FloatVector row3 = FloatVector.broadcast(FLOATS, c3[row]);
        FloatVector row4 = FloatVector.broadcast(FLOATS, c4[row]);
        FloatVector row5 = FloatVector.broadcast(FLOATS, c5[row]);
        IntVector rowFrom = IntVector.broadcast(INTS, Float.floatToRawIntBits(table.from[row]));
        int rowTo = Float.floatToRawIntBits(table.to[row]);
        FloatVector sum = FloatVector.fromArray(FLOATS, sums, 0);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector squared = FloatVector.fromArray(FLOATS, r2, j);
            IntVector bits = squared.reinterpretAsInts();
            FloatVector inverse = one.div(squared);
            FloatVector onRow = FloatVector.fromArray(FLOATS, c5, j)
                    .fma(inverse, FloatVector.fromArray(FLOATS, c4, j))
                    .fma(inverse, FloatVector.fromArray(FLOATS, c3, j))
                    .fma(inverse, FloatVector.fromArray(FLOATS, c2, j))
                    .fma(inverse, FloatVector.fromArray(FLOATS, c1, j))
                    .fma(inverse, FloatVector.fromArray(FLOATS, c0, j))
                    .reinterpretAsInts()
                    .and(FloatVector.fromArray(FLOATS, table.from, j)
                            .reinterpretAsInts()
                            .sub(bits)
                            .and(bits.sub(
                                    FloatVector.fromArray(FLOATS, table.to, j).reinterpretAsInts()))
                            .lanewise(ASHR, 31))
                    .reinterpretAsFloats();
            FloatVector onColumn = row5.fma(inverse, row4)
                    .fma(inverse, row3)
                    .fma(inverse, row2)
                    .fma(inverse, row1)
                    .fma(inverse, row0)
                    .reinterpretAsInts()
                    .and(rowFrom.sub(bits).and(bits.sub(rowTo)).lanewise(ASHR, 31))
                    .reinterpretAsFloats();
            FloatVector inverse4 = inverse.mul(inverse);
            sum = onRow.fma(inverse4, sum);
            onColumn.fma(inverse4, FloatVector.fromArray(FLOATS, columnSums, j)).intoArray(columnSums, j);
        }
        sum.intoArray(sums, 0);
    }

    static void nearSlopes(
            Columns columns, float[] r2, int row, SeriesTable table, float[] byIntegral, float[] slopes) {
        float[][] terms = table.near.slopes();
        float[] c0 = terms[0];
        float[] c1 = terms[1];
        float[] c2 = terms[2];
        float[] c3 = terms[3];
        float[] c4 = terms[4];
        float[] c5 = terms[5];
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector row0 = FloatVector.broadcast(FLOATS, c0[row]);
        FloatVector row1 = FloatVector.broadcast(FLOATS, c1[row]);
        FloatVector row2 = FloatVector.broadcast(FLOATS, c2[row]);
        FloatVector row3 = FloatVector.broadcast(FLOATS, c3[row]);
        FloatVector row4 = FloatVector.broadcast(FLOATS, c4[row]);
        FloatVector row5 = FloatVector.broadcast(FLOATS, c5[row]);
        IntVector rowFrom = IntVector.broadcast(INTS, Float.floatToRawIntBits(table.from[row]));
        int rowTo = Float.floatToRawIntBits(table.to[row]);
        FloatVector rowWeight = FloatVector.broadcast(FLOATS, byIntegral[row]);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector squared = FloatVector.fromArray(FLOATS, r2, j);
            IntVector bits = squared.reinterpretAsInts();
            FloatVector inverse = one.div(squared);
            FloatVector onRow = FloatVector.fromArray(FLOATS, c5, j)
                    .fma(inverse, FloatVector.fromArray(FLOATS, c4, j))
                    .fma(inverse, FloatVector.fromArray(FLOATS, c3, j))
                    .fma(inverse, FloatVector.fromArray(FLOATS, c2, j))
                    .fma(inverse, FloatVector.fromArray(FLOATS, c1, j))
                    .fma(inverse, FloatVector.fromArray(FLOATS, c0, j))
                    .reinterpretAsInts()
                    .and(FloatVector.fromArray(FLOATS, table.from, j)
                            .reinterpretAsInts()
                            .sub(bits)
                            .and(bits.sub(
                                    FloatVector.fromArray(FLOATS, table.to, j).reinterpretAsInts()))
                            .lanewise(ASHR, 31))
                    .reinterpretAsFloats();
            FloatVector onColumn = row5.fma(inverse, row4)
                    .fma(inverse, row3)
                    .fma(inverse, row2)
                    .fma(inverse, row1)
                    .fma(inverse, row0)
                    .reinterpretAsInts()
                    .and(rowFrom.sub(bits).and(bits.sub(rowTo)).lanewise(ASHR, 31))
                    .reinterpretAsFloats();
            onRow.fma(rowWeight, onColumn.mul(FloatVector.fromArray(FLOATS, byIntegral, j)))
                    .mul(inverse.mul(inverse).mul(inverse))
                    .intoArray(slopes, j);
        }
    }

    static void far(Columns columns, float[] r2, int row, SeriesTable table, float[] columnSums, float[] sums) {
        float[][] terms = table.far.values();
        float[] c0 = terms[0];
        float[] c1 = terms[1];
        float[] c2 = terms[2];
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector row0 = FloatVector.broadcast(FLOATS, c0[row]);
        FloatVector row1 = FloatVector.broadcast(FLOATS, c1[row]);
        FloatVector row2 = FloatVector.broadcast(FLOATS, c2[row]);
        FloatVector sum = FloatVector.fromArray(FLOATS, sums, 0);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector inverse = one.div(FloatVector.fromArray(FLOATS, r2, j));
            FloatVector inverse4 = inverse.mul(inverse);
            sum = FloatVector.fromArray(FLOATS, c2, j)
                    .fma(inverse, FloatVector.fromArray(FLOATS, c1, j))
                    .fma(inverse, FloatVector.fromArray(FLOATS, c0, j))
                    .fma(inverse4, sum);
            row2.fma(inverse, row1)
                    .fma(inverse, row0)
                    .fma(inverse4, FloatVector.fromArray(FLOATS, columnSums, j))
                    .intoArray(columnSums, j);
        }
        sum.intoArray(sums, 0);
    }

    static void farSlopes(Columns columns, float[] r2, int row, SeriesTable table, float[] byIntegral, float[] slopes) {
        float[][] terms = table.far.slopes();
        float[] c0 = terms[0];
        float[] c1 = terms[1];
        float[] c2 = terms[2];
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector row0 = FloatVector.broadcast(FLOATS, c0[row]);
        FloatVector row1 = FloatVector.broadcast(FLOATS, c1[row]);
        FloatVector row2 = FloatVector.broadcast(FLOATS, c2[row]);
        FloatVector rowWeight = FloatVector.broadcast(FLOATS, byIntegral[row]);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector inverse = one.div(FloatVector.fromArray(FLOATS, r2, j));
            FloatVector.fromArray(FLOATS, c2, j)
                    .fma(inverse, FloatVector.fromArray(FLOATS, c1, j))
                    .fma(inverse, FloatVector.fromArray(FLOATS, c0, j))
                    .fma(
                            rowWeight,
                            row2.fma(inverse, row1)
                                    .fma(inverse, row0)
                                    .mul(FloatVector.fromArray(FLOATS, byIntegral, j)))
                    .mul(inverse.mul(inverse).mul(inverse))
                    .intoArray(slopes, j);
        }
    }

    /** The far series times the step at the reach. */
    static void rim(Columns columns, float[] r2, int row, SeriesTable table, float[] columnSums, float[] sums) {
        float[][] terms = table.far.values();
        float[] c0 = terms[0];
        float[] c1 = terms[1];
        float[] c2 = terms[2];
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector row0 = FloatVector.broadcast(FLOATS, c0[row]);
        FloatVector row1 = FloatVector.broadcast(FLOATS, c1[row]);
        FloatVector row2 = FloatVector.broadcast(FLOATS, c2[row]);
        SeriesTable.Step step = table.step;
        FloatVector rowStart = FloatVector.broadcast(FLOATS, step.start()[row]);
        FloatVector rowRate = FloatVector.broadcast(FLOATS, step.rate()[row]);
        FloatVector rowW0 = FloatVector.broadcast(FLOATS, step.w0()[row]);
        FloatVector rowW1 = FloatVector.broadcast(FLOATS, step.w1()[row]);
        FloatVector rowW2 = FloatVector.broadcast(FLOATS, step.w2()[row]);
        FloatVector sum = FloatVector.fromArray(FLOATS, sums, 0);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector squared = FloatVector.fromArray(FLOATS, r2, j);
            FloatVector inverse = one.div(squared);
            FloatVector y = squared.fma(
                            FloatVector.fromArray(FLOATS, step.rate(), j),
                            FloatVector.fromArray(FLOATS, step.start(), j))
                    .reinterpretAsInts()
                    .max(0)
                    .min(ONE)
                    .reinterpretAsFloats();
            FloatVector root = y.mul(inverse);
            sum = FloatVector.fromArray(FLOATS, c2, j)
                    .fma(inverse, FloatVector.fromArray(FLOATS, c1, j))
                    .fma(inverse, FloatVector.fromArray(FLOATS, c0, j))
                    .mul(FloatVector.fromArray(FLOATS, step.w2(), j)
                            .fma(y, FloatVector.fromArray(FLOATS, step.w1(), j))
                            .fma(y, FloatVector.fromArray(FLOATS, step.w0(), j)))
                    .fma(root.mul(root), sum);
            y = squared.fma(rowRate, rowStart)
                    .reinterpretAsInts()
                    .max(0)
                    .min(ONE)
                    .reinterpretAsFloats();
            root = y.mul(inverse);
            row2.fma(inverse, row1)
                    .fma(inverse, row0)
                    .mul(rowW2.fma(y, rowW1).fma(y, rowW0))
                    .fma(root.mul(root), FloatVector.fromArray(FLOATS, columnSums, j))
                    .intoArray(columnSums, j);
        }
        sum.intoArray(sums, 0);
    }

    /** The row's atom descreened by the columns. On the rim two terms are as good as three. */
    static void rimSlopes(Columns columns, float[] r2, int row, SeriesTable table, float[] byIntegral, float[] slopes) {
        float[][] terms = table.far.slopes();
        float[] c0 = terms[0];
        float[] c1 = terms[1];
        float[] c2 = terms[2];
        float[] h0 = table.far.values()[0];
        float[] h1 = table.far.values()[1];
        SeriesTable.Step step = table.step;
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        float rowWeight = byIntegral[row];
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector squared = FloatVector.fromArray(FLOATS, r2, j);
            FloatVector inverse = one.div(squared);
            FloatVector y = squared.fma(
                            FloatVector.fromArray(FLOATS, step.rate(), j),
                            FloatVector.fromArray(FLOATS, step.start(), j))
                    .reinterpretAsInts()
                    .max(0)
                    .min(ONE)
                    .reinterpretAsFloats();
            FloatVector y2 = y.mul(y);
            FloatVector leaving = FloatVector.fromArray(FLOATS, step.v1(), j)
                    .fma(y, FloatVector.fromArray(FLOATS, step.v0(), j))
                    .mul(y2.sub(y))
                    .mul(FloatVector.fromArray(FLOATS, h1, j).fma(inverse, FloatVector.fromArray(FLOATS, h0, j)));
            FloatVector within = FloatVector.fromArray(FLOATS, step.w2(), j)
                    .fma(y, FloatVector.fromArray(FLOATS, step.w1(), j))
                    .fma(y, FloatVector.fromArray(FLOATS, step.w0(), j))
                    .mul(y2);
            FloatVector.fromArray(FLOATS, c2, j)
                    .fma(inverse, FloatVector.fromArray(FLOATS, c1, j))
                    .fma(inverse, FloatVector.fromArray(FLOATS, c0, j))
                    .fma(within.mul(inverse), leaving)
                    .mul(inverse.mul(inverse).mul(rowWeight))
                    .intoArray(slopes, j);
        }
    }

    /** Adds the other direction. */
    static void rimSlopesBack(
            Columns columns, float[] r2, int row, SeriesTable table, float[] byIntegral, float[] slopes) {
        float[][] terms = table.far.slopes();
        SeriesTable.Step step = table.step;
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector c0 = FloatVector.broadcast(FLOATS, terms[0][row]);
        FloatVector c1 = FloatVector.broadcast(FLOATS, terms[1][row]);
        FloatVector c2 = FloatVector.broadcast(FLOATS, terms[2][row]);
        FloatVector h0 = FloatVector.broadcast(FLOATS, table.far.values()[0][row]);
        FloatVector h1 = FloatVector.broadcast(FLOATS, table.far.values()[1][row]);
        FloatVector start = FloatVector.broadcast(FLOATS, step.start()[row]);
        FloatVector rate = FloatVector.broadcast(FLOATS, step.rate()[row]);
        FloatVector w0 = FloatVector.broadcast(FLOATS, step.w0()[row]);
        FloatVector w1 = FloatVector.broadcast(FLOATS, step.w1()[row]);
        FloatVector w2 = FloatVector.broadcast(FLOATS, step.w2()[row]);
        FloatVector v0 = FloatVector.broadcast(FLOATS, step.v0()[row]);
        FloatVector v1 = FloatVector.broadcast(FLOATS, step.v1()[row]);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector squared = FloatVector.fromArray(FLOATS, r2, j);
            FloatVector inverse = one.div(squared);
            FloatVector y =
                    squared.fma(rate, start).reinterpretAsInts().max(0).min(ONE).reinterpretAsFloats();
            FloatVector y2 = y.mul(y);
            FloatVector leaving = v1.fma(y, v0).mul(y2.sub(y)).mul(h1.fma(inverse, h0));
            FloatVector within = w2.fma(y, w1).fma(y, w0).mul(y2);
            c2.fma(inverse, c1)
                    .fma(inverse, c0)
                    .fma(within.mul(inverse), leaving)
                    .fma(
                            inverse.mul(inverse).mul(FloatVector.fromArray(FLOATS, byIntegral, j)),
                            FloatVector.fromArray(FLOATS, slopes, j))
                    .intoArray(slopes, j);
        }
    }
}
