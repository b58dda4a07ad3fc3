package org.debye.colvars.ams;

import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Runs stretches of path for all threads, and stops them all at the first failure. */
final class Paths {
    final Splitting settings;
    final StochasticProcess process;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Paths(Splitting settings, StochasticProcess process) {
        this.settings = settings;
        this.process = process;
    }

    /** Advances until {@code arrived} accepts a level and the looks so far, and returns these. */
    long walk(StochasticProcess.Walker walker, String goal, Arrival arrived) {
        for (long looks = 0; ; looks++) {
            rethrow();
            double level = walker.level();
            if (Double.isNaN(level)) {
                throw new InputException("the variable is not a number on a path to " + goal);
            }
            if (arrived.at(level, looks)) {
                return looks;
            }
            if (looks == settings.longest) {
                throw new StepLimitException("a replica did not reach " + goal
                        + " within the step limit, and stands at " + Numbers.fixed(level, 4)
                        + "; a third state may lie between the levels, so move them or raise the limit");
            }
            walker.advance();
        }
    }

    interface Arrival {
        boolean at(double level, long looks);
    }

    boolean isOutside(double level) {
        return level <= settings.stateA || level >= settings.stateB;
    }

    /** From within the pool. */
    void inParallel(int count, IntConsumer task) {
        ForkJoinTask.invokeAll(IntStream.range(0, count)
                .mapToObj(index -> ForkJoinTask.adapt(() -> {
                    try {
                        rethrow();
                        task.accept(index);
                    } catch (RuntimeException | Error e) {
                        fail(e);
                    }
                }))
                .toList());
        rethrow();
    }

    void fail(Throwable cause) {
        failure.compareAndSet(null, cause);
    }

    void rethrow() {
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
    }
}
