package org.debye.gb;

import static jdk.incubator.vector.VectorOperators.LSHL;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.debye.core.internal.simd.Columns;
import org.debye.core.internal.simd.Lanes;

/**
 * One row of generalized Born pair terms, in two steps that are each short enough for the processor to overlap their
 * iterations. A pair that does not count has r², and so f, infinite.
 *
 * <p>Floats that are not negative order like their bits, so limits are taken with the integer minimum, which is one
 * instruction where the float minimum is several.
 */
final class BornKernels {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;

    /** Adding 1.5 × 2²³ rounds a float to a whole number, which then stands in the low bits. */
    private static final float ROUNDER = 12582912f;

    /** exp(−40) and 2⁻⁴⁰ are nothing in any sum, and their products are still normal numbers. */
    private static final int LARGEST_EXPONENT = Float.floatToRawIntBits(40f);

    private static final int FINITE = Float.floatToRawIntBits(1e15f);
    private static final float QUARTER_LOG2_E = 0.36067376f;

    // exp(−x) is 1/(1 + S1 x + … + S4 x⁴)⁸ to within 2e-6 for all x ≥ 0, and the salt term divides that by ε_out.
    // In this form it shares its division with 1/f.
    private static final float S1 = 0.124996718f;
    private static final float S2 = 0.00782379759f;
    private static final float S3 = 0.000315312486f;
    private static final float S4 = 1.32587685e-5f;

    private BornKernels() {}

