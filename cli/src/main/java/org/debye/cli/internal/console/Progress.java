package org.debye.cli.internal.console;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar with the time left on a terminal, and an occasional plain line in a batch log. Short jobs show neither. */
final class Progress {
    private static final int WIDTH = 79;
    private static final long BAR_AFTER_MILLIS = 500;
    private static final long FIRST_LINE_MILLIS = 30_000;
    private static final long LONGEST_PAUSE_MILLIS = 600_000;

    private final PrintWriter err;
    private final boolean terminal;
    private @Nullable ProgressBar bar;
    private long started;
    private long nextLine = FIRST_LINE_MILLIS;
    // The pace is measured from the last report, so that frames replayed from a journal do not flatter it.
    private long markMillis;
    private long markDone;

    Progress(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    void update(long done, long total) {
        started = started == 0 ? System.nanoTime() : started;
        long millis = (System.nanoTime() - started) / 1_000_000;
        if (bar != null) {
            bar.maxHint(total > 0 ? total : -1).stepTo(done);
        } else if (terminal && millis > BAR_AFTER_MILLIS) {
            bar = new ProgressBarBuilder()
                    .setTaskName("Frames")
                    .setInitialMax(total > 0 ? total : -1)
                    .startsFrom(done, Duration.ZERO)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(250)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
        } else if (!terminal && millis > nextLine) {
            long secondsLeft = (total - done) * (millis - markMillis) / Math.max(1, done - markDone) / 1000;
            err.println("debye: " + done
                    + (total > 0
                            ? " of " + total + " frames, about "
                                    + (secondsLeft < 120 ? secondsLeft + " s" : secondsLeft / 60 + " min") + " left"
                            : " frames"));
            nextLine = millis + Math.min(millis, LONGEST_PAUSE_MILLIS);
            markMillis = millis;
            markDone = done;
        }
    }

    private void draw(String line) {
        err.print("\r" + line);
        err.flush();
    }

    /** Takes the bar off the screen, to make room for a message. */
    void clear() {
        if (bar != null) {
            bar.close();
            bar = null;
            draw(" ".repeat(WIDTH) + "\r");
        }
    }
}
