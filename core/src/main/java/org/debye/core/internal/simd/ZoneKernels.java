package org.debye.core.internal.simd;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static org.debye.core.internal.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** Sets a few rows' atoms against the spheres of many columns. */
final class ZoneKernels {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;

    // The kinds of column. One on the rim may hold a pair beyond it.
    static final int NEAR = 0;
    static final int NEAR_ON_RIM = 1;
    static final int FAR = 2;
    static final int FAR_ON_RIM = 3;
    static final int BEYOND_REACH = 4;

    private ZoneKernels() {}

    /**
     * For one vector of spheres, from {@code at} on, writes the bits of the least gap to a row's atom over that atom's size, and of the greatest
     * distance from their centres to one.
     */
    static void measure(
            AtomBlocks blocks, int rows, int rowEnd, int at, float[] perRowSize, int[] leastGaps, int[] furthest) {
        FloatVector x = FloatVector.fromArray(FLOATS, blocks.spheres.x, at);
        FloatVector y = FloatVector.fromArray(FLOATS, blocks.spheres.y, at);
        FloatVector z = FloatVector.fromArray(FLOATS, blocks.spheres.z, at);
        FloatVector radius = FloatVector.fromArray(FLOATS, blocks.spheres.radius, at);
        IntVector least = IntVector.broadcast(INTS, Float.floatToRawIntBits(Float.MAX_VALUE));
        IntVector most = IntVector.zero(INTS);
        for (int i = rows; i < rowEnd; i++) {
            FloatVector dx = x.sub(blocks.x[i]);
            FloatVector dy = y.sub(blocks.y[i]);
            FloatVector dz = z.sub(blocks.z[i]);
            FloatVector d = dz.fma(dz, dy.fma(dy, dx.mul(dx))).sqrt();
            least = d.sub(radius).mul(perRowSize[i]).reinterpretAsInts().min(least);
            most = d.reinterpretAsInts().max(most);
        }
        // Not receivers, or they would be boxed.
        IntVector.zero(INTS).or(least).intoArray(leastGaps, at);
        IntVector.zero(INTS).or(most).intoArray(furthest, at);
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