    /** Writes exp(−r²/4RᵢRⱼ), good to 1e-7, to {@code decay}, and f = √(r² + RᵢRⱼ × decay) to {@code effective}. */
    static void effectiveDistances(
            Columns columns,
            float[] r2,
            int row,
            float[] radii,
            float[] inverseRadii,
            float[] decay,
            float[] effective) {
        // The minimax polynomial of 2⁻ᵘ for |u| ≤ ½.
        FloatVector c0 = FloatVector.broadcast(FLOATS, 1.00000007f);
        FloatVector c1 = FloatVector.broadcast(FLOATS, -0.69314697f);
        FloatVector c2 = FloatVector.broadcast(FLOATS, 0.24022120f);
        FloatVector c3 = FloatVector.broadcast(FLOATS, -0.05550713f);
        FloatVector c4 = FloatVector.broadcast(FLOATS, 0.00967554f);
        FloatVector c5 = FloatVector.broadcast(FLOATS, -0.00132765f);
        FloatVector rounder = FloatVector.broadcast(FLOATS, ROUNDER);
        float scale = QUARTER_LOG2_E * inverseRadii[row];
        float rowRadius = radii[row];
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector squared = FloatVector.fromArray(FLOATS, r2, j);
            FloatVector exponent = FloatVector.fromArray(FLOATS, inverseRadii, j)
                    .mul(scale)
                    .mul(squared)
                    .reinterpretAsInts()
                    .min(LARGEST_EXPONENT)
                    .reinterpretAsFloats();
            FloatVector rounded = exponent.add(rounder);
            FloatVector u = exponent.sub(rounded.sub(rounder));
            FloatVector u2 = u.mul(u);
            FloatVector power = c5.fma(u, c4)
                    .fma(u2, c3.fma(u, c2))
                    .fma(u2, c1.fma(u, c0))
                    .reinterpretAsInts()
                    .sub(rounded.reinterpretAsInts().lanewise(LSHL, 23))
                    .reinterpretAsFloats();
            power.intoArray(decay, j);
            FloatVector.fromArray(FLOATS, radii, j)
                    .mul(rowRadius)
                    .fma(power, squared)
                    .sqrt()
                    .intoArray(effective, j);
        }
    }

    /** Leaves the lanes of Σ q (1 − ratio × exp(−κf))(1/f + alpb) in {@code sums}, where ratio is ε_in/ε_out. */
    static void energy(
            Columns columns, float[] effective, float[] q, float ratio, float kappa, float alpb, float[] sums) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector s1 = FloatVector.broadcast(FLOATS, S1);
        FloatVector s2 = FloatVector.broadcast(FLOATS, S2);
        FloatVector s3 = FloatVector.broadcast(FLOATS, S3);
        FloatVector s4 = FloatVector.broadcast(FLOATS, S4);
        FloatVector constant = FloatVector.broadcast(FLOATS, alpb);
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector f = FloatVector.fromArray(FLOATS, effective, j);
            FloatVector finite = f.reinterpretAsInts().min(FINITE).reinterpretAsFloats();
            FloatVector x =
                    finite.mul(kappa).reinterpretAsInts().min(LARGEST_EXPONENT).reinterpretAsFloats();
            FloatVector growth = s4.fma(x, s3).fma(x, s2).fma(x, s1).fma(x, one);
            growth = growth.mul(growth);
            growth = growth.mul(growth);
            growth = growth.mul(growth);
            sum = growth.sub(ratio)
                    .div(growth.mul(f))
                    .fma(finite.fma(constant, one).mul(FloatVector.fromArray(FLOATS, q, j)), sum);
        }
        sum.intoArray(sums, 0);
    }

    /** The same without ALPB, in a quarter fewer operations. */
    static void plainEnergy(Columns columns, float[] effective, float[] q, float ratio, float kappa, float[] sums) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector s1 = FloatVector.broadcast(FLOATS, S1 * kappa);
        FloatVector s2 = FloatVector.broadcast(FLOATS, S2 * kappa * kappa);
        FloatVector s3 = FloatVector.broadcast(FLOATS, S3 * kappa * kappa * kappa);
        FloatVector s4 = FloatVector.broadcast(FLOATS, S4 * kappa * kappa * kappa * kappa);
        int furthest = Math.min(FINITE, Float.floatToRawIntBits(Float.intBitsToFloat(LARGEST_EXPONENT) / kappa));
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector f = FloatVector.fromArray(FLOATS, effective, j);
            FloatVector x = f.reinterpretAsInts().min(furthest).reinterpretAsFloats();
            FloatVector growth = s4.fma(x, s3).fma(x, s2).fma(x, s1).fma(x, one);
            growth = growth.mul(growth);
            growth = growth.mul(growth);
            growth = growth.mul(growth);
            sum = growth.sub(ratio).div(growth.mul(f)).fma(FloatVector.fromArray(FLOATS, q, j), sum);
        }
        sum.intoArray(sums, 0);
    }

    /** Writes the terms of that sum, times {@code rowCharge}. */
    static void pairEnergies(
            Columns columns,
            float[] effective,
            float[] q,
            float rowCharge,
            float ratio,
            float kappa,
            float alpb,
            float[] energies) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector s1 = FloatVector.broadcast(FLOATS, S1);
        FloatVector s2 = FloatVector.broadcast(FLOATS, S2);
        FloatVector s3 = FloatVector.broadcast(FLOATS, S3);
        FloatVector s4 = FloatVector.broadcast(FLOATS, S4);
        FloatVector constant = FloatVector.broadcast(FLOATS, alpb);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector f = FloatVector.fromArray(FLOATS, effective, j);
            FloatVector finite = f.reinterpretAsInts().min(FINITE).reinterpretAsFloats();
            FloatVector x =
                    finite.mul(kappa).reinterpretAsInts().min(LARGEST_EXPONENT).reinterpretAsFloats();
            FloatVector growth = s4.fma(x, s3).fma(x, s2).fma(x, s1).fma(x, one);
            growth = growth.mul(growth);
            growth = growth.mul(growth);
            growth = growth.mul(growth);
            growth.sub(ratio)
                    .div(growth.mul(f))
                    .mul(finite.fma(constant, one)
                            .mul(FloatVector.fromArray(FLOATS, q, j).mul(rowCharge)))
                    .intoArray(energies, j);
        }
    }

    /** The same sum times {@code rowCharge}, which is −E; also writes (∂E/∂f)/f to {@code byF}. */
    static void energyAndByF(
            Columns columns,
            float[] effective,
            float[] q,
            float rowCharge,
            float ratio,
            float kappa,
            float alpb,
            float[] byF,
            float[] sums) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector s1 = FloatVector.broadcast(FLOATS, S1);
        FloatVector s2 = FloatVector.broadcast(FLOATS, S2);
        FloatVector s3 = FloatVector.broadcast(FLOATS, S3);
        FloatVector s4 = FloatVector.broadcast(FLOATS, S4);
        FloatVector constant = FloatVector.broadcast(FLOATS, alpb);
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector f = FloatVector.fromArray(FLOATS, effective, j);
            FloatVector finite = f.reinterpretAsInts().min(FINITE).reinterpretAsFloats();
            FloatVector x =
                    finite.mul(kappa).reinterpretAsInts().min(LARGEST_EXPONENT).reinterpretAsFloats();
            FloatVector growth = s4.fma(x, s3).fma(x, s2).fma(x, s1).fma(x, one);
            growth = growth.mul(growth);
            growth = growth.mul(growth);
            growth = growth.mul(growth);
            FloatVector both = one.div(growth.mul(f));
            FloatVector inverse = both.mul(growth);
            FloatVector charges =
                    FloatVector.fromArray(FLOATS, q, j).mul(rowCharge).mul(both);
            FloatVector contrast = growth.sub(ratio).mul(charges);
            FloatVector widened = finite.fma(constant, one);
            sum = contrast.fma(widened, sum);
            contrast.fma(inverse, charges.mul(widened).mul(-kappa * ratio))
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
                    .min(FINITE)
                    .reinterpretAsFloats();
            FloatVector share = squared.fma(
                            eighth, FloatVector.fromArray(FLOATS, radii, j).mul(rowRadius / 2))
                    .mul(damped);
            FloatVector.fromArray(FLOATS, byLogRadius, j).add(share).intoArray(byLogRadius, j);
            sum = sum.add(share);
        }
        sum.intoArray(sums, 0);
    }

    /**
     * {@link #energyAndByF} and {@link #splitSlope} in one, with neither salt nor ALPB. {@code rowCharge} includes 1 − ratio. The lanes
     * of the energy's sum come first in {@code sums}.
     */
    static void unscreened(
            Columns columns,
            float[] r2,
            float[] decay,
            float[] effective,
            float[] q,
            float rowCharge,
            float rowRadius,
            float[] radii,
            float[] slopes,
            float[] byLogRadius,
            float[] sums) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector eighth = FloatVector.broadcast(FLOATS, 0.125f);
        FloatVector minusQuarter = FloatVector.broadcast(FLOATS, -0.25f);
        FloatVector energy = FloatVector.zero(FLOATS);
        FloatVector sum = energy;
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector inverse = one.div(FloatVector.fromArray(FLOATS, effective, j));
            FloatVector pair =
                    FloatVector.fromArray(FLOATS, q, j).mul(rowCharge).mul(inverse);
            FloatVector byF = inverse.mul(inverse).mul(pair);
            FloatVector damped = byF.mul(FloatVector.fromArray(FLOATS, decay, j));
            damped.fma(minusQuarter, byF).intoArray(slopes, j);
            FloatVector share = FloatVector.fromArray(FLOATS, r2, j)
                    .reinterpretAsInts()
                    .min(FINITE)
                    .reinterpretAsFloats()
                    .fma(eighth, FloatVector.fromArray(FLOATS, radii, j).mul(rowRadius / 2))
                    .mul(damped);
            FloatVector.fromArray(FLOATS, byLogRadius, j).add(share).intoArray(byLogRadius, j);
            energy = pair.add(energy);
            sum = share.add(sum);
        }
        energy.intoArray(sums, 0);
        sum.intoArray(sums, Lanes.COUNT);
    }

    /** Writes q w and q (dw/dr)/r, for w = (1 − r²/end)² and 0 beyond. */
    static void shift(Columns columns, float[] r2, float[] q, float end, float[] shifted, float[] slopes) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector root =
                    one.sub(FloatVector.fromArray(FLOATS, r2, j).mul(1 / end)).max(0);
            FloatVector charged = FloatVector.fromArray(FLOATS, q, j).mul(root);
            charged.mul(root).intoArray(shifted, j);
            charged.mul(-4 / end).intoArray(slopes, j);
        }
    }
}
