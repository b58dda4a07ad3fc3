package org.debye.mmpbsa.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.KendallsCorrelation;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.stat.correlation.SpearmansCorrelation;

/** How well scores follow measurements, with a 95 % interval from seeded resamples of the complexes. */
public record Correlation(double value, double low, double high) {
    private static final int RESAMPLES = 2000;

    /** Kendall's is τ-b, which allows for ties. */
    public enum Kind {
        PEARSON,
        SPEARMAN,
        KENDALL
    }

    /** Empty for fewer than three complexes, or if either list is constant. */
    public static Optional<Correlation> of(Kind kind, double[] scores, double[] measured) {
        double value = scores.length < 3 ? Double.NaN : coefficient(kind, scores, measured);
        if (Double.isNaN(value)) {
            return Optional.empty();
        }
        SplittableRandom random = new SplittableRandom(1);
        double[] resampled = DoubleStream.generate(() -> {
                    int[] drawn = random.ints(scores.length, 0, scores.length).toArray();
                    return coefficient(
                            kind,
                            Arrays.stream(drawn).mapToDouble(k -> scores[k]).toArray(),
                            Arrays.stream(drawn).mapToDouble(k -> measured[k]).toArray());
                })
                .limit(RESAMPLES)
                .filter(Double::isFinite)
                .toArray();
        return Optional.of(
                new Correlation(value, StatUtils.percentile(resampled, 2.5), StatUtils.percentile(resampled, 97.5)));
    }

    private static double coefficient(Kind kind, double[] x, double[] y) {
        if (StatUtils.min(x) == StatUtils.max(x) || StatUtils.min(y) == StatUtils.max(y)) {
            return Double.NaN;
        }
        return switch (kind) {
            case PEARSON -> new PearsonsCorrelation().correlation(x, y);
            case SPEARMAN -> new SpearmansCorrelation().correlation(x, y);
            case KENDALL -> new KendallsCorrelation().correlation(x, y);
        };
    }
}
