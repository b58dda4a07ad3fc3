package org.debye.core.internal.simd;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static org.debye.core.internal.simd.Lanes.FLOATS;
import static org.debye.core.internal.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** Sets a few rows' atoms against the spheres of many columns. */
final class ZoneKernels {
    // The kinds of column. One on the rim may hold a pair beyond it.
    static final int NEAR = 0;
    static final int NEAR_ON_RIM = 1;
    static final int FAR = 2;
    static final int FAR_ON_RIM = 3;
    static final int BEYOND_REACH = 4;

    private ZoneKernels() {}

    /**
     * Takes one row's atom into the bits of each sphere's least gap to an atom, over that atom's size, and of the greatest distance from its
     * centre to one.
     */
    static void measure(
            AtomBlocks blocks, int row, int from, int to, float perRowSize, int[] leastGaps, int[] furthest) {
        ColumnBounds spheres = blocks.spheres;
        FloatVector x = FloatVector.broadcast(FLOATS, blocks.x[row]);
        FloatVector y = FloatVector.broadcast(FLOATS, blocks.y[row]);
        FloatVector z = FloatVector.broadcast(FLOATS, blocks.z[row]);
        for (int at = from; at < to; at += Lanes.COUNT) {
            FloatVector dx = FloatVector.fromArray(FLOATS, spheres.x, at).sub(x);
            FloatVector dy = FloatVector.fromArray(FLOATS, spheres.y, at).sub(y);
            FloatVector dz = FloatVector.fromArray(FLOATS, spheres.z, at).sub(z);
            FloatVector d = dz.fma(dz, dy.fma(dy, dx.mul(dx))).sqrt();
            d.sub(FloatVector.fromArray(FLOATS, spheres.radius, at))
                    .mul(perRowSize)
                    .reinterpretAsInts()
                    .min(IntVector.fromArray(INTS, leastGaps, at))
                    .intoArray(leastGaps, at);
            d.reinterpretAsInts().max(IntVector.fromArray(INTS, furthest, at)).intoArray(furthest, at);
        }
    }

    /** Writes each column's kind over its least gap. */
    static void classify(
            ColumnBounds spheres, int from, int to, Zones zones, float[] sizes, int[] leastGaps, int[] furthest) {
        float near = zones.near();
        float rim = zones.rim();
        float reach = zones.reach();
        for (int at = from; at < to; at += Lanes.COUNT) {
            FloatVector nearest = IntVector.fromArray(INTS, leastGaps, at).reinterpretAsFloats();
            FloatVector size = FloatVector.fromArray(FLOATS, sizes, at);
            IntVector onRim = IntVector.fromArray(INTS, furthest, at)
                    .reinterpretAsFloats()
                    .add(FloatVector.fromArray(FLOATS, spheres.radius, at))
                    .sub(rim)
                    .reinterpretAsInts()
                    .lanewise(ASHR, 31)
                    .add(1);
            IntVector far = size.mul(near)
                    .sub(nearest)
                    .reinterpretAsInts()
                    .lanewise(ASHR, 31)
                    .and(FAR);
            IntVector beyond = size.mul(reach)
                    .sub(nearest)
                    .reinterpretAsInts()
                    .lanewise(ASHR, 31)
                    .and(BEYOND_REACH);
            onRim.add(far).max(beyond).intoArray(leastGaps, at);
        }
    }
}
