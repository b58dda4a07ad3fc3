package org.debye.pbsa.internal.sums;

import org.debye.pbsa.internal.grid.Workspace;

/** The potential Σ q/r and perhaps the field Σ q r/r³ at points. Distances count as no less than a core radius. */
public final class PointCoulomb implements PairTerm {
    private final double core;
    private final boolean withField;

    private PointCoulomb(double core, boolean withField) {
        this.core = core;
        this.withField = withField;
    }

    /** Four numbers for each point. */
    public static double[] of(SourceTree charges, double[] points, double core, Workspace space) {
        return Summation.of(new PointCoulomb(core, true), charges, points, space);
    }

    public static double[] potentials(SourceTree charges, double[] points, double core, Workspace space) {
        return Summation.of(new PointCoulomb(core, false), charges, points, space);
    }

    @Override
    public int targetWidth() {
        return 3;
    }

    @Override
    public int outputs() {
        return withField ? 4 : 1;
    }

    @Override
    public double shortRange() {
        return core;
    }

    @Override
    public void add(double[] target, double[] sources, int end, double[] sums) {
        for (int s = 0; s < end; s += 4) {
            double x = target[0] - sources[s];
            double y = target[1] - sources[s + 1];
            double z = target[2] - sources[s + 2];
            double distance = Math.sqrt(x * x + y * y + z * z);
            double inverse = 1 / (distance > core ? distance : core);
            sums[0] += sources[s + 3] * inverse;
            if (withField) {
                double cubed = sources[s + 3] * inverse * inverse * inverse;
                sums[1] += cubed * x;
                sums[2] += cubed * y;
                sums[3] += cubed * z;
            }
        }
    }

    @Override
    public void setLanes(float[] targets, float[] sources, int from, int end, float[] sums) {
        int floor = Float.floatToRawIntBits((float) (core * core));
        if (withField) {
            SumKernels.point(targets, floor, sources, from, end, sums);
        } else {
            SumKernels.potential(targets, floor, sources, from, end, sums);
        }
    }
}
