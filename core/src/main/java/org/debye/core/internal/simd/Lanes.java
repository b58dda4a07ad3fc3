package org.debye.core.internal.simd;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector shape of this machine.
 *
 * <p>Kernels never pass vectors to methods of ours: if the JIT does not inline such a call, every vector is boxed.
 * They also avoid float {@code reduceLanes}, {@code EXP} and {@code LOG}, whose bits change once the code is compiled.
 * A vector that is carried round a loop should be an argument, not a receiver: the JIT does not know its exact class.
 */
public final class Lanes {
    /** The most lanes that are ever used. Arrays are padded to a multiple of it. */
    public static final int MOST = 16;

    /**
     * The first slot of every array. The launcher aligns objects to 64 bytes, and an array's header takes 16, so vectors from here on
     * do not straddle cache lines. That halves the time of a kernel that is bound by loads.
     */
    public static final int FIRST = 12;

    /** Tests may ask for a width that the machine lacks, which Java then emulates. */
    private static final int BITS = Integer.getInteger(
            "debye.vectorBits", Math.min(FloatVector.SPECIES_PREFERRED.vectorBitSize(), MOST * Float.SIZE));

    public static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, VectorShape.forBitSize(BITS));
    public static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    public static final int COUNT = FLOATS.length();

    static {
        // The launcher's options make the second run a profiled one.
        for (int run = 0; run < 2; run++) {
            PrimingKernels.run(FLOATS, new float[COUNT]);
        }
    }

    private Lanes() {}

    /** Sums the lanes of the {@code vector}-th vector in an array, in a fixed order. */
    public static double sum(float[] stored, int vector) {
        double sum = 0;
        for (int lane = vector * COUNT; lane < (vector + 1) * COUNT; lane += 2) {
            sum += stored[lane] + stored[lane + 1];
        }
        return sum;
    }
}
