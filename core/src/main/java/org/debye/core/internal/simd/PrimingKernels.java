package org.debye.core.internal.simd;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Runs each kind of vector operation before any thread may use one. Threads that enter a kernel together, while Java's vector classes are still
 * being set up, get it compiled with no profile of those classes, and it then boxes its vectors for good.
 */
final class PrimingKernels {
    private PrimingKernels() {}

    static void run(VectorSpecies<Float> species, float[] scratch) {
        FloatVector x = FloatVector.fromArray(species, scratch, 0).add(FloatVector.broadcast(species, 1));
        FloatVector y = x.fma(x, x).mul(2).sqrt();
        IntVector bits = y.reinterpretAsInts().lanewise(VectorOperators.ASHR, 1);
        bits.sub(bits).and(1).reinterpretAsFloats().intoArray(scratch, 0);
    }
}
