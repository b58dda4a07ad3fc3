package org.debye.mmpbsa;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** Whether a series has settled. Each test would flag about one settled series in a hundred. */
final class Trend {
    private static final int SHORTEST = 20;
    private static final double CONFIDENCE = 0.99;
    private static final int CUTS = 10;

    private Trend() {}

    /** The rise of the best line from the first value to the last, or 0 if it may be chance. */
    static double drift(double[] values) {
        int count = values.length;
        if (count < SHORTEST) {
            return 0;
        }
        double middle = (count - 1) / 2.0;
        double spread = count * ((double) count * count - 1) / 12;
        double slope = IntStream.range(0, count)
                        .mapToDouble(k -> (k - middle) * values[k])
                        .sum()
                / spread;
        MeanError rest = MeanError.of(IntStream.range(0, count)
                .mapToDouble(k -> values[k] - slope * (k - middle))
                .toArray());
        return Math.abs(slope) > 1e-12 + rest.halfWidth(CONFIDENCE) * Math.sqrt(count / spread)
                ? slope * (count - 1)
                : 0;
    }

    /**
     * How many values to drop: the cut, up to half, that leaves the most effective frames (Chodera, J. Chem. Theory Comput. 12, 1799, 2016), if what it drops is too far from the rest to be chance.
     */
    static int unsettled(double[] values) {
        int best = 0;
        double most = 0;
        for (int step = 0; step <= CUTS && values.length >= SHORTEST; step++) {
            int cut = values.length * step / (2 * CUTS);
            double[] rest = Arrays.copyOfRange(values, cut, values.length);
            double effective = StatUtils.variance(rest) / MeanError.of(rest).variance();
            best = effective > most ? cut : best;
            most = Math.max(most, effective);
        }
        if (best == 0) {
            return 0;
        }
        double[] rest = Arrays.copyOfRange(values, best, values.length);
        // The cut was chosen among many, which takes a stricter test.
        double chance =
                MeanError.of(rest).halfWidth(1 - (1 - CONFIDENCE) / CUTS) * Math.sqrt((double) values.length / best);
        return Math.abs(StatUtils.mean(values, 0, best) - StatUtils.mean(rest)) > chance ? best : 0;
    }
}
