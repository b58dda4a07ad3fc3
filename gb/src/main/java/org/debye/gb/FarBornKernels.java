package org.debye.gb;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.debye.core.internal.simd.Columns;
import org.debye.core.internal.simd.Lanes;

/**
 * One row of generalized Born energies for pairs so far apart that f is nearly r. These need no root or division of their own, and the
 * greater part is the same for every species.
 *
 * <p>With z = 4RᵢRⱼ/r², 1/f = (1 − ψ)/r, where ψ = 1 − (1 + z exp(−1/z)/4)^−½. The energy is that at f = r, less ψ times a weight.
 */
final class FarBornKernels {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;

    /** From this r/√(RᵢRⱼ) on, z ≤ ⅓ and ψ ≤ 0.002, and these kernels are good to 1e-7. */
    static final float NEAR = (float) Math.sqrt(12);

    /** From here on, ψ is below 7e-8. */
    static final float OUTER = (float) Math.sqrt(48);

    /** exp(−x) is nothing beyond. */
    private static final float LARGEST_EXPONENT = 16;

    private FarBornKernels() {}

    /** Adds the lanes of Σ q (1 − ratio × exp(−κr))/r to {@code sums}, and writes each pair's weight. */
    static void screenedCoulomb(
            Columns columns,
            float[] r2,
            float[] inverse,
            float[] q,
            float ratio,
            float kappa,
            float[] weights,
            float[] sums) {
        // exp(−x) is this polynomial's eighth power to within 4e-6.
        FloatVector s0 = FloatVector.broadcast(FLOATS, 1);
        FloatVector s1 = FloatVector.broadcast(FLOATS, -0.124995281f * kappa);
        FloatVector s2 = FloatVector.broadcast(FLOATS, 0.00779916066f * kappa * kappa);
        FloatVector s3 = FloatVector.broadcast(FLOATS, -0.000315386821f * kappa * kappa * kappa);
        FloatVector s4 = FloatVector.broadcast(FLOATS, 7.43960361e-6f * kappa * kappa * kappa * kappa);
        FloatVector minusRatio = FloatVector.broadcast(FLOATS, -ratio);
        FloatVector fall = FloatVector.broadcast(FLOATS, -ratio * kappa);
        int furthest = Float.floatToRawIntBits(LARGEST_EXPONENT / kappa);
        FloatVector sum = FloatVector.fromArray(FLOATS, sums, 0);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector perDistance = FloatVector.fromArray(FLOATS, inverse, j);
            FloatVector r = FloatVector.fromArray(FLOATS, r2, j)
                    .mul(perDistance)
                    .reinterpretAsInts()
                    .min(furthest)
                    .reinterpretAsFloats();
            FloatVector decay = s4.fma(r, s3).fma(r, s2).fma(r, s1).fma(r, s0);
            decay = decay.mul(decay);
            decay = decay.mul(decay);
            decay = decay.mul(decay);
            FloatVector pair = decay.fma(minusRatio, s0).mul(perDistance);
            FloatVector charge = FloatVector.fromArray(FLOATS, q, j);
            sum = pair.fma(charge, sum);
            decay.fma(fall, pair).mul(charge).intoArray(weights, j);
        }
        sum.intoArray(sums, 0);
    }

    /** Leaves the lanes of Σ weight × ψ in {@code sums}. */
    static void correction(
            Columns columns, float[] inverseSquares, float[] weights, int row, float[] radii, float[] sums) {
        // The minimax polynomial of ψ's fourth root, in z/4.
        FloatVector c0 = FloatVector.broadcast(FLOATS, -1.43071573e-2f);
        FloatVector c1 = FloatVector.broadcast(FLOATS, -0.244796737f * 4);
        FloatVector c2 = FloatVector.broadcast(FLOATS, 9.78397613f * 16);
        FloatVector c3 = FloatVector.broadcast(FLOATS, -38.6881792f * 64);
        FloatVector c4 = FloatVector.broadcast(FLOATS, 69.3610145f * 256);
        FloatVector c5 = FloatVector.broadcast(FLOATS, -48.9322576f * 1024);
        float rowRadius = radii[row];
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector u = FloatVector.fromArray(FLOATS, radii, j)
                    .mul(rowRadius)
                    .mul(FloatVector.fromArray(FLOATS, inverseSquares, j));
            FloatVector root = c5.fma(u, c4).fma(u, c3).fma(u, c2).fma(u, c1).fma(u, c0);
            root = root.mul(root);
            sum = root.mul(FloatVector.fromArray(FLOATS, weights, j)).fma(root, sum);
        }
        sum.intoArray(sums, 0);
    }
}
