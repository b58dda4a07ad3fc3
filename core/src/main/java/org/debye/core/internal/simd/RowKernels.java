package org.debye.core.internal.simd;

import static org.debye.core.internal.simd.Lanes.FLOATS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;

/** Steps that many kinds of pair term share. Arrays are indexed by slot, and touched only in the given columns. */
public final class RowKernels {
    /** Adding 1.5 × 2²³ rounds a float to a whole number, which then stands in the low bits. */
    private static final float ROUNDER = 12582912f;

    /** 2⁻⁶⁰ is nothing in any sum, and its products are still normal numbers. */
    private static final int LARGEST_EXPONENT = Float.floatToRawIntBits(60f);

    private RowKernels() {}

    static void squaredDistances(Columns columns, float[] x, float[] y, float[] z, int row, float[] r2) {
        FloatVector xi = FloatVector.broadcast(FLOATS, x[row]);
        FloatVector yi = FloatVector.broadcast(FLOATS, y[row]);
        FloatVector zi = FloatVector.broadcast(FLOATS, z[row]);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector dx = FloatVector.fromArray(FLOATS, x, j).sub(xi);
            FloatVector dy = FloatVector.fromArray(FLOATS, y, j).sub(yi);
            FloatVector dz = FloatVector.fromArray(FLOATS, z, j).sub(zi);
            dz.fma(dz, dy.fma(dy, dx.mul(dx))).intoArray(r2, j);
        }
    }

    static void cut(Columns columns, float[] r2, float cutoffSquared) {
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector squared = FloatVector.fromArray(FLOATS, r2, j);
            squared.blend(Float.POSITIVE_INFINITY, squared.compare(VectorOperators.GT, cutoffSquared))
                    .intoArray(r2, j);
        }
    }

    static void push(
            Columns columns,
            float[] x,
            float[] y,
            float[] z,
            int row,
            float[] slopes,
            float[] fx,
            float[] fy,
            float[] fz,
            float[] sums) {
        FloatVector sumX = FloatVector.zero(FLOATS);
        FloatVector sumY = sumX;
        FloatVector sumZ = sumX;
        float xi = x[row];
        float yi = y[row];
        float zi = z[row];
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector slope = FloatVector.fromArray(FLOATS, slopes, j);
            FloatVector pullX = FloatVector.fromArray(FLOATS, x, j).sub(xi).mul(slope);
            FloatVector pullY = FloatVector.fromArray(FLOATS, y, j).sub(yi).mul(slope);
            FloatVector pullZ = FloatVector.fromArray(FLOATS, z, j).sub(zi).mul(slope);
            FloatVector.fromArray(FLOATS, fx, j).sub(pullX).intoArray(fx, j);
            FloatVector.fromArray(FLOATS, fy, j).sub(pullY).intoArray(fy, j);
            FloatVector.fromArray(FLOATS, fz, j).sub(pullZ).intoArray(fz, j);
            sumX = sumX.add(pullX);
            sumY = sumY.add(pullY);
            sumZ = sumZ.add(pullZ);
        }
        sumX.intoArray(sums, 0);
        sumY.intoArray(sums, Lanes.COUNT);
        sumZ.intoArray(sums, 2 * Lanes.COUNT);
    }

    /** Lists the columns in which some value lies between {@code low} and {@code high}. */
    public static void select(Columns columns, float[] values, float low, float high, Columns chosen) {
        float middle = (low + high) / 2;
        float halfWidth = (high - low) / 2;
        int count = 0;
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            chosen.starts[count] = j;
            count += FloatVector.fromArray(FLOATS, values, j)
                            .sub(middle)
                            .abs()
                            .lt(halfWidth)
                            .anyTrue()
                    ? 1
                    : 0;
        }
        chosen.count = count;
    }

    /** Writes 2^−(scale × weights × values) to {@code out}, to 1e-7 relative. No factor may be negative. */
    public static void decay(Columns columns, float[] values, float scale, float[] weights, float[] out) {
        // The minimax polynomial of 2⁻ᵘ for |u| ≤ ½.
        FloatVector c0 = FloatVector.broadcast(FLOATS, 1.00000007f);
        FloatVector c1 = FloatVector.broadcast(FLOATS, -0.69314697f);
        FloatVector c2 = FloatVector.broadcast(FLOATS, 0.24022120f);
        FloatVector c3 = FloatVector.broadcast(FLOATS, -0.05550713f);
        FloatVector c4 = FloatVector.broadcast(FLOATS, 0.00967554f);
        FloatVector c5 = FloatVector.broadcast(FLOATS, -0.00132765f);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            // Floats that are not negative order like their bits, and the integer minimum is one instruction.
            FloatVector exponent = FloatVector.fromArray(FLOATS, weights, j)
                    .mul(scale)
                    .mul(FloatVector.fromArray(FLOATS, values, j))
                    .reinterpretAsInts()
                    .min(LARGEST_EXPONENT)
                    .reinterpretAsFloats();
            FloatVector rounded = exponent.add(ROUNDER);
            FloatVector u = exponent.sub(rounded.sub(ROUNDER));
            c5.fma(u, c4)
                    .fma(u, c3)
                    .fma(u, c2)
                    .fma(u, c1)
                    .fma(u, c0)
                    .reinterpretAsInts()
                    .sub(rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, 23))
                    .reinterpretAsFloats()
                    .intoArray(out, j);
        }
    }

    /** Leaves the lanes of Σ values in {@code sums}. */
    public static void sum(Columns columns, float[] values, float[] sums) {
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int k = 0; k < columns.count(); k++) {
            sum = sum.add(FloatVector.fromArray(FLOATS, values, columns.at(k)));
        }
        sum.intoArray(sums, 0);
    }

    /** Adds scale × weights × values to {@code target}. */
    public static void accumulate(Columns columns, float[] values, float scale, float[] weights, float[] target) {
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector.fromArray(FLOATS, weights, j)
                    .mul(scale)
                    .fma(FloatVector.fromArray(FLOATS, values, j), FloatVector.fromArray(FLOATS, target, j))
                    .intoArray(target, j);
        }
    }
}
