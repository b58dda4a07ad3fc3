package org.debye.gb;

import static org.debye.core.internal.simd.Lanes.FLOATS;

import jdk.incubator.vector.FloatVector;
import org.debye.core.internal.simd.Columns;

/** The steps of one row of generalized Born pair terms. A pair that does not count has r², and so f, infinite. */
final class BornKernels {
    private static final float HUGE = 1e30f;

    private BornKernels() {}

    /** f = √(r² + RᵢRⱼ × decay). */
    static void effectiveDistances(
            Columns columns, float[] r2, float[] decay, float rowRadius, float[] radii, float[] f) {
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector.fromArray(FLOATS, radii, j)
                    .mul(rowRadius)
                    .fma(FloatVector.fromArray(FLOATS, decay, j), FloatVector.fromArray(FLOATS, r2, j))
                    .sqrt()
                    .intoArray(f, j);
        }
    }

    /** Leaves the lanes of Σ q (1 − ratio × screening)(1/f + alpb) in {@code sums}, where ratio is ε_in/ε_out. */
    static void energy(
            Columns columns, float[] f, float[] screening, float[] q, float ratio, float alpb, float[] sums) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector minusRatio = FloatVector.broadcast(FLOATS, -ratio);
        int alpbBits = Float.floatToRawIntBits(alpb);
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector inverse = one.div(FloatVector.fromArray(FLOATS, f, j));
            // The lesser of ALPB's constant and a huge multiple of 1/f: nothing for pairs that do not count.
            FloatVector constant =
                    inverse.mul(HUGE).reinterpretAsInts().min(alpbBits).reinterpretAsFloats();
            sum = FloatVector.fromArray(FLOATS, screening, j)
                    .fma(minusRatio, one)
                    .mul(FloatVector.fromArray(FLOATS, q, j))
                    .fma(inverse.add(constant), sum);
        }
        sum.intoArray(sums, 0);
    }

    /** The same sum times {@code rowCharge}, which is −E; also writes (∂E/∂f)/f to {@code byF}. */
    static void energyAndByF(
            Columns columns,
            float[] f,
            float[] screening,
            float[] q,
            float rowCharge,
            float ratio,
            float kappa,
            float alpb,
            float[] byF,
            float[] sums) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        int alpbBits = Float.floatToRawIntBits(alpb);
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector inverse = one.div(FloatVector.fromArray(FLOATS, f, j));
            FloatVector kernel = inverse.add(
                    inverse.mul(HUGE).reinterpretAsInts().min(alpbBits).reinterpretAsFloats());
            FloatVector charges = FloatVector.fromArray(FLOATS, q, j).mul(rowCharge);
            FloatVector screened =
                    FloatVector.fromArray(FLOATS, screening, j).mul(ratio).mul(charges);
            FloatVector contrast = charges.sub(screened);
            sum = contrast.fma(kernel, sum);
            contrast.mul(inverse)
                    .fma(inverse, screened.mul(-kappa).mul(kernel))
                    .mul(inverse)
                    .intoArray(byF, j);
        }
        sum.intoArray(sums, 0);
    }

    /**
     * Turns (∂E/∂f)/f in {@code slopes} into (∂E/∂r)/r, and adds R ∂E/∂R, which is the same for both atoms, to
     * {@code byLogRadius} and to the lanes in {@code sums}.
     */
    static void splitSlope(
            Columns columns,
            float[] r2,
            float[] decay,
            float rowRadius,
            float[] radii,
            float[] slopes,
            float[] byLogRadius,
            float[] sums) {
        int finite = Float.floatToRawIntBits(HUGE);
        FloatVector eighth = FloatVector.broadcast(FLOATS, 0.125f);
        FloatVector minusQuarter = FloatVector.broadcast(FLOATS, -0.25f);
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector byF = FloatVector.fromArray(FLOATS, slopes, j);
            FloatVector damped = byF.mul(FloatVector.fromArray(FLOATS, decay, j));
            damped.fma(minusQuarter, byF).intoArray(slopes, j);
            FloatVector squared = FloatVector.fromArray(FLOATS, r2, j)
                    .reinterpretAsInts()
                    .min(finite)
                    .reinterpretAsFloats();
            FloatVector share = squared.fma(
                            eighth, FloatVector.fromArray(FLOATS, radii, j).mul(rowRadius / 2))
                    .mul(damped);
            FloatVector.fromArray(FLOATS, byLogRadius, j).add(share).intoArray(byLogRadius, j);
            sum = sum.add(share);
        }
        sum.intoArray(sums, 0);
    }
}
