package org.debye.rism.internal.sums;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.debye.core.internal.simd.Lanes;

/** The loops of {@link TileSums}, with grid points or nodes in the lanes. Floats that are not negative order like their bits. */
final class TileKernels {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;

    /** A source's numbers: x, y, z, strength and squared size. */
    static final int SOURCE = 5;

    private static final int PLATEAU = Float.floatToRawIntBits((float) (GridSums.PLATEAU * GridSums.PLATEAU));
    private static final int DEEPEST_OVERLAP = Float.floatToRawIntBits((float) Spheres.DEEPEST_OVERLAP);
    private static final int NEAREST = Float.floatToRawIntBits((float) (Spheres.NEAREST * Spheres.NEAREST));
    private static final int LARGEST_EXPONENT = Float.floatToRawIntBits(60f);
    private static final float ROUNDER = 12582912f;

    private TileKernels() {}

    static void lennardJones(
            float[][] targets, int at, float[] sources, int count, float cutoffSquared, float[] values) {
        FloatVector x = FloatVector.fromArray(FLOATS, targets[0], at);
        FloatVector y = FloatVector.fromArray(FLOATS, targets[1], at);
        FloatVector z = FloatVector.fromArray(FLOATS, targets[2], at);
        FloatVector sum = FloatVector.fromArray(FLOATS, values, at);
        int cutoff = Float.floatToRawIntBits(cutoffSquared);
        for (int s = 0; s < SOURCE * count; s += SOURCE) {
            FloatVector dx = x.sub(sources[s]);
            FloatVector dy = y.sub(sources[s + 1]);
            FloatVector dz = z.sub(sources[s + 2]);
            FloatVector squared = dz.fma(dz, dy.fma(dy, dx.mul(dx)));
            FloatVector ratio = FloatVector.broadcast(FLOATS, sources[s + 4])
                    .div(squared)
                    .reinterpretAsInts()
                    .min(DEEPEST_OVERLAP)
                    .and(squared.reinterpretAsInts().sub(cutoff).lanewise(VectorOperators.ASHR, 31))
                    .reinterpretAsFloats();
            FloatVector sixth = ratio.mul(ratio).mul(ratio);
            sum = sixth.sub(2).fma(sixth.mul(sources[s + 3]), sum);
        }
        sum.intoArray(values, at);
    }

    static void coulomb(float[][] targets, int at, float[] sources, int count, float[] values) {
        FloatVector x = FloatVector.fromArray(FLOATS, targets[0], at);
        FloatVector y = FloatVector.fromArray(FLOATS, targets[1], at);
        FloatVector z = FloatVector.fromArray(FLOATS, targets[2], at);
        FloatVector sum = FloatVector.fromArray(FLOATS, values, at);
        for (int s = 0; s < SOURCE * count; s += SOURCE) {
            FloatVector dx = x.sub(sources[s]);
            FloatVector dy = y.sub(sources[s + 1]);
            FloatVector dz = z.sub(sources[s + 2]);
            FloatVector d = dz.fma(dz, dy.fma(dy, dx.mul(dx)))
                    .reinterpretAsInts()
                    .max(PLATEAU)
                    .reinterpretAsFloats()
                    .sqrt();
            sum = FloatVector.broadcast(FLOATS, sources[s + 3]).div(d).add(sum);
        }
        sum.intoArray(values, at);
    }

