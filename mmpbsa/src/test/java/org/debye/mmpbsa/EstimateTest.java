package org.debye.mmpbsa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.debye.mmpbsa.internal.Correlation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateTest {
    /** Stationary, with a mean of 0 and a variance of 1, plus a shape over 0 to 1. */
    private static Estimate series(Random random, int length, double memory, DoubleUnaryOperator shape) {
        List<Estimate.Sample> samples = new ArrayList<>();
        double value = random.nextGaussian();
        for (int k = 0; k < length; k++) {
            samples.add(new Estimate.Sample(k + 1, value + shape.applyAsDouble((double) k / length)));
            value = memory * value + Math.sqrt(1 - memory * memory) * random.nextGaussian();
        }
        return Estimate.of(samples);
    }

    private static double share(int trials, Predicate<Random> event) {
        Random random = new Random(1);
        return (double) IntStream.range(0, trials)
                        .filter(k -> event.test(random))
                        .count()
                / trials;
    }

    /** Of 1,000 trials the share has a standard error of 0.007. */
    @ParameterizedTest
    @CsvSource({"50,0", "50,0.5", "500,0.8", "1000,0.95", "10000,0.9"})
    void intervalCoversTheTrueMean(int length, double memory) {
        assertEquals(
                0.95,
                share(
                        1000,
                        random -> series(random, length, memory, t -> 0)
                                .interval()
                                .filter(found -> found.low() < 0 && found.high() > 0)
                                .isPresent()),
                0.03);
    }

    /** So few frames cannot show that they are independent. */
    @Test
    void intervalOfAShortSeriesErrsOnTheWideSide() {
        assertTrue(share(
                        1000,
                        random -> series(random, 10, 0, t -> 0)
                                .interval()
                                .filter(found -> found.low() < 0 && found.high() > 0)
                                .isPresent())
                > 0.95);
    }

    @Test
    void effectiveFramesFollowTheClosedForm() {
        Random random = new Random(1);
        assertEquals(
                1,
                IntStream.range(0, 30)
                                .mapToDouble(k -> series(random, 20_000, 0.8, t -> 0)
                                        .interval()
                                        .orElseThrow()
                                        .effectiveFrames())
                                .average()
                                .orElseThrow()
                        / (20_000 * 0.2 / 1.8),
                0.1);
    }

    @Test
    void onlyUnsettledSeriesAreDoubted() {
        assertTrue(share(
                        400,
                        random -> !series(random, 500, 0.5, t -> 0).doubts("x").isEmpty())
                < 0.05);
        assertTrue(share(
                        100,
                        random -> !series(random, 500, 0.5, t -> 2 * t)
                                .doubts("x")
                                .isEmpty())
                > 0.9);
        assertTrue(share(
                        100,
                        random -> series(random, 500, 0.5, t -> 6 * Math.exp(-10 * t))
                                .doubts("x")
                                .toString()
                                .contains("not equilibrated"))
                > 0.9);
    }

    @Test
    void oneFrameHasNoIntervalAndDiffersFromNothing() {
        Estimate one = Estimate.of(List.of(new Estimate.Sample(1, 100)));
        assertTrue(one.interval().isEmpty());
        assertFalse(one.differsFrom(series(new Random(1), 50, 0, t -> 0)));
    }

    @Test
    void differenceOfTheSameFramesCancelsTheirNoise() {
        Estimate first = series(new Random(1), 50, 0.5, t -> 3);
        Estimate second = series(new Random(1), 50, 0.5, t -> 0);
        assertEquals(0, first.minus(second).interval().orElseThrow().halfWidth(), 1e-9);
        assertEquals(
                Math.sqrt(2) * first.statistic().deviation(),
                first.minusIndependent(second).statistic().deviation(),
                1e-9);
    }

    /** One neighbouring pair of five is exchanged. */
    @ParameterizedTest
    @CsvSource({"PEARSON,0.9", "SPEARMAN,0.9", "KENDALL,0.8"})
    void correlationsMatchTheirDefinitions(Correlation.Kind kind, double expected) {
        double[] scores = {1, 2, 3, 4, 5};
        Correlation found =
                Correlation.of(kind, scores, new double[] {1, 3, 2, 4, 5}).orElseThrow();
        assertEquals(expected, found.value(), 1e-12);
        assertTrue(found.low() < expected && found.high() > expected);
        assertTrue(Correlation.of(kind, scores, new double[5]).isEmpty());
    }
}
