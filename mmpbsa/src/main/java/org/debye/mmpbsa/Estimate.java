package org.debye.mmpbsa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.debye.core.internal.Internal;
import org.debye.core.internal.text.Numbers;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** A mean over frames, or a difference of independent ones, with its error. kcal/mol. */
public final class Estimate {
    private static final double CONFIDENCE = 0.95;

    /** One frame's value; frames count from 1 in the whole trajectory. */
    public record Sample(long frame, double value) {}

    /** The mean of the frames up to this one. */
    @Internal
    public record Progress(long frame, double mean, Optional<Interval> interval) {}

    private final Statistic statistic;
    private final List<Series> parts;
    private final @Nullable Iterable<Sample> samples;

    private Estimate(Statistic statistic, List<Series> parts, @Nullable Iterable<Sample> samples) {
        this.statistic = statistic;
        this.parts = parts;
        this.samples = samples;
    }

    /** The samples stand in frame order, and may be read more than once. */
    public static Estimate of(Iterable<Sample> samples) {
        Series series = new Series();
        samples.forEach(sample -> series.add(sample.frame, sample.value));
        return new Estimate(series.statistic(), List.of(series), samples);
    }

    static Estimate of(Series series) {
        return new Estimate(series.statistic(), List.of(series), null);
    }

    /** Frame by frame if both have the same frames of one trajectory, and else as {@link #minusIndependent}. */
    public Estimate minus(Estimate other) {
        if (samples == null || other.samples == null || statistic.count() != other.statistic.count()) {
            return minusIndependent(other);
        }
        Iterable<Sample> own = samples;
        Iterable<Sample> taken = other.samples;
        Iterator<Sample> second = taken.iterator();
        for (Sample sample : own) {
            if (sample.frame != second.next().frame) {
                return minusIndependent(other);
            }
        }
        return of(() -> {
            Iterator<Sample> partner = taken.iterator();
            return StreamSupport.stream(own.spliterator(), false)
                    .map(sample -> new Sample(sample.frame, sample.value - partner.next().value))
                    .iterator();
        });
    }

    public Estimate minusIndependent(Estimate other) {
        return new Estimate(
                statistic.minus(other.statistic),
                Stream.concat(parts.stream(), other.parts.stream()).toList(),
                null);
    }

    public Statistic statistic() {
        return statistic;
    }

    /** Empty for a single frame. */
    public Optional<Interval> interval() {
        if (statistic.count() < 2) {
            return Optional.empty();
        }
        return Optional.of(around(
                statistic.mean(),
                parts.stream().map(Series::error).reduce(MeanError::plus).orElseThrow(),
                parts.stream().mapToDouble(Series::effectiveCount).min().orElseThrow()));
    }

    private static Interval around(double mean, MeanError error, double effectiveFrames) {
        double half = error.halfWidth(CONFIDENCE);
        return new Interval(mean - half, mean + half, effectiveFrames);
    }

    /** Sentences on any part that drifts or has not settled, which call the quantity {@code name}. */
    public List<String> doubts(String name) {
        List<String> doubts = new ArrayList<>();
        for (Series part : parts) {
            double[] values = part.blocks();
            int cut = Trend.unsettled(values);
            double drift = Trend.drift(Arrays.copyOfRange(values, cut, values.length));
            String subject = parts.size() == 1 ? name : "one of the trajectories behind " + name;
            if (cut > 0) {
                doubts.add(subject + " has not equilibrated: up to frame " + part.lastFrame(cut - 1) + " its mean is "
                        + Numbers.fixed(StatUtils.mean(values, 0, cut), 1) + " kcal/mol, and afterwards "
                        + Numbers.fixed(StatUtils.mean(values, cut, values.length - cut), 1)
                        + "; leave those frames out");
            }
            if (drift != 0) {
                doubts.add(subject + " drifts by " + Numbers.fixed(drift, 1)
                        + " kcal/mol over the frames, so its interval is too narrow; run longer");
            }
        }
        return doubts;
    }

    /** The values, averaged in equal runs down to so many points at most. Empty for a difference of independent means. */
    @Internal
    public List<Sample> trace(int most) {
        double[] values = parts.size() == 1 ? parts.get(0).blocks() : new double[0];
        int run = Math.max(1, (values.length + most - 1) / most);
        return IntStream.range(0, values.length / run)
                .mapToObj(k ->
                        new Sample(parts.get(0).lastFrame(k * run + run / 2), StatUtils.mean(values, k * run, run)))
                .toList();
    }

    /** The running mean at so many places at most. Empty for a difference of independent means. */
    @Internal
    public List<Progress> progress(int most) {
        double[] values = parts.size() == 1 ? parts.get(0).blocks() : new double[0];
        int places = Math.min(most, values.length);
        return IntStream.rangeClosed(1, places)
                .mapToObj(k -> {
                    double[] head = Arrays.copyOf(values, k * values.length / places);
                    double mean = StatUtils.mean(head);
                    return new Progress(
                            parts.get(0).lastFrame(head.length - 1),
                            mean,
                            head.length < 2
                                    ? Optional.empty()
                                    : Optional.of(MeanError.of(head))
                                            .map(error -> around(
                                                    mean,
                                                    error,
                                                    error.variance() > 0
                                                            ? StatUtils.variance(head) / error.variance()
                                                            : head.length)));
                })
                .toList();
    }

    /** Whether the interval of the difference from an independent estimate leaves out 0. A single frame differs from nothing. */
    public boolean differsFrom(Estimate other) {
        return minusIndependent(other)
                .interval()
                .filter(interval -> interval.low() > 0 || interval.high() < 0)
                .isPresent();
    }
}
