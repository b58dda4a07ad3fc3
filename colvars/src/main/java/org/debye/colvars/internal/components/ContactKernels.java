package org.debye.colvars.internal.components;

import static org.debye.core.internal.simd.Lanes.COUNT;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.debye.core.internal.simd.Lanes;

/** One row of {@link VectorContacts}. Totals are left as lanes in {@code sums}. */
final class ContactKernels {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;

    /** Adding this and taking it off again rounds a float to a whole number. */
    private static final float ROUNDER = 0x1.8p23f;

    private ContactKernels() {}

    /** The shortest differences along one axis, whose squares are added up. An edge of 0 is no cell. */
    static void spans(int from, int to, float[] columns, float row, float edge, float[] spans, float[] squares) {
        float perEdge = edge > 0 ? 1 / edge : 0;
        for (int j = from; j < to; j += COUNT) {
            FloatVector plain = FloatVector.fromArray(FLOATS, columns, j).sub(row);
            FloatVector span =
                    plain.sub(plain.mul(perEdge).add(ROUNDER).sub(ROUNDER).mul(edge));
            span.intoArray(spans, j);
            span.fma(span, FloatVector.fromArray(FLOATS, squares, j)).intoArray(squares, j);
        }
    }

    /** Horner's rule for the longer geometric sum passes through the shorter. */
    static void contacts(
            int from,
            int to,
            float[] squares,
            float[] weights,
            int a,
            int b,
            float cap,
            float floor,
            float[] slopes,
            float[] sums) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector total = FloatVector.zero(FLOATS);
        for (int j = from; j < to; j += COUNT) {
            FloatVector t = FloatVector.fromArray(FLOATS, squares, j).min(cap);
            FloatVector above = one;
            FloatVector aboveSlope = FloatVector.zero(FLOATS);
            for (int k = 1; k < a; k++) {
                aboveSlope = t.fma(aboveSlope, above);
                above = t.fma(above, one);
            }
            FloatVector below = above;
            FloatVector belowSlope = aboveSlope;
            for (int k = a; k < b; k++) {
                belowSlope = t.fma(belowSlope, below);
                below = t.fma(below, one);
            }
            FloatVector inverse = FloatVector.fromArray(FLOATS, weights, j).div(below);
            FloatVector ratio = inverse.mul(above);
            total = ratio.sub(floor).max(0).add(total);
            ratio.mul(belowSlope)
                    .sub(aboveSlope)
                    .mul(inverse)
                    .neg()
                    .blend(0, ratio.lt(floor))
                    .intoArray(slopes, j);
        }
        total.intoArray(sums, 0);
    }

    static void pull(int from, int to, float[] slopes, float[] spans, float[] gradient, float[] sums) {
        FloatVector total = FloatVector.zero(FLOATS);
        for (int j = from; j < to; j += COUNT) {
            FloatVector pull = FloatVector.fromArray(FLOATS, slopes, j).mul(FloatVector.fromArray(FLOATS, spans, j));
            pull.add(FloatVector.fromArray(FLOATS, gradient, j)).intoArray(gradient, j);
            total = pull.add(total);
        }
        total.intoArray(sums, 0);
    }
}
