package org.debye.cli.internal.md;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C and SIGTERM into a request to stop, and holds the process until the run has saved its work. */
final class Interruption implements AutoCloseable {
    private static final long PATIENCE_MINUTES = 10;

    private final CountDownLatch saved = new CountDownLatch(1);
    private final Thread hook = new Thread(this::await, "debye-interruption");
    private volatile boolean requested;
    private volatile boolean armed;

    Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** From now on there is work to save, and the run looks at {@link #isRequested}. */
    void arm() {
        armed = true;
    }

    boolean isRequested() {
        return requested;
    }

    private void await() {
        requested = true;
        try {
            saved.await(armed ? PATIENCE_MINUTES : 0, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        saved.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyStopping) {
            // The process then ends with the signal's status, once the hook has returned.
        }
    }
}
