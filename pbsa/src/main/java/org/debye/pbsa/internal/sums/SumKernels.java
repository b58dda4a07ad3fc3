package org.debye.pbsa.internal.sums;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.debye.core.internal.simd.Lanes;

/** The vector loops of the pair terms, with targets in the lanes. Positive floats order like their bits. */
final class SumKernels {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;

    private static final int FIELD = Lanes.MOST;

    private SumKernels() {}

    /**
     * See {@link FaceCoulomb}. The face's normal is the axis {@code a}; {@code b} and {@code c} lie across it. Each sum is named for its
     * term: xx5 is Σ q x²/r⁵.
     */
    static void face(
            float[] targets, int a, int b, int c, int floorBits, float[] sources, int from, int end, float[] sums) {
        FloatVector x = FloatVector.fromArray(FLOATS, targets, a * FIELD);
        FloatVector y = FloatVector.fromArray(FLOATS, targets, b * FIELD);
        FloatVector z = FloatVector.fromArray(FLOATS, targets, c * FIELD);
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector plain1 = FloatVector.zero(FLOATS);
        FloatVector plain3 = plain1;
        FloatVector x3 = plain1;
        FloatVector xx5 = plain1;
        FloatVector x5 = plain1;
        FloatVector xxx7 = plain1;
        FloatVector xyy7 = plain1;
        for (int s = from; s < end; s += 4) {
            FloatVector dx = x.sub(sources[s + a]);
            FloatVector dy = y.sub(sources[s + b]);
            FloatVector dz = z.sub(sources[s + c]);
            FloatVector yy = dy.mul(dy);
            FloatVector inverseSquared = one.div(dx.fma(dx, dz.fma(dz, yy))
                    .reinterpretAsInts()
                    .max(floorBits)
                    .reinterpretAsFloats());
            FloatVector inverse = inverseSquared.sqrt();
            FloatVector slant = dx.mul(inverseSquared);
            FloatVector direct = inverse.mul(sources[s + 3]);
            FloatVector first = direct.mul(slant);
            FloatVector second = first.mul(slant);
            FloatVector across = first.mul(inverseSquared);
            plain1 = direct.add(plain1);
            plain3 = direct.fma(inverseSquared, plain3);
            x3 = first.add(x3);
            xx5 = second.add(xx5);
            x5 = across.add(x5);
            xxx7 = second.fma(slant, xxx7);
            xyy7 = across.fma(yy.mul(inverseSquared), xyy7);
        }
        FloatVector offset = FloatVector.fromArray(FLOATS, targets, 3 * FIELD);
        FloatVector spreadY = FloatVector.fromArray(FLOATS, targets, 4 * FIELD);
        FloatVector spreadZ = FloatVector.fromArray(FLOATS, targets, 5 * FIELD);
        FloatVector third = FloatVector.broadcast(FLOATS, -2.5f)
                .fma(xxx7, FloatVector.broadcast(FLOATS, 1.5f).mul(x5));
        FloatVector second = FloatVector.broadcast(FLOATS, 1.5f)
                .fma(xx5, FloatVector.broadcast(FLOATS, -0.5f).mul(plain3));
        third.fma(offset, second).mul(offset).sub(x3).fma(offset, plain1).intoArray(sums, 0);
        spreadZ.mul(4)
                .sub(spreadY)
                .mul(0.2f)
                .fma(x5, spreadY.sub(spreadZ).fma(xyy7, spreadZ.mul(-1).fma(xxx7, x3)))
                .intoArray(sums, FIELD);
    }

