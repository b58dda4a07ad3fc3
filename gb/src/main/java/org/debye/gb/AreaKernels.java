package org.debye.gb;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.debye.core.internal.simd.Lanes;

/** Dots on a unit sphere against the caps that neighbours cover. A cap is an axis, and the product with it above which a dot is covered. */
final class AreaKernels {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;

    private AreaKernels() {}

    /** Sets the sign bit of each dot under a cap. Takes two vectors at a time, and lists and counts the pairs with a dot in the open. */
    static int cover(float[][] dots, int size, float[] caps, int from, int to, float[] signs, int[] open) {
        int found = 0;
        for (int at = 0; at < size; at += 2 * Lanes.COUNT) {
            open[found] = at;
            found += coverPair(dots[0], dots[1], dots[2], at, caps, from, to, signs);
        }
        return found;
    }

    private static int coverPair(
            float[] xs, float[] ys, float[] zs, int at, float[] caps, int from, int to, float[] signs) {
        int next = at + Lanes.COUNT;
        IntVector first = FloatVector.zero(FLOATS).reinterpretAsInts();
        IntVector second = first;
        FloatVector x = FloatVector.fromArray(FLOATS, xs, at);
        FloatVector y = FloatVector.fromArray(FLOATS, ys, at);
        FloatVector z = FloatVector.fromArray(FLOATS, zs, at);
        FloatVector nextX = FloatVector.fromArray(FLOATS, xs, next);
        FloatVector nextY = FloatVector.fromArray(FLOATS, ys, next);
        FloatVector nextZ = FloatVector.fromArray(FLOATS, zs, next);
        for (int cap = 4 * from; cap < 4 * to; cap += 4) {
            FloatVector a = FloatVector.broadcast(FLOATS, caps[cap]);
            FloatVector b = FloatVector.broadcast(FLOATS, caps[cap + 1]);
            FloatVector c = FloatVector.broadcast(FLOATS, caps[cap + 2]);
            FloatVector limit = FloatVector.broadcast(FLOATS, caps[cap + 3]);
            first = limit.sub(x.fma(a, y.fma(b, z.mul(c)))).reinterpretAsInts().or(first);
            second = limit.sub(nextX.fma(a, nextY.fma(b, nextZ.mul(c))))
                    .reinterpretAsInts()
                    .or(second);
        }
        IntVector none = FloatVector.zero(FLOATS).reinterpretAsInts();
        none.or(first).reinterpretAsFloats().intoArray(signs, at);
        none.or(second).reinterpretAsFloats().intoArray(signs, next);
        return ~none.or(first).and(second).reduceLanes(VectorOperators.AND) >>> 31;
    }

    /** Writes how many caps cover each dot of one vector. */
    static void count(float[][] dots, int at, float[] caps, int from, int to, int[] counts) {
        FloatVector x = FloatVector.fromArray(FLOATS, dots[0], at);
        FloatVector y = FloatVector.fromArray(FLOATS, dots[1], at);
        FloatVector z = FloatVector.fromArray(FLOATS, dots[2], at);
        IntVector count = IntVector.zero(Lanes.INTS);
        for (int cap = 4 * from; cap < 4 * to; cap += 4) {
            FloatVector along = x.fma(
                    FloatVector.broadcast(FLOATS, caps[cap]),
                    y.fma(FloatVector.broadcast(FLOATS, caps[cap + 1]), z.mul(caps[cap + 2])));
            count = FloatVector.broadcast(FLOATS, caps[cap + 3])
                    .sub(along)
                    .reinterpretAsInts()
                    .lanewise(VectorOperators.LSHR, 31)
                    .add(count);
        }
        count.intoArray(counts, at);
    }

    /** Leaves in {@code sums} the lanes of the sum of the weights of the dots that a cap covers. */
    static void weigh(float[][] dots, float[] weights, float[] caps, int cap, float[] sums) {
        FloatVector axisX = FloatVector.broadcast(FLOATS, caps[4 * cap]);
        FloatVector axisY = FloatVector.broadcast(FLOATS, caps[4 * cap + 1]);
        FloatVector cos = FloatVector.broadcast(FLOATS, caps[4 * cap + 3]);
        float axisZ = caps[4 * cap + 2];
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int at = 0; at < weights.length; at += Lanes.COUNT) {
            FloatVector along = FloatVector.fromArray(FLOATS, dots[0], at)
                    .fma(
                            axisX,
                            FloatVector.fromArray(FLOATS, dots[1], at)
                                    .fma(
                                            axisY,
                                            FloatVector.fromArray(FLOATS, dots[2], at)
                                                    .mul(axisZ)));
            sum = cos.sub(along)
                    .reinterpretAsInts()
                    .lanewise(VectorOperators.ASHR, 31)
                    .and(FloatVector.fromArray(FLOATS, weights, at).reinterpretAsInts())
                    .reinterpretAsFloats()
                    .add(sum);
        }
        sum.intoArray(sums, 0);
    }
}