    static void screened(float[][] targets, int at, float[] sources, int count, float kappa, float[] values) {
        FloatVector x = FloatVector.fromArray(FLOATS, targets[0], at);
        FloatVector y = FloatVector.fromArray(FLOATS, targets[1], at);
        FloatVector z = FloatVector.fromArray(FLOATS, targets[2], at);
        FloatVector sum = FloatVector.fromArray(FLOATS, values, at);
        // The minimax polynomial of 2⁻ᵘ for |u| ≤ ½.
        FloatVector c0 = FloatVector.broadcast(FLOATS, 1.00000007f);
        FloatVector c1 = FloatVector.broadcast(FLOATS, -0.69314697f);
        FloatVector c2 = FloatVector.broadcast(FLOATS, 0.24022120f);
        FloatVector c3 = FloatVector.broadcast(FLOATS, -0.05550713f);
        FloatVector c4 = FloatVector.broadcast(FLOATS, 0.00967554f);
        FloatVector c5 = FloatVector.broadcast(FLOATS, -0.00132765f);
        float halvings = kappa * 1.44269504f;
        for (int s = 0; s < SOURCE * count; s += SOURCE) {
            FloatVector dx = x.sub(sources[s]);
            FloatVector dy = y.sub(sources[s + 1]);
            FloatVector dz = z.sub(sources[s + 2]);
            FloatVector d = dz.fma(dz, dy.fma(dy, dx.mul(dx)))
                    .reinterpretAsInts()
                    .max(PLATEAU)
                    .reinterpretAsFloats()
                    .sqrt();
            FloatVector exponent =
                    d.mul(halvings).reinterpretAsInts().min(LARGEST_EXPONENT).reinterpretAsFloats();
            FloatVector rounded = exponent.add(ROUNDER);
            FloatVector u = exponent.sub(rounded.sub(ROUNDER));
            sum = c5.fma(u, c4)
                    .fma(u, c3)
                    .fma(u, c2)
                    .fma(u, c1)
                    .fma(u, c0)
                    .reinterpretAsInts()
                    .sub(rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, 23))
                    .reinterpretAsFloats()
                    .fma(FloatVector.broadcast(FLOATS, sources[s + 3]).div(d), sum);
        }
        sum.intoArray(values, at);
    }

    /** Leaves the lanes of Σ weight × (target − source)/d³ along each axis in {@code sums}. */
    static void field(float[][] targets, float[] weights, float[] sources, int source, float[] sums) {
        FloatVector sumX = FloatVector.zero(FLOATS);
        FloatVector sumY = sumX;
        FloatVector sumZ = sumX;
        for (int at = Lanes.FIRST; at < weights.length; at += Lanes.COUNT) {
            FloatVector dx = FloatVector.fromArray(FLOATS, targets[0], at).sub(sources[source]);
            FloatVector dy = FloatVector.fromArray(FLOATS, targets[1], at).sub(sources[source + 1]);
            FloatVector dz = FloatVector.fromArray(FLOATS, targets[2], at).sub(sources[source + 2]);
            FloatVector squared = dz.fma(dz, dy.fma(dy, dx.mul(dx)))
                    .reinterpretAsInts()
                    .max(NEAREST)
                    .reinterpretAsFloats();
            FloatVector slope = FloatVector.fromArray(FLOATS, weights, at).div(squared.mul(squared.sqrt()));
            sumX = slope.fma(dx, sumX);
            sumY = slope.fma(dy, sumY);
            sumZ = slope.fma(dz, sumZ);
        }
        sumX.intoArray(sums, 0);
        sumY.intoArray(sums, Lanes.COUNT);
        sumZ.intoArray(sums, 2 * Lanes.COUNT);
    }

    /** The same with (s⁻¹² − s⁻⁶)/d² in place of 1/d³. */
    static void repulsion(
            float[][] targets, float[] weights, float[] sources, int source, float cutoffSquared, float[] sums) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector sumX = FloatVector.zero(FLOATS);
        FloatVector sumY = sumX;
        FloatVector sumZ = sumX;
        int cutoff = Float.floatToRawIntBits(cutoffSquared);
        for (int at = Lanes.FIRST; at < weights.length; at += Lanes.COUNT) {
            FloatVector dx = FloatVector.fromArray(FLOATS, targets[0], at).sub(sources[source]);
            FloatVector dy = FloatVector.fromArray(FLOATS, targets[1], at).sub(sources[source + 1]);
            FloatVector dz = FloatVector.fromArray(FLOATS, targets[2], at).sub(sources[source + 2]);
            IntVector squared =
                    dz.fma(dz, dy.fma(dy, dx.mul(dx))).reinterpretAsInts().max(NEAREST);
            FloatVector inverse = one.div(squared.reinterpretAsFloats());
            FloatVector ratio = inverse.mul(sources[source + 4])
                    .reinterpretAsInts()
                    .min(DEEPEST_OVERLAP)
                    .and(squared.sub(cutoff).lanewise(VectorOperators.ASHR, 31))
                    .reinterpretAsFloats();
            FloatVector sixth = ratio.mul(ratio).mul(ratio);
            FloatVector slope = FloatVector.fromArray(FLOATS, weights, at)
                    .mul(inverse)
                    .mul(sixth)
                    .mul(sixth.sub(one));
            sumX = slope.fma(dx, sumX);
            sumY = slope.fma(dy, sumY);
            sumZ = slope.fma(dz, sumZ);
        }
        sumX.intoArray(sums, 0);
        sumY.intoArray(sums, Lanes.COUNT);
        sumZ.intoArray(sums, 2 * Lanes.COUNT);
    }

    /** One vector of columns in four rows of a product. The rows of b and of the product are {@code width} apart. */
    static void fourRows(
            float[] a, int aFrom, int aStride, int depth, float[] b, int bFrom, int width, float[] out, int to) {
        FloatVector first = FloatVector.zero(FLOATS);
        FloatVector second = first;
        FloatVector third = first;
        FloatVector fourth = first;
        for (int k = 0; k < depth; k++) {
            FloatVector row = FloatVector.fromArray(FLOATS, b, bFrom + k * width);
            first = row.fma(FloatVector.broadcast(FLOATS, a[aFrom + k]), first);
            second = row.fma(FloatVector.broadcast(FLOATS, a[aFrom + aStride + k]), second);
            third = row.fma(FloatVector.broadcast(FLOATS, a[aFrom + 2 * aStride + k]), third);
            fourth = row.fma(FloatVector.broadcast(FLOATS, a[aFrom + 3 * aStride + k]), fourth);
        }
        first.intoArray(out, to);
        second.intoArray(out, to + width);
        third.intoArray(out, to + 2 * width);
        fourth.intoArray(out, to + 3 * width);
    }
}
