package org.debye.colvars.ams;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;

/** What the repeats of a {@link Splitting} found. Times are in looks. */
public final class SplittingResult {
    /** A mean and its 95 % interval. One repeat, or too much scatter, leaves the interval from 0 to infinity or to 1. */
    public record Estimate(double mean, double low, double high) {}

    record Outcome(
            double probability,
            long branchings,
            long cost,
            long outLooks,
            long outCount,
            long backLooks,
            long backCount,
            List<ReactivePath> paths) {}

    private final List<Outcome> repeats;

    SplittingResult(List<Outcome> repeats) {
        this.repeats = repeats;
    }

    /** That a path which arrives at the entrance from A reaches B before A. */
    public Estimate probability() {
        Estimate found = jackknife(SplittingResult::meanProbability);
        return new Estimate(found.mean(), found.low(), Math.min(1, found.high()));
    }

    /** From A to B: (1/p − 1)(T1 + T2) + T1 + T3. Infinite if no repeat reached B. */
    public Estimate transitionTime() {
        Estimate rate = jackknife(some -> {
            double p = meanProbability(some);
            return p == 0 ? 0 : 1 / ((1 / p - 1) * (out(some) + back(some)) + out(some) + across(some));
        });
        return new Estimate(1 / rate.mean(), 1 / rate.high(), 1 / rate.low());
    }

    /** T1, from A to the entrance. */
    public double timeOut() {
        return out(repeats);
    }

    /** T2, from the entrance back to A. */
    public double timeBack() {
        return back(repeats);
    }

    /** T3, from the entrance to B; NaN if no repeat got there. */
    public double timeAcross() {
        return across(repeats);
    }

    /** The estimate of each repeat. */
    public List<Double> probabilities() {
        return repeats.stream().map(Outcome::probability).toList();
    }

    /** Those of a repeat from 0. They share its probability as their weight, and many share their beginnings. */
    public List<ReactivePath> paths(int repeat) {
        return repeats.get(repeat).paths();
    }

    public long branchings() {
        return repeats.stream().mapToLong(Outcome::branchings).sum();
    }

    /** All the looks that were run. */
    public long cost() {
        return repeats.stream().mapToLong(Outcome::cost).sum();
    }

    private static double meanProbability(List<Outcome> some) {
        return some.stream().mapToDouble(Outcome::probability).average().orElseThrow();
    }

    private static double out(List<Outcome> some) {
        return ratio(some, Outcome::outLooks, Outcome::outCount);
    }

    /** 0 if every loop went on to B. */
    private static double back(List<Outcome> some) {
        return some.stream().anyMatch(repeat -> repeat.backCount() > 0)
                ? ratio(some, Outcome::backLooks, Outcome::backCount)
                : 0;
    }

    private static double across(List<Outcome> some) {
        return ratio(
                some,
                repeat -> repeat.probability()
                        * repeat.paths().stream()
                                .mapToLong(ReactivePath::length)
                                .average()
                                .orElse(0),
                Outcome::probability);
    }

    private static double ratio(List<Outcome> some, ToDoubleFunction<Outcome> above, ToDoubleFunction<Outcome> below) {
        return some.stream().mapToDouble(above).sum()
                / some.stream().mapToDouble(below).sum();
    }

    /** Leaves out a repeat at a time, or with very many a share of them. */
    private Estimate jackknife(ToDoubleFunction<List<Outcome>> statistic) {
        double mean = statistic.applyAsDouble(repeats);
        int parts = Math.min(repeats.size(), 200);
        if (parts < 2 || mean == 0) {
            return new Estimate(mean, 0, Double.POSITIVE_INFINITY);
        }
        double[] without = IntStream.range(0, parts)
                .mapToDouble(part -> statistic.applyAsDouble(IntStream.range(0, repeats.size())
                        .filter(k -> k % parts != part)
                        .mapToObj(repeats::get)
                        .toList()))
                .toArray();
        double centre = Arrays.stream(without).average().orElseThrow();
        double reach = new TDistribution(parts - 1).inverseCumulativeProbability(0.975)
                * Math.sqrt(Arrays.stream(without)
                                .map(value -> (value - centre) * (value - centre))
                                .sum()
                        * (parts - 1)
                        / parts);
        return new Estimate(mean, Math.max(0, mean - reach), mean + reach);
    }
}
