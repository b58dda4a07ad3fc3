package org.debye.pbsa.internal.sums;

import org.debye.pbsa.internal.grid.Workspace;

/**
 * Σ W(t) (d·n)/t³ at points of a surface, where d leads from an atom to the point, t is its length and W(t) = ∫ w r² dr
 * from t outwards. The atom's attraction is w = A/r¹² − B/r⁶ beyond a core, and −depth within it.
 */
public final class DispersionFlux implements PairTerm {
    /** An atom's numbers: its position, A/9, B/3, the cube of the core radius, and depth/3. */
    public static final int SOURCE_WIDTH = 7;

    /** Å. The attraction falls so steeply that clusters must be far before their proxies are good. */
    private static final double SHORT_RANGE = 10;

    private DispersionFlux() {}

    /** Each point has a position and a normal. Takes over the atoms' array. */
    public static double[] of(double[] atoms, double[] points, Workspace space) {
        return Summation.of(new DispersionFlux(), new SourceTree(atoms, SOURCE_WIDTH, 2), points, space);
    }

    @Override
    public int targetWidth() {
        return 6;
    }

    @Override
    public int outputs() {
        return 1;
    }

    @Override
    public double shortRange() {
        return SHORT_RANGE;
    }

    @Override
    public void add(double[] target, double[] sources, int end, double[] sums) {
        for (int s = 0; s < end; s += SOURCE_WIDTH) {
            double x = target[0] - sources[s];
            double y = target[1] - sources[s + 1];
            double z = target[2] - sources[s + 2];
            double squared = x * x + y * y + z * z + 1e-8;
            double cubed = squared * Math.sqrt(squared);
            double held = cubed > sources[s + 5] ? cubed : sources[s + 5];
            double integral =
                    (sources[s + 3] / (held * held) - sources[s + 4]) / held - sources[s + 6] * (held - cubed);
            sums[0] += integral * (x * target[3] + y * target[4] + z * target[5]) / cubed;
        }
    }

    @Override
    public void setLanes(float[] targets, float[] sources, int from, int end, float[] sums) {
        SumKernels.dispersion(targets, sources, from, end, sums);
    }
}
