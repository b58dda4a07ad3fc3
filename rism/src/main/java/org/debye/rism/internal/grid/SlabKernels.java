package org.debye.rism.internal.grid;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.debye.core.internal.simd.Lanes;

/** Point-by-point loops over runs of whole vectors. */
public final class SlabKernels {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;

    private static final float ROUNDER = 12582912f;

    private SlabKernels() {}

    /** out = base + factor × added. */
    public static void addScaled(
            float[] base, int baseFrom, float factor, float[] added, int addedFrom, float[] out, int to, int length) {
        FloatVector scale = FloatVector.broadcast(FLOATS, factor);
        for (int k = 0; k < length; k += Lanes.COUNT) {
            FloatVector.fromArray(FLOATS, added, addedFrom + k)
                    .fma(scale, FloatVector.fromArray(FLOATS, base, baseFrom + k))
                    .intoArray(out, to + k);
        }
    }

    /** Adds factor × (a − b) to {@code out}. */
    public static void addDifference(float factor, float[] a, float[] b, float[] out, int from, int length) {
        FloatVector scale = FloatVector.broadcast(FLOATS, factor);
        for (int k = from; k < from + length; k += Lanes.COUNT) {
            FloatVector.fromArray(FLOATS, a, k)
                    .sub(FloatVector.fromArray(FLOATS, b, k))
                    .fma(scale, FloatVector.fromArray(FLOATS, out, k))
                    .intoArray(out, k);
        }
    }

    /** Adds factor × a × b to {@code out}. */
    public static void addProduct(
            float factor, float[] a, int aFrom, float[] b, int bFrom, float[] out, int to, int length) {
        for (int k = 0; k < length; k += Lanes.COUNT) {
            FloatVector.fromArray(FLOATS, a, aFrom + k)
                    .mul(factor)
                    .fma(FloatVector.fromArray(FLOATS, b, bFrom + k), FloatVector.fromArray(FLOATS, out, to + k))
                    .intoArray(out, to + k);
        }
    }

    /** Leaves the lanes of Σ a b in {@code sums}. The length must be an even number of vectors. */
    public static void dot(float[] a, float[] b, int from, int length, float[] sums) {
        FloatVector even = FloatVector.zero(FLOATS);
        FloatVector odd = FloatVector.zero(FLOATS);
        for (int k = from; k < from + length; k += 2 * Lanes.COUNT) {
            even = FloatVector.fromArray(FLOATS, a, k).fma(FloatVector.fromArray(FLOATS, b, k), even);
            odd = FloatVector.fromArray(FLOATS, a, k + Lanes.COUNT)
                    .fma(FloatVector.fromArray(FLOATS, b, k + Lanes.COUNT), odd);
        }
        even.intoArray(sums, 0);
        odd.intoArray(sums, Lanes.COUNT);
    }

    /** Writes t = h − s − v, and eᵘ − 1 for u = t held between −60 and {@code highest}. Those three start at FIRST. */
    public static void exponential(
            float[] h, float[] s, float[] v, int from, float highest, float[] t, float[] excess, int length) {
        // eᶠ − 1 = f + f² × this polynomial, to 1e-8 for |f| ≤ ½ ln 2.
        FloatVector c2 = FloatVector.broadcast(FLOATS, 0.49999999f);
        FloatVector c3 = FloatVector.broadcast(FLOATS, 0.16666542f);
        FloatVector c4 = FloatVector.broadcast(FLOATS, 0.04166720f);
        FloatVector c5 = FloatVector.broadcast(FLOATS, 0.00836665f);
        FloatVector c6 = FloatVector.broadcast(FLOATS, 0.00138825f);
        FloatVector minusLn2 = FloatVector.broadcast(FLOATS, -0.69314718f);
        FloatVector low = FloatVector.broadcast(FLOATS, -60f);
        FloatVector high = FloatVector.broadcast(FLOATS, highest);
        for (int k = 0; k < length; k += Lanes.COUNT) {
            FloatVector u = FloatVector.fromArray(FLOATS, h, Lanes.FIRST + k)
                    .sub(FloatVector.fromArray(FLOATS, s, from + k).add(FloatVector.fromArray(FLOATS, v, from + k)));
            u.intoArray(t, Lanes.FIRST + k);
            u = u.blend(low, u.compare(VectorOperators.LT, low)).blend(high, u.compare(VectorOperators.GT, high));
            FloatVector rounded = u.mul(1.44269504f).add(ROUNDER);
            FloatVector f = rounded.sub(ROUNDER).fma(minusLn2, u);
            FloatVector power = rounded.reinterpretAsInts()
                    .add(127)
                    .lanewise(VectorOperators.LSHL, 23)
                    .reinterpretAsFloats();
            c6.fma(f, c5)
                    .fma(f, c4)
                    .fma(f, c3)
                    .fma(f, c2)
                    .fma(f.mul(f), f)
                    .fma(power, power.sub(1))
                    .intoArray(excess, Lanes.FIRST + k);
        }
    }