    /** Σ q/r alone. */
    static void potential(float[] targets, int floorBits, float[] sources, int from, int end, float[] sums) {
        FloatVector x = FloatVector.fromArray(FLOATS, targets, 0);
        FloatVector y = FloatVector.fromArray(FLOATS, targets, FIELD);
        FloatVector z = FloatVector.fromArray(FLOATS, targets, 2 * FIELD);
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int s = from; s < end; s += 4) {
            FloatVector dx = x.sub(sources[s]);
            FloatVector dy = y.sub(sources[s + 1]);
            FloatVector dz = z.sub(sources[s + 2]);
            sum = FloatVector.broadcast(FLOATS, sources[s + 3])
                    .div(dz.fma(dz, dy.fma(dy, dx.mul(dx)))
                            .reinterpretAsInts()
                            .max(floorBits)
                            .reinterpretAsFloats()
                            .sqrt())
                    .add(sum);
        }
        sum.intoArray(sums, 0);
    }

    /** See {@link PointCoulomb}. */
    static void point(float[] targets, int floorBits, float[] sources, int from, int end, float[] sums) {
        FloatVector x = FloatVector.fromArray(FLOATS, targets, 0);
        FloatVector y = FloatVector.fromArray(FLOATS, targets, FIELD);
        FloatVector z = FloatVector.fromArray(FLOATS, targets, 2 * FIELD);
        FloatVector potential = FloatVector.zero(FLOATS);
        FloatVector fieldX = FloatVector.zero(FLOATS);
        FloatVector fieldY = FloatVector.zero(FLOATS);
        FloatVector fieldZ = FloatVector.zero(FLOATS);
        for (int s = from; s < end; s += 4) {
            FloatVector dx = x.sub(sources[s]);
            FloatVector dy = y.sub(sources[s + 1]);
            FloatVector dz = z.sub(sources[s + 2]);
            FloatVector squared = dz.fma(dz, dy.fma(dy, dx.mul(dx)))
                    .reinterpretAsInts()
                    .max(floorBits)
                    .reinterpretAsFloats();
            FloatVector inverse = FloatVector.broadcast(FLOATS, 1).div(squared.sqrt());
            FloatVector direct = inverse.mul(sources[s + 3]);
            FloatVector cubed = direct.mul(inverse).mul(inverse);
            potential = direct.add(potential);
            fieldX = cubed.fma(dx, fieldX);
            fieldY = cubed.fma(dy, fieldY);
            fieldZ = cubed.fma(dz, fieldZ);
        }
        potential.intoArray(sums, 0);
        fieldX.intoArray(sums, FIELD);
        fieldY.intoArray(sums, 2 * FIELD);
        fieldZ.intoArray(sums, 3 * FIELD);
    }

    /** See {@link DispersionFlux}. */
    static void dispersion(float[] targets, float[] sources, int from, int end, float[] sums) {
        FloatVector x = FloatVector.fromArray(FLOATS, targets, 0);
        FloatVector y = FloatVector.fromArray(FLOATS, targets, FIELD);
        FloatVector z = FloatVector.fromArray(FLOATS, targets, 2 * FIELD);
        FloatVector normalX = FloatVector.fromArray(FLOATS, targets, 3 * FIELD);
        FloatVector normalY = FloatVector.fromArray(FLOATS, targets, 4 * FIELD);
        FloatVector normalZ = FloatVector.fromArray(FLOATS, targets, 5 * FIELD);
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int s = from; s < end; s += DispersionFlux.SOURCE_WIDTH) {
            FloatVector dx = x.sub(sources[s]);
            FloatVector dy = y.sub(sources[s + 1]);
            FloatVector dz = z.sub(sources[s + 2]);
            FloatVector squared = dz.fma(dz, dy.fma(dy, dx.fma(dx, FloatVector.broadcast(FLOATS, 1e-4f * 1e-4f))));
            FloatVector third = FloatVector.broadcast(FLOATS, 1).div(squared.mul(squared.sqrt()));
            // Within the core, W is constant but for the flat well.
            FloatVector held = third.reinterpretAsInts()
                    .min(Float.floatToRawIntBits(1 / sources[s + 5]))
                    .reinterpretAsFloats();
            FloatVector tail =
                    held.mul(held).mul(sources[s + 3]).sub(sources[s + 4]).mul(held);
            IntVector excess = FloatVector.broadcast(FLOATS, 1)
                    .sub(third.mul(sources[s + 5]))
                    .reinterpretAsInts();
            FloatVector well =
                    excess.and(excess.lanewise(VectorOperators.ASHR, 31)).reinterpretAsFloats();
            sum = tail.fma(third, well.mul(sources[s + 6])).fma(dz.fma(normalZ, dy.fma(normalY, dx.mul(normalX))), sum);
        }
        sum.intoArray(sums, 0);
    }
}
