package org.debye.colvars.ams;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.internal.Internal;
import org.debye.core.internal.text.Checks;
import org.debye.core.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Adaptive multilevel splitting, with the discrete-time rules of Bréhier et al., Ann. Appl. Probab. 26, 3559, 2016. Immutable. Times
 * are counted in looks: the advances of a walker.
 *
 * <p>The defaults are 100 replicas, a tenth of them killed at a time, 10 repeats, 3 loops for each replica, no time to equilibrate
 * beyond 3 loops, at most ten million looks for one stretch of path, a seed of 0 and one thread.
 */
public final class Splitting {
    private static final long PROGRESS_MILLIS = 200;

    final double stateA;
    final double entrance;
    final double stateB;
    int replicas = 100;
    int killed = 10;
    int repeats = 10;
    int loops = 3;
    long equilibration;
    long longest = 10_000_000;
    long seed;
    private int threads = 1;
    private @Nullable Path folder;
    private String identity = "";
    private Duration interval = Duration.ZERO;

    private Splitting(double stateA, double entrance, double stateB) {
        this.stateA = stateA;
        this.entrance = entrance;
        this.stateB = stateB;
    }

    /** A is at or below {@code stateA}, and B at or above {@code stateB}. Replicas start where they first reach {@code entrance} from A. */
    public static Splitting between(double stateA, double entrance, double stateB) {
        if (!(stateA < entrance && entrance < stateB)) {
            throw new IllegalArgumentException("the levels must rise from A over the entrance to B, but they are "
                    + Numbers.plain(stateA) + ", " + Numbers.plain(entrance) + " and " + Numbers.plain(stateB)
                    + "; a variable that falls can be turned round with componentCoeff -1");
        }
        return new Splitting(stateA, entrance, stateB);
    }

    /** At least {@code killed} replicas are replaced in each round, and run at once. */
    public Splitting withReplicas(int count, int killed) {
        if (killed < 1 || killed >= count) {
            throw new IllegalArgumentException(
                    "at least 1 replica must be killed in a round, and fewer than all, not " + killed + " of " + count);
        }
        return with(next -> {
            next.replicas = count;
            next.killed = killed;
        });
    }

    /** Independent runs, whose scatter gives the intervals. */
    public Splitting withRepeats(int count) {
        return with(next -> next.repeats = (int) Checks.positive("the number of repeats", count));
    }

    /** Plain dynamics runs for {@code equilibration} looks, and then gives a replica its start at every {@code loops}-th way from A to the entrance. */
    public Splitting withSampling(long equilibration, int loops) {
        return with(next -> {
            next.equilibration = (long) Checks.notNegative("the equilibration", (double) equilibration);
            next.loops = (int) Checks.positive("the loops for each replica", loops);
        });
    }

    /** A walker that needs more looks to get anywhere ends the run with a {@link StepLimitException}. */
    public Splitting withLongestPath(long looks) {
        return with(next -> next.longest = (long) Checks.positive("the longest path", (double) looks));
    }

    public Splitting withSeed(long chosen) {
        return with(next -> next.seed = chosen);
    }

    /** The results do not depend on it. */
    public Splitting withThreads(int count) {
        return with(next -> next.threads = (int) Checks.positive("the number of threads", count));
    }

    /** Writes checkpoints to a folder that exists, at most once in an interval for each repeat, and goes on from those it finds. They are refused if the settings or {@code identity}, which stands for the process, differ. */
    public Splitting withCheckpoints(Path checkpoints, String identity, Duration interval) {
        return with(next -> {
            next.interval = interval;
            next.folder = checkpoints;
            next.identity = identity;
        });
    }

    private Splitting with(Consumer<Splitting> change) {
        Splitting next = new Splitting(stateA, entrance, stateB);
        next.replicas = replicas;
        next.killed = killed;
        next.repeats = repeats;
        next.loops = loops;
        next.equilibration = equilibration;
        next.longest = longest;
        next.seed = seed;
        next.threads = threads;
        next.folder = folder;
        next.interval = interval;
        next.identity = identity;
        change.accept(next);
        return next;
    }

    /** Throws {@link InputException} unless a state lies in A. */
    @Internal
    public void requireInA(StochasticProcess process, double[] start) {
        double level = process.from(start, seed).level();
        if (!(level <= stateA)) {
            throw new InputException("the start is not in state A: its variable is " + Numbers.fixed(level, 4)
                    + ", above " + Numbers.plain(stateA));
        }
    }

    /** {@code start} must lie in A. The listener counts finished repeats. */
    public SplittingResult run(StochasticProcess process, double[] start, Listener listener) {
        requireInA(process, start);
        Paths paths = new Paths(this, process);
        String settings =
                List.of(stateA, entrance, stateB, replicas, killed, loops, equilibration, seed, Arrays.hashCode(start))
                        + identity;
        AtomicInteger finished = new AtomicInteger();
        SplittableRandom seeds = new SplittableRandom(seed);
        List<Repeat> all = IntStream.rangeClosed(1, repeats)
                .mapToObj(number -> new Repeat(
                        paths,
                        seeds.nextLong(),
                        Optional.ofNullable(folder)
                                .map(place -> new Checkpoint(place.resolve("repeat-" + number), settings, interval))))
                .toList();
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            ForkJoinTask<?> whole = pool.submit(() -> paths.inParallel(repeats, number -> {
                all.get(number).run(start);
                finished.incrementAndGet();
            }));
            pool.shutdown();
            while (!pool.awaitTermination(PROGRESS_MILLIS, TimeUnit.MILLISECONDS) && !whole.isDone()) {
                listener.progress(finished.get(), repeats);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            paths.fail(new IllegalStateException("the splitting was interrupted", e));
        }
        paths.rethrow();
        return new SplittingResult(all.stream().map(Repeat::outcome).toList());
    }
}
