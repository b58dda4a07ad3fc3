package org.debye.core.internal.simd;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Steps that many kinds of pair term share. Arrays are indexed by slot, and touched only in the given columns. */
public final class RowKernels {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;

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

    static void invert(Columns columns, float[] r2, float[] inverse, float[] inverseSquares) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector square = one.div(FloatVector.fromArray(FLOATS, r2, j));
            square.intoArray(inverseSquares, j);
            square.sqrt().intoArray(inverse, j);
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
        FloatVector xi = FloatVector.broadcast(FLOATS, x[row]);
        FloatVector yi = FloatVector.broadcast(FLOATS, y[row]);
        FloatVector zi = FloatVector.broadcast(FLOATS, z[row]);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector slope = FloatVector.fromArray(FLOATS, slopes, j);
            FloatVector dx = xi.sub(FloatVector.fromArray(FLOATS, x, j));
            FloatVector dy = yi.sub(FloatVector.fromArray(FLOATS, y, j));
            FloatVector dz = zi.sub(FloatVector.fromArray(FLOATS, z, j));
            dx.fma(slope, FloatVector.fromArray(FLOATS, fx, j)).intoArray(fx, j);
            dy.fma(slope, FloatVector.fromArray(FLOATS, fy, j)).intoArray(fy, j);
            dz.fma(slope, FloatVector.fromArray(FLOATS, fz, j)).intoArray(fz, j);
            sumX = dx.fma(slope, sumX);
            sumY = dy.fma(slope, sumY);
            sumZ = dz.fma(slope, sumZ);
        }
        sumX.intoArray(sums, 0);
        sumY.intoArray(sums, Lanes.COUNT);
        sumZ.intoArray(sums, 2 * Lanes.COUNT);
    }

    /** Lists the columns in which some value lies between {@code low} and {@code high}. None may be negative. The two lists may be one. */
    public static void select(Columns columns, float[] values, float low, float high, Columns chosen) {
        IntVector below = IntVector.broadcast(Lanes.INTS, Float.floatToRawIntBits(low) - 1);
        int above = Float.floatToRawIntBits(high);
        int count = 0;
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            IntVector bits = FloatVector.fromArray(FLOATS, values, j).reinterpretAsInts();
            chosen.starts[count] = j;
            // Signs rather than a mask, whose test would be a branch that is often mispredicted.
            count += below.sub(bits).and(bits.sub(above)).reduceLanes(VectorOperators.OR) >>> 31;
        }
        chosen.count = count;
    }

    /** Leaves the lanes of Σ values in {@code sums}. */
    public static void sum(Columns columns, float[] values, float[] sums) {
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int k = 0; k < columns.count(); k++) {
            sum = sum.add(FloatVector.fromArray(FLOATS, values, columns.at(k)));
        }
        sum.intoArray(sums, 0);
    }

    /** Adds the values to {@code target}, and leaves the lanes of their sum in {@code sums}. */
    static void sumAndAdd(Columns columns, float[] values, float[] target, float[] sums) {
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector value = FloatVector.fromArray(FLOATS, values, j);
            value.add(FloatVector.fromArray(FLOATS, target, j)).intoArray(target, j);
            sum = value.add(sum);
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
