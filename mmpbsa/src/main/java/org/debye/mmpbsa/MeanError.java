package org.debye.mmpbsa;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.TDistribution;

/** The variance of a mean of correlated values, and the degrees of freedom of that estimate. */
record MeanError(double variance, double freedom) {
    /**
     * Sums the autocovariance for as long as its pairs are positive and falling (Geyer, Stat. Sci. 7, 473, 1992). Subtracting the mean lowers that sum by the window's share of the series, which is put back, and few windows mean few degrees of freedom.
     */
    static MeanError of(double[] values) {
        int count = values.length;
        double mean = Arrays.stream(values).sum() / count;
        double[] offsets = Arrays.stream(values).map(value -> value - mean).toArray();
        double own = covariance(offsets, 0);
        double sum = -own;
        double last = Double.POSITIVE_INFINITY;
        int lag = 0;
        for (; 2 * lag < count; lag += 2) {
            last = Math.min(last, covariance(offsets, lag) + covariance(offsets, lag + 1));
            if (!(last > 0)) {
                break;
            }
            sum += 2 * last;
        }
        double window = Math.min(Math.max(1, 2 * lag - 1), count / 2.0);
        return new MeanError(
                Math.max(own / (count - 1), sum / (count - window)), Math.max(1, Math.min(count - 1, count / window)));
    }

    private static double covariance(double[] offsets, int lag) {
        double sum = 0;
        for (int k = lag; k < offsets.length; k++) {
            sum += offsets[k] * offsets[k - lag];
        }
        return sum / offsets.length;
    }

    /** Of a sum or difference of independent means (Welch, Biometrika 34, 28, 1947). */
    MeanError plus(MeanError other) {
        double sum = variance + other.variance;
        return sum == 0
                ? this
                : new MeanError(
                        sum,
                        sum * sum / (variance * variance / freedom + other.variance * other.variance / other.freedom));
    }

    double halfWidth(double confidence) {
        return new TDistribution(freedom).inverseCumulativeProbability((1 + confidence) / 2) * Math.sqrt(variance);
    }
}