    /**
     * Writes g − 1 − h, where g − 1 is {@code excess}, plus the series of t between 0 and {@code linearFrom}, plus a line
     * beyond. The series' coefficients stand highest first. Also lowers {@code core} to 1 − g.
     */
    public static void closure(
            float[] h,
            float[] t,
            float[] excess,
            float[] series,
            float linearFrom,
            float slope,
            float[] residual,
            int to,
            float[] core,
            int coreFrom,
            int length) {
        FloatVector line = FloatVector.broadcast(FLOATS, slope);
        int capBits = Float.floatToRawIntBits(linearFrom);
        for (int k = 0; k < length; k += Lanes.COUNT) {
            // Floats that are not negative order like their bits, and the others have negative bits.
            IntVector positive = FloatVector.fromArray(FLOATS, t, Lanes.FIRST + k)
                    .reinterpretAsInts()
                    .max(0);
            FloatVector capped = positive.min(capBits).reinterpretAsFloats();
            FloatVector sum = FloatVector.zero(FLOATS);
            for (float coefficient : series) {
                sum = capped.fma(sum, capped.mul(coefficient));
            }
            FloatVector below = FloatVector.fromArray(FLOATS, excess, Lanes.FIRST + k);
            positive.reinterpretAsFloats()
                    .sub(capped)
                    .fma(line, below.add(sum))
                    .sub(FloatVector.fromArray(FLOATS, h, Lanes.FIRST + k))
                    .intoArray(residual, to + k);
            below.mul(-1)
                    .reinterpretAsInts()
                    .max(0)
                    .min(FloatVector.fromArray(FLOATS, core, coreFrom + k).reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(core, coreFrom + k);
        }
    }

    /** Writes g′ (v + h − s) − h, the residual of the temperature derivative, and lowers {@code core} to 1 − g′. */
    public static void linearClosure(
            float[] h,
            float[] s,
            float[] v,
            float[] slopes,
            float[] residual,
            int from,
            float[] core,
            int coreFrom,
            int length) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        for (int k = 0; k < length; k += Lanes.COUNT) {
            FloatVector total = FloatVector.fromArray(FLOATS, h, Lanes.FIRST + k);
            FloatVector slope = FloatVector.fromArray(FLOATS, slopes, from + k);
            FloatVector.fromArray(FLOATS, v, from + k)
                    .sub(FloatVector.fromArray(FLOATS, s, from + k))
                    .add(total)
                    .mul(slope)
                    .sub(total)
                    .intoArray(residual, from + k);
            one.sub(slope)
                    .reinterpretAsInts()
                    .max(0)
                    .min(FloatVector.fromArray(FLOATS, core, coreFrom + k).reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(core, coreFrom + k);
        }
    }

    /**
     * One stage of {@link Transposer}, for {@link Lanes#COUNT} rows. Lanes whose entry of {@code upper} is positive change places with the lanes {@code distance} before them in the row {@code distance} further on.
     */
    static void exchange(
            float[] source,
            int from,
            int stride,
            int columns,
            int distance,
            float[] upper,
            float[] target,
            int to,
            int targetStride,
            int blockStride) {
        VectorMask<Float> moved =
                FloatVector.fromArray(FLOATS, upper, 0).compare(VectorOperators.GT, FloatVector.zero(FLOATS));
        for (int row = 0; row < Lanes.COUNT; row = (row + distance + 1) & ~distance) {
            int first = from + row * stride;
            int second = first + distance * stride;
            int out = to + row * targetStride;
            int further = distance * targetStride;
            // The test for inequality keeps the compiler from unrolling so short a loop.
            for (int end = first + columns;
                    first != end;
                    first += Lanes.COUNT, second += Lanes.COUNT, out += blockStride) {
                FloatVector.fromArray(FLOATS, source, first)
                        .blend(FloatVector.fromArray(FLOATS, source, second - distance), moved)
                        .intoArray(target, out);
                FloatVector.fromArray(FLOATS, source, first + distance)
                        .blend(FloatVector.fromArray(FLOATS, source, second), moved)
                        .intoArray(target, out + further);
            }
        }
    }
}
