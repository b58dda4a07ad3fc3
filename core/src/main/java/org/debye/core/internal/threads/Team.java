package org.debye.core.internal.threads;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Shares short loops between the calling thread and some helpers. A loop may last well under a millisecond, so helpers
 * spin for a moment before they sleep. They end by themselves when idle.
 */
public final class Team {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final ThreadLocal<Crew> CREWS = ThreadLocal.withInitial(Crew::new);

    public static final Team ALONE = new Team(1);

    private static final long SPIN_NANOS = 200_000;
    private static final long IDLE_NANOS = 2_000_000_000L;

    /** One share of a loop. Its result must not depend on {@code worker}, which is there to choose work space. */
    @FunctionalInterface
    public interface Task {
        void run(int index, int worker);
    }

    private static final class Loop {
        final int count;
        final int workers;
        final Task task;
        final AtomicInteger next = new AtomicInteger();
        final AtomicInteger done = new AtomicInteger();
        volatile @Nullable Throwable failure;

        Loop(int count, int workers, Task task) {
            this.workers = workers;
            this.count = count;
            this.task = task;
        }

        void work(int worker) {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    task.run(index, worker);
                } catch (RuntimeException | Error e) {
                    failure = e;
                }
                done.incrementAndGet();
            }
        }
    }

    /** The helpers of one calling thread. All its teams use them, so that they never spin in each other's way. */
    private static final class Crew {
        final @Nullable Thread[] helpers = new Thread[CORES - 1];
        volatile @Nullable Loop current;

        void wake(int count) {
            for (int k = 0; k < count; k++) {
                Thread helper = helpers[k];
                if (helper == null || !helper.isAlive()) {
                    int worker = k + 1;
                    helper = new Thread(() -> help(worker), "debye-helper-" + worker);
                    helper.setDaemon(true);
                    helper.start();
                    helpers[k] = helper;
                } else if (helper.getState() != Thread.State.RUNNABLE) {
                    LockSupport.unpark(helper);
                }
            }
        }

        private void help(int worker) {
            long lastBusy = System.nanoTime();
            for (long idle = 0; idle < IDLE_NANOS; idle = System.nanoTime() - lastBusy) {
                Loop loop = current;
                if (loop != null && worker < loop.workers && loop.next.get() < loop.count) {
                    loop.work(worker);
                    lastBusy = System.nanoTime();
                } else if (idle < SPIN_NANOS) {
                    Thread.onSpinWait();
                } else {
                    LockSupport.parkNanos(IDLE_NANOS / 20);
                }
            }
        }
    }

    private final int size;

    /** More threads than cores would only spin in each other's way, so there are never more. */
    public Team(int threads) {
        size = Math.max(1, Math.min(threads, CORES));
    }

    /** Workers are numbered from 0 up to this. */
    public int size() {
        return size;
    }

    /** Runs the task for each index below {@code count}, and returns when all have finished. */
    public void run(int count, Task task) {
        if (size == 1 || count < 2) {
            for (int index = 0; index < count; index++) {
                task.run(index, 0);
            }
            return;
        }
        Crew crew = CREWS.get();
        Loop loop = new Loop(count, size, task);
        crew.current = loop;
        crew.wake(Math.min(size, count) - 1);
        loop.work(0);
        for (int spins = 0; loop.done.get() < count; spins++) {
            if (spins < 20_000) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(20_000);
            }
        }
        crew.current = null;
        if (loop.failure instanceof RuntimeException e) {
            throw e;
        }
        if (loop.failure instanceof Error e) {
            throw e;
        }
    }
}
