package org.debye.pbsa.internal.sums;

import org.debye.pbsa.internal.grid.Workspace;

/** The potential Σ q/r and the field Σ q r/r³ at points. Distances count as no less than a core radius. */
public final class PointCoulomb implements PairTerm {
    private final double core;

    private PointCoulomb(double core) {
        this.core = core;
    }

    /** Four numbers for each point. */
    public static double[] of(SourceTree charges, double[] points, double core, Workspace space) {
        return Summation.of(new PointCoulomb(core), charges, points, space);
    }

    @Override
    public int targetWidth() {
        return 3;
    }

    @Override
    public int outputs() {
        return 4;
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
            double cubed = sources[s + 3] * inverse * inverse * inverse;
            sums[0] += sources[s + 3] * inverse;
            sums[1] += cubed * x;
            sums[2] += cubed * y;
            sums[3] += cubed * z;
        }
    }

    @Override
    public void setLanes(float[] targets, float[] sources, int from, int end, float[] sums) {
        SumKernels.point(targets, Float.floatToRawIntBits((float) (core * core)), sources, from, end, sums);
    }
}
