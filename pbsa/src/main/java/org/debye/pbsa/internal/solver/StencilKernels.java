package org.debye.pbsa.internal.solver;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.debye.core.internal.simd.Lanes;

/** The vector loops of {@link Stencil}. {@link PlainSweeps} has their twins. */
final class StencilKernels {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;

    private StencilKernels() {}

    static void relax(Stencil stencil, Stencil.Neighbours to, int from, int end, float[] source, float[] x) {
        float[] gx = stencil.conductance[0];
        float[] gy = stencil.conductance[1];
        float[] gz = stencil.conductance[2];
        float[] inverse = stencil.inverseDiagonal;
        int east = to.east();
        int west = to.west();
        int north = to.north();
        int south = to.south();
        int top = to.top();
        int bottom = to.bottom();
        for (int a = from; a < end; a += Lanes.COUNT) {
            FloatVector sum = FloatVector.fromArray(FLOATS, source, a);
            sum = FloatVector.fromArray(FLOATS, gx, a).fma(FloatVector.fromArray(FLOATS, x, a + east), sum);
            sum = FloatVector.fromArray(FLOATS, gx, a + west).fma(FloatVector.fromArray(FLOATS, x, a + west), sum);
            sum = FloatVector.fromArray(FLOATS, gy, a).fma(FloatVector.fromArray(FLOATS, x, a + north), sum);
            sum = FloatVector.fromArray(FLOATS, gy, a + south).fma(FloatVector.fromArray(FLOATS, x, a + south), sum);
            sum = FloatVector.fromArray(FLOATS, gz, a).fma(FloatVector.fromArray(FLOATS, x, a + top), sum);
            sum = FloatVector.fromArray(FLOATS, gz, a + bottom).fma(FloatVector.fromArray(FLOATS, x, a + bottom), sum);
            sum.mul(FloatVector.fromArray(FLOATS, inverse, a)).intoArray(x, a);
        }
    }

    /** Differences come first: a rounded diagonal would act like a trace of salt. */
    static void outflow(Stencil stencil, Stencil.Neighbours to, int from, int end, float[] x, float[] out) {
        float[] gx = stencil.conductance[0];
        float[] gy = stencil.conductance[1];
        float[] gz = stencil.conductance[2];
        float[] leak = stencil.leak;
        int east = to.east();
        int west = to.west();
        int north = to.north();
        int south = to.south();
        int top = to.top();
        int bottom = to.bottom();
        for (int a = from; a < end; a += Lanes.COUNT) {
            FloatVector own = FloatVector.fromArray(FLOATS, x, a);
            FloatVector sum = own.mul(FloatVector.fromArray(FLOATS, leak, a));
            sum = FloatVector.fromArray(FLOATS, gx, a).fma(own.sub(FloatVector.fromArray(FLOATS, x, a + east)), sum);
            sum = FloatVector.fromArray(FLOATS, gx, a + west)
                    .fma(own.sub(FloatVector.fromArray(FLOATS, x, a + west)), sum);
            sum = FloatVector.fromArray(FLOATS, gy, a).fma(own.sub(FloatVector.fromArray(FLOATS, x, a + north)), sum);
            sum = FloatVector.fromArray(FLOATS, gy, a + south)
                    .fma(own.sub(FloatVector.fromArray(FLOATS, x, a + south)), sum);
            sum = FloatVector.fromArray(FLOATS, gz, a).fma(own.sub(FloatVector.fromArray(FLOATS, x, a + top)), sum);
            sum = FloatVector.fromArray(FLOATS, gz, a + bottom)
                    .fma(own.sub(FloatVector.fromArray(FLOATS, x, a + bottom)), sum);
            sum.intoArray(out, a);
        }
    }

    static void dot(int from, int end, float[] x, float[] y, float[] lanes) {
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int a = from; a < end; a += Lanes.COUNT) {
            sum = FloatVector.fromArray(FLOATS, x, a).fma(FloatVector.fromArray(FLOATS, y, a), sum);
        }
        sum.intoArray(lanes, 0);
    }

    static void addScaled(int from, int end, float[] x, float factor, float[] y, float[] out) {
        FloatVector scale = FloatVector.broadcast(FLOATS, factor);
        for (int a = from; a < end; a += Lanes.COUNT) {
            FloatVector.fromArray(FLOATS, y, a)
                    .fma(scale, FloatVector.fromArray(FLOATS, x, a))
                    .intoArray(out, a);
        }
    }

    static void multiply(int from, int end, float[] x, float[] y, float[] out) {
        for (int a = from; a < end; a += Lanes.COUNT) {
            FloatVector.fromArray(FLOATS, x, a)
                    .mul(FloatVector.fromArray(FLOATS, y, a))
                    .intoArray(out, a);
        }
    }
}
