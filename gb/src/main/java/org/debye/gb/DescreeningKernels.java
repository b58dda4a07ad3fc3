package org.debye.gb;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.debye.core.internal.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.debye.core.internal.simd.Columns;
import org.debye.core.internal.simd.Lanes;

/**
 * One row of the ranges of {@link Descreening} that are no series. Slopes are (dH/dd)/d.
 *
 * <p>Ranges are applied with bit masks: the sign of a difference, spread over the lane, clears whatever was computed out
 * of range, NaN included. In direction 0 the row's atom is descreened by the columns; in direction 1 it descreens them.
 * One kernel serves both, by taking a parameter as (column's × weight + row's × (1 − weight)) with a weight of 0 or 1.
 */
final class DescreeningKernels {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;

    private static final int SQRT_HALF = Float.floatToRawIntBits(0.70710678f);

    // Σ eᵏ/(k + 3) to 1e-5 for e up to 0.4, the most that a reach of 5s allows.
    private static final float G0 = 0.33334137f;
    private static final float G1 = 0.24903857f;
    private static final float G2 = 0.21802192f;
    private static final float G3 = 0.05310959f;
    private static final float G4 = 0.40628826f;

    private DescreeningKernels() {}

    /**
     * Spheres that the reach M cuts, in both directions. With e = (M + s − d)/M, H = e² (s/(d − s) − e G(e)) / 4d, where G = Σ eᵏ/(k + 3).
     * This form keeps the digits that the one with the logarithm cancels.
     */
    static void cutSpheres(
            Columns columns,
            float[] r2,
            int row,
            float[] scaled,
            float[] seriesTo,
            float reach,
            float[] columnSums,
            float[] sums) {
        FloatVector quarter = FloatVector.broadcast(FLOATS, 0.25f);
        FloatVector g0 = FloatVector.broadcast(FLOATS, -G0);
        FloatVector g1 = FloatVector.broadcast(FLOATS, -G1);
        FloatVector g2 = FloatVector.broadcast(FLOATS, -G2);
        FloatVector g3 = FloatVector.broadcast(FLOATS, -G3);
        FloatVector g4 = FloatVector.broadcast(FLOATS, -G4);
        IntVector rowTo = IntVector.broadcast(INTS, Float.floatToRawIntBits(seriesTo[row]) - 1);
        float rowScaled = scaled[row];
        float minusPerReach = -1 / reach;
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector squared = FloatVector.fromArray(FLOATS, r2, j);
            IntVector bits = squared.reinterpretAsInts();
            FloatVector d = squared.sqrt();
            FloatVector s = FloatVector.fromArray(FLOATS, scaled, j);
            FloatVector gap = d.sub(s);
            FloatVector rowGap = d.sub(rowScaled);

            FloatVector beyond = gap.sub(reach);
            FloatVector e = beyond.mul(minusPerReach);
            IntVector inRange = FloatVector.fromArray(FLOATS, seriesTo, j)
                    .reinterpretAsInts()
                    .sub(1)
                    .sub(bits)
                    .and(beyond.reinterpretAsInts())
                    .lanewise(ASHR, 31);
            // One division serves both directions. Where either gap is 0, both directions are out of range.
            FloatVector shared = quarter.div(gap.mul(rowGap).mul(d));
            sum = sum.add(g4.fma(e, g3)
                    .fma(e, g2)
                    .fma(e, g1)
                    .fma(e, g0)
                    .fma(e.mul(gap), s)
                    .mul(e.mul(e).mul(rowGap))
                    .mul(shared)
                    .reinterpretAsInts()
                    .and(inRange)
                    .reinterpretAsFloats());

            beyond = rowGap.sub(reach);
            e = beyond.mul(minusPerReach);
            inRange = rowTo.sub(bits).and(beyond.reinterpretAsInts()).lanewise(ASHR, 31);
            g4.fma(e, g3)
                    .fma(e, g2)
                    .fma(e, g1)
                    .fma(e, g0)
                    .mul(e.mul(rowGap))
                    .add(rowScaled)
                    .mul(e.mul(e).mul(gap))
                    .mul(shared)
                    .reinterpretAsInts()
                    .and(inRange)
                    .reinterpretAsFloats()
                    .add(FloatVector.fromArray(FLOATS, columnSums, j))
                    .intoArray(columnSums, j);
        }
        sum.intoArray(sums, 0);
    }

    static void cutSphereSlopes(
            Columns columns,
            float[] r2,
            int row,
            int direction,
            float[] scaled,
            float[] seriesTo,
            float reach,
            float[] slopes) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector fromColumn = FloatVector.broadcast(FLOATS, 1f - direction);
        FloatVector rowScaled = FloatVector.broadcast(FLOATS, direction * scaled[row]);
        FloatVector rowTo = FloatVector.broadcast(FLOATS, direction * seriesTo[row]);
        FloatVector g0 = FloatVector.broadcast(FLOATS, G0);
        FloatVector g1 = FloatVector.broadcast(FLOATS, G1);
        FloatVector g2 = FloatVector.broadcast(FLOATS, G2);
        FloatVector g3 = FloatVector.broadcast(FLOATS, G3);
        FloatVector g4 = FloatVector.broadcast(FLOATS, G4);
        float minusPerReach = -1 / reach;
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector squared = FloatVector.fromArray(FLOATS, r2, j);
            FloatVector d = squared.sqrt();
            FloatVector s = FloatVector.fromArray(FLOATS, scaled, j).fma(fromColumn, rowScaled);
            FloatVector gap = d.sub(s);
            FloatVector beyond = gap.sub(reach);
            FloatVector e = beyond.mul(minusPerReach);
            IntVector inRange = FloatVector.fromArray(FLOATS, seriesTo, j)
                    .fma(fromColumn, rowTo)
                    .reinterpretAsInts()
                    .sub(1)
                    .sub(squared.reinterpretAsInts())
                    .and(beyond.reinterpretAsInts())
                    .lanewise(ASHR, 31);
            FloatVector both = one.div(d.mul(gap));
            FloatVector perDistance = both.mul(gap);
            FloatVector perGap = both.mul(d);
            FloatVector lens = s.mul(perGap);
            FloatVector factor = e.mul(perDistance).mul(0.25f);
            FloatVector h = lens.sub(
                            g4.fma(e, g3).fma(e, g2).fma(e, g1).fma(e, g0).mul(e))
                    .mul(e)
                    .mul(factor);
            lens.fma(e.sub(2), e)
                    .mul(perGap)
                    .mul(factor)
                    .sub(h.mul(perDistance))
                    .mul(perDistance)
                    .reinterpretAsInts()
                    .and(inRange)
                    .reinterpretAsFloats()
                    .intoArray(slopes, j);
        }
    }

    /** All that is nearer than the series: the integral from L = max(a, |d − s|) to U = d + s, in one formula. */
    static void near(
            Columns columns,
            float[] r2,
            int row,
            int direction,
            float[] reduced,
            float[] scaled,
            float[] seriesFrom,
            float[] values,
            float[] slopes) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector columnIsSource = FloatVector.broadcast(FLOATS, 1f - direction);
        FloatVector columnIsTarget = FloatVector.broadcast(FLOATS, (float) direction);
        FloatVector rowScaled = FloatVector.broadcast(FLOATS, direction * scaled[row]);
        FloatVector rowFrom = FloatVector.broadcast(FLOATS, direction * seriesFrom[row]);
        FloatVector rowReduced = FloatVector.broadcast(FLOATS, (1 - direction) * reduced[row]);
        FloatVector l0 = FloatVector.broadcast(FLOATS, 2f);
        FloatVector l1 = FloatVector.broadcast(FLOATS, 2f / 3);
        FloatVector l2 = FloatVector.broadcast(FLOATS, 2f / 5);
        FloatVector l3 = FloatVector.broadcast(FLOATS, 2f / 7);
        FloatVector ln2 = FloatVector.broadcast(FLOATS, 0.69314718f);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector squared = FloatVector.fromArray(FLOATS, r2, j);
            FloatVector d = squared.sqrt();
            FloatVector s = FloatVector.fromArray(FLOATS, scaled, j).fma(columnIsSource, rowScaled);
            FloatVector a = FloatVector.fromArray(FLOATS, reduced, j).fma(columnIsTarget, rowReduced);
            IntVector inRange = squared.reinterpretAsInts()
                    .sub(FloatVector.fromArray(FLOATS, seriesFrom, j)
                            .fma(columnIsSource, rowFrom)
                            .reinterpretAsInts())
                    .sub(1)
                    .lanewise(ASHR, 31);
            FloatVector gap = d.sub(s);
            FloatVector upper = d.add(s);
            FloatVector lower = gap.abs()
                    .reinterpretAsInts()
                    .max(a.reinterpretAsInts())
                    .min(upper.reinterpretAsInts())
                    .reinterpretAsFloats();
            FloatVector perUpper = one.div(upper);
            FloatVector perLower = one.div(lower);
            FloatVector perDistance = one.div(d);

            // ln(L/U) = n ln 2 + 2 atanh((m − 1)/(m + 1)), with m within √2 of 1.
            IntVector ratio = lower.mul(perUpper).reinterpretAsInts();
            IntVector n = ratio.sub(SQRT_HALF).lanewise(ASHR, 23);
            FloatVector m = ratio.sub(n.lanewise(LSHL, 23)).reinterpretAsFloats();
            FloatVector z = m.sub(one).div(m.add(one));
            FloatVector z2 = z.mul(z);
            FloatVector power = n.add(0x4B400000).reinterpretAsFloats().sub(12582912f);
            FloatVector log = power.fma(
                            ln2, l3.fma(z2, l2).fma(z2, l1).fma(z2, l0).mul(z))
                    .mul(perDistance);

            FloatVector width = perLower.sub(perUpper);
            FloatVector squares = width.mul(perLower.add(perUpper)).mul(0.125f);
            FloatVector reflected = s.mul(s).mul(perDistance);
            // Where the atom lies inside the sphere, the whole shell from a to L counts too.
            FloatVector shell = one.div(a)
                    .sub(perLower)
                    .reinterpretAsInts()
                    .max(0)
                    .and(gap.reinterpretAsInts().lanewise(ASHR, 31))
                    .reinterpretAsFloats();
            width.mul(0.5f)
                    .add(log.mul(0.25f))
                    .add(reflected.sub(d).fma(squares, shell))
                    .reinterpretAsInts()
                    .and(inRange)
                    .reinterpretAsFloats()
                    .intoArray(values, j);
            log.mul(-0.25f)
                    .sub(reflected.add(d).mul(squares))
                    .mul(perDistance)
                    .mul(perDistance)
                    .reinterpretAsInts()
                    .and(inRange)
                    .reinterpretAsFloats()
                    .intoArray(slopes, j);
        }
    }
}
