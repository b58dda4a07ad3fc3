package org.debye.gb;

import java.util.Arrays;
import org.debye.core.internal.simd.Lanes;

/** The sum over pairs of one atom's neighbours, which is most of the work of {@link Lcpo}. Reusable, for one thread. */
final class LcpoNeighbours {
    private float[] x = new float[0];
    private float[] y = x;
    private float[] z = x;
    private float[] radius = x;
    /** π R times the neighbour's weight. */
    private float[] weight = x;

    private float[] rank = x;
    private final float[] sums = new float[Lanes.COUNT];
    private int end;

    /** Starts an atom with at most so many neighbours. */
    void clear(int most) {
        end = Lanes.FIRST;
        if (x.length < Lanes.FIRST + most + Lanes.MOST) {
            int length = Lanes.FIRST + 2 * most + Lanes.MOST;
            x = new float[length];
            y = new float[length];
            z = new float[length];
            radius = new float[length];
            weight = new float[length];
            rank = new float[length];
        }
    }

    /** Adds a neighbour by its offset from the atom. */
    void add(double dx, double dy, double dz, double sphere, double factor) {
        x[end] = (float) dx;
        y[end] = (float) dy;
        z[end] = (float) dz;
        radius[end] = (float) sphere;
        weight[end] = (float) (Math.PI * sphere * factor);
        rank[end] = (float) end;
        end++;
    }

    /** Σⱼ factorⱼ Σₖ Aⱼₖ over the neighbours j and k that cut each other. */
    double sharedOverlaps() {
        Arrays.fill(rank, end, end + Lanes.COUNT, 0);
        double sum = 0;
        for (int first = Lanes.FIRST; first < end; first += Lanes.COUNT) {
            LcpoKernels.againstEarlier(first, Math.min(first + Lanes.COUNT, end), x, y, z, radius, weight, rank, sums);
            sum += Lanes.sum(sums, 0);
        }
        return sum;
    }
}
