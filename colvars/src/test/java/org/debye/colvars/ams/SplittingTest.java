package org.debye.colvars.ams;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.hipparchus.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplittingTest {
    private static final double THERMAL = 0.596161;

    /** Å²/ns. */
    private static final double DIFFUSION = 254;

    /** More repeats, and a printed table, give the figures of docs/ams.md. */
    private static final int EFFORT = Integer.getInteger("debye.effort", 1);

    @TempDir
    Path folder;

    private static StochasticProcess process(
            ToDoubleFunction<double[]> level, BiConsumer<double[], SplittableRandom> move) {
        return (state, seed) -> new StochasticProcess.Walker() {
            private final double[] now = state.clone();
            private final SplittableRandom random = new SplittableRandom(seed);

            @Override
            public double level() {
                return level.applyAsDouble(now);
            }

            @Override
            public void advance() {
                move.accept(now, random);
            }

            @Override
            public double[] state() {
                return now.clone();
            }
        };
    }

    private static final StochasticProcess WALK =
            process(at -> at[0], (at, random) -> at[0] = Math.max(0, at[0] + (random.nextDouble() < 0.35 ? 1 : -1)));

    private static Splitting ofWalk() {
        return Splitting.between(0, 1, 9).withReplicas(20, 1).withSampling(0, 1);
    }

    /** Within 1.5 times the 95 % interval, which is about three standard errors. */
    private static void assertCovers(double exact, SplittingResult.Estimate found, double unit, double widest) {
        double reach = (found.high() - found.low()) / 2 * unit;
        assertEquals(exact, found.mean() * unit, 1.5 * reach);
        assertTrue(reach < widest * exact, "too wide to show anything: " + found);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void tiesLeaveNoBias(int killed) {
        SplittingResult result = ofWalk().withReplicas(20, killed)
                .withRepeats(2000 * EFFORT)
                .withThreads(2)
                .run(WALK, new double[1], Listener.SILENT);
        double odds = 13.0 / 7;
        double exact = (odds - 1) / (Math.pow(odds, 9) - 1);
        assertCovers(exact, result.probability(), 1, 0.04);
        // The mean time to climb from k to k + 1 is (1 + 0.65 t(k − 1))/0.35.
        assertCovers(
                DoubleStream.iterate(1 / 0.35, time -> (1 + 0.65 * time) / 0.35)
                        .limit(9)
                        .sum(),
                result.transitionTime(),
                1,
                0.04);
        show("walk, " + killed + " killed: exact p " + exact + ", " + result.probability());
    }

    private static void show(String line) {
        if (EFFORT > 1) {
            System.out.println(line);
        }
    }

    private static double integral(double from, double to, DoubleUnaryOperator function) {
        return new IterativeLegendreGaussIntegrator(16, 1e-9, 1e-12)
                .integrate(100_000, function::applyAsDouble, from, to);
    }

    /**
     * The wells and quadrature values of Aristoff et al., ESAIM Proc. Surv. 48, 215, 2015, recomputed. Looking only every Δt moves each
     * level outwards by 0.5826 √(2DΔt), so the levels are moved inwards by that much.
     */
    @ParameterizedTest
    @CsvSource({"0.01,8,10,22,0.084128,1.01558", "0.02,8,12,18,0.128552,1.29034", "0.08,5,9,15,3.70348e-4,894.97"})
    void harmonicWells(double stiffness, double a, double entrance, double b, double probability, double nanoseconds) {
        DoubleUnaryOperator resistance = s -> Math.exp(stiffness * s * s / (2 * THERMAL)) / (s * s);
        assertEquals(probability, integral(a, entrance, resistance) / integral(a, b, resistance), 1e-5 * probability);
        double step = 2e-4;
        double kept = Math.exp(-DIFFUSION * stiffness / THERMAL * step);
        double noise = Math.sqrt((1 - kept * kept) * THERMAL / stiffness);
        double missed = 0.5826 * Math.sqrt(2 * DIFFUSION * step);
        StochasticProcess brownian = process(
                at -> Math.sqrt(at[0] * at[0] + at[1] * at[1] + at[2] * at[2]),
                (at, random) -> Arrays.setAll(at, k -> kept * at[k] + noise * random.nextGaussian()));
        SplittingResult result = Splitting.between(a + missed, entrance - missed, b - missed)
                .withSampling(0, 1)
                .withRepeats(40 * EFFORT)
                .withThreads(2)
                .run(brownian, new double[3], Listener.SILENT);
        assertCovers(probability, result.probability(), 1, 0.15);
        assertCovers(nanoseconds, result.transitionTime(), step, 0.15);
        show(stiffness + ": p " + result.probability() + ", looks " + result.transitionTime());
    }

    @Test
    void threadsChangeNothingAndPathsRunAgain() {
        SplittingResult one = ofWalk().withReplicas(20, 4).run(WALK, new double[1], Listener.SILENT);
        SplittingResult three = ofWalk().withReplicas(20, 4).withThreads(3).run(WALK, new double[1], Listener.SILENT);
        assertEquals(one.probabilities(), three.probabilities());
        assertEquals(one.transitionTime(), three.transitionTime());
        ReactivePath path = one.paths(0).get(0);
        List<Double> levels = new ArrayList<>();
        path.replay(state -> levels.add(state[0]));
        assertEquals(List.of(1.0, 9.0, path.length() + 1), List.of(levels.get(0), levels.get(levels.size() - 1), (long)
                levels.size()));
        IntStream.range(1, levels.size()).forEach(k -> assertEquals(1, Math.abs(levels.get(k) - levels.get(k - 1))));
    }

    @Test
    void aBrokenRunGoesOnToTheSameDigits() throws IOException {
        SplittingResult whole = ofWalk().withRepeats(2).run(WALK, new double[1], Listener.SILENT);
        AtomicLong left = new AtomicLong();
        StochasticProcess counted = (state, seed) -> {
            if (left.decrementAndGet() < 0) {
                throw new IllegalStateException("killed");
            }
            return WALK.from(state, seed);
        };
        Splitting kept = ofWalk().withRepeats(2).withCheckpoints(folder, "walk", Duration.ZERO);
        left.set(60);
        assertThrows(IllegalStateException.class, () -> kept.run(counted, new double[1], Listener.SILENT));
        left.set(1000);
        assertEquals(
                whole.transitionTime(),
                kept.run(counted, new double[1], Listener.SILENT).transitionTime());
        assertTrue(1000 - left.get() < whole.branchings() + 20);
        assertThrows(InputException.class, () -> kept.withSeed(5).run(WALK, new double[1], Listener.SILENT));
    }

    @Test
    void aDamagedCheckpointIsRefused() throws IOException {
        Splitting kept = ofWalk().withRepeats(2).withCheckpoints(folder, "walk", Duration.ofHours(1));
        kept.run(WALK, new double[1], Listener.SILENT);
        byte[] whole = Files.readAllBytes(folder.resolve("repeat-1"));
        Random random = new Random(1);
        for (int k = 0; k < 200; k++) {
            int at = k < 40 ? k / 2 : random.nextInt(whole.length);
            byte[] damaged = Arrays.copyOf(whole, k == 0 ? whole.length + 1 : k % 2 == 0 ? at : whole.length);
            if (k % 2 == 1) {
                damaged[at] ^= (byte) random.nextInt(1, 256);
            }
            Files.write(folder.resolve("repeat-1"), damaged);
            assertTrue(assertThrows(InputException.class, () -> kept.run(WALK, new double[1], Listener.SILENT))
                    .getMessage()
                    .contains("is damaged"));
        }
    }

    @Test
    void aCheckpointOfVersion1GoesOn() throws IOException {
        Files.copy(
                Path.of(System.getProperty("debye.root"), "colvars/src/test/resources/version-1.ams"),
                folder.resolve("repeat-1"));
        assertEquals(
                ofWalk().withRepeats(2)
                        .run(WALK, new double[1], Listener.SILENT)
                        .transitionTime(),
                ofWalk().withRepeats(2)
                        .withCheckpoints(folder, "walk", Duration.ZERO)
                        .run(WALK, new double[1], Listener.SILENT)
                        .transitionTime());
    }

    @Test
    void refusals() {
        assertThrows(IllegalArgumentException.class, () -> Splitting.between(0, 9, 1));
        assertThrows(InputException.class, () -> ofWalk().run(WALK, new double[] {2}, Listener.SILENT));
        assertThrows(
                StepLimitException.class,
                () -> ofWalk().withLongestPath(50)
                        .run(process(at -> at[0], (at, random) -> at[0] = 3), new double[1], Listener.SILENT));
    }
}
