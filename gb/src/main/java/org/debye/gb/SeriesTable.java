package org.debye.gb;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.debye.core.internal.simd.AtomBlocks;

/**
 * The far ranges of {@link Descreening} as polynomials in 1/d², by the slot of the sphere that descreens. Shared between threads.
 *
 * <p>With t = s²/d², H = (s³/d⁴) Σ tᵏ (k + 1)/(2k + 3) for any sphere that does not touch the atom.
 */
final class SeriesTable {
    /** Beyond this many s, three terms leave out less of an atom's integral than single precision holds. */
    static final double FAR = 6;

    /** From a reach of this many s on, the same holds for the smooth step that stands for a cut sphere. */
    static final double SMOOTH_REACH = 12;

    private static final double[] TAYLOR = {1.0 / 3, 2.0 / 5, 3.0 / 7, 4.0 / 9, 5.0 / 11, 0};

    /** The minimax polynomial of the whole sum for t ≤ ¼, good to 4e-7. It spares the logarithm between 2s and 4s. */
    private static final double[] MINIMAX = {1.0 / 3, 0.400025155, 0.427162620, 0.469540933, 0.266073851, 1.053371028};

    /** How steeply a sphere of negative s ends, Å⁻². Its step is a sharp one. */
    private static final double SHARP = 1000;

    /** H = d⁻⁴ Σ values[k] d⁻²ᵏ, and (dH/dd)/d = d⁻⁶ Σ slopes[k] d⁻²ᵏ. */
    record Series(float[][] values, float[][] slopes) {}

    /**
     * The part of a sphere within the reach, w = y² (w0 + w1 y + w2 y²), where y = start + rate × d² falls from 1 to 0 as the sphere leaves.
     * (dw/dd)/d is (y² − y)(v0 + v1 y).
     */
    record Step(float[] start, float[] rate, float[] w0, float[] w1, float[] w2, float[] v0, float[] v1) {}

    /** Å, and finite. */
    final float reach;

    /** Holds for d² above {@code from}, up to {@code to}. */
    final Series near;

    final float[] from;
    final float[] to;

    final Series far;
    final Step step;

    SeriesTable(BornAtoms atoms, AtomBlocks blocks) {
        reach = (float) Math.min(atoms.settings.descreeningReach, 1e9);
        double[] s = atoms.scaled;
        double widestAtom = Arrays.stream(atoms.reduced).max().orElse(0);
        // GBn2's sulfur, whose s is negative, was fitted with five terms at every distance.
        near = series(blocks, s, MINIMAX.length, atom -> s[atom] > 0 ? MINIMAX : TAYLOR);
        far = series(blocks, s, 3, atom -> TAYLOR);
        from = blocks.spread(
                atom -> s[atom] > 0 ? square(Math.min(4 * s[atom], s[atom] + Math.max(s[atom], widestAtom))) : 0, 0);
        to = blocks.spread(atom -> square(reach - Math.abs(s[atom])), 0);
        IntToDoubleFunction rate = atom -> s[atom] > 0 ? -1 / (4 * reach * s[atom]) : -SHARP;
        // A plane would cut off y² (3 − 2y). The reach's curvature and the fall of d⁻⁴ add skew × y² (1 − y)².
        IntToDoubleFunction skew = atom -> 3 * Math.max(0, s[atom]) / reach;
        IntToDoubleFunction pull = atom -> s[atom] > 0 ? -2 * rate.applyAsDouble(atom) : 0;
        step = new Step(
                blocks.spread(atom -> -square(reach + s[atom]) * rate.applyAsDouble(atom), 0),
                blocks.spread(rate, 0),
                blocks.spread(atom -> 3 + skew.applyAsDouble(atom), 0),
                blocks.spread(atom -> -2 - 2 * skew.applyAsDouble(atom), 0),
                blocks.spread(skew, 0),
                blocks.spread(atom -> pull.applyAsDouble(atom) * (6 + 2 * skew.applyAsDouble(atom)), 0),
                blocks.spread(atom -> pull.applyAsDouble(atom) * -4 * skew.applyAsDouble(atom), 0));
    }

    private static Series series(AtomBlocks blocks, double[] s, int terms, IntFunction<double[]> coefficients) {
        Series series = new Series(new float[terms][], new float[terms][]);
        for (int term = 0; term < terms; term++) {
            int k = term;
            IntToDoubleFunction value = atom -> coefficients.apply(atom)[k] * Math.pow(s[atom], 2 * k + 3);
            series.values[k] = blocks.spread(value, 0);
            series.slopes[k] = blocks.spread(atom -> -(2 * k + 4) * value.applyAsDouble(atom), 0);
        }
        return series;
    }

    private static double square(double value) {
        return value * value;
    }
}
