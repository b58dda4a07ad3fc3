package org.debye.gb;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.debye.core.Precision;
import org.debye.core.internal.geometry.SurfaceDots;
import org.debye.core.internal.simd.Lanes;

/** The dots of one sphere at a time, and the caps that its neighbours cover. */
final class SphereDots {
    static final int COUNT = 1024;
    private static final int BAND = 128;

    private static final float[][] ALL = new float[3][COUNT];

    static {
        double[] directions = SurfaceDots.directions(COUNT);
        // The spiral is cut into bands and each is sorted by longitude, so that a vector's dots share their fate.
        int[] order = IntStream.range(0, COUNT)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(dot -> dot / BAND)
                        .thenComparingDouble(dot -> Math.atan2(directions[3 * dot + 1], directions[3 * dot])))
                .mapToInt(dot -> dot)
                .toArray();
        for (int k = 0; k < directions.length; k++) {
            ALL[k % 3][k / 3] = (float) directions[3 * order[k / 3] + k % 3];
        }
    }

    /** Four numbers each, as {@link AreaKernels} takes them. */
    float[] caps = new float[0];

    private final boolean vectors;
    private final float[][] left = new float[3][COUNT];
    private final int[] counts = new int[COUNT];
    private final int[] open = new int[COUNT];
    private final float[] signs = new float[COUNT];
    private final float[] weights = new float[COUNT];
    private float[][] exposed = ALL;
    private int exposedCount;

    SphereDots(Precision precision) {
        vectors = precision == Precision.SINGLE;
    }

    void uncover() {
        exposed = ALL;
        exposedCount = COUNT;
    }

    /** Removes the dots under these caps, and returns the share of the sphere that is left. */
    double cover(int from, int to) {
        if (from < to) {
            int runs = 1;
            int length = exposedCount;
            if (vectors) {
                runs = AreaKernels.cover(exposed, exposedCount, caps, from, to, signs, open);
                length = 2 * Lanes.COUNT;
            } else {
                count(exposed, exposedCount, from, to);
                IntStream.range(0, exposedCount).forEach(dot -> signs[dot] = counts[dot] > 0 ? -1 : 1);
            }
            int kept = 0;
            for (int run = 0; run < runs; run++) {
                kept = keepUncovered(open[run], Math.min(exposedCount, open[run] + length), kept);
            }
            exposed = left;
            exposedCount = kept;
        }
        return (double) exposedCount / COUNT;
    }

    private int keepUncovered(int from, int to, int keptBefore) {
        int kept = keptBefore;
        for (int dot = from; dot < to; dot++) {
            left[0][kept] = exposed[0][dot];
            left[1][kept] = exposed[1][dot];
            left[2][kept] = exposed[2][dot];
            kept += ~Float.floatToRawIntBits(signs[dot]) >>> 31;
        }
        return kept;
    }

    /** The share of the sphere that each of the first caps buries, where a dot under several goes to them in equal parts. */
    double[] buried(int capCount) {
        count(ALL, COUNT, 0, capCount);
        for (int dot = 0; dot < COUNT; dot++) {
            weights[dot] = 1f / (COUNT * Math.max(1, counts[dot]));
        }
        double[] shares = new double[capCount];
        float[] sums = new float[Lanes.MOST];
        for (int cap = 0; cap < capCount; cap++) {
            if (vectors) {
                AreaKernels.weigh(ALL, weights, caps, cap, sums);
                shares[cap] = Lanes.sum(sums, 0);
            }
            for (int dot = 0; dot < COUNT && !vectors; dot++) {
                shares[cap] += covers(cap, ALL, dot) ? weights[dot] : 0;
            }
        }
        return shares;
    }

    private void count(float[][] dots, int size, int from, int to) {
        for (int dot = 0; dot < size && vectors; dot += Lanes.COUNT) {
            AreaKernels.count(dots, dot, caps, from, to, counts);
        }
        for (int dot = 0; dot < size && !vectors; dot++) {
            counts[dot] = 0;
            for (int cap = from; cap < to; cap++) {
                counts[dot] += covers(cap, dots, dot) ? 1 : 0;
            }
        }
    }

    private boolean covers(int cap, float[][] dots, int dot) {
        return (double) dots[0][dot] * caps[4 * cap]
                        + (double) dots[1][dot] * caps[4 * cap + 1]
                        + (double) dots[2][dot] * caps[4 * cap + 2]
                > caps[4 * cap + 3];
    }
}
