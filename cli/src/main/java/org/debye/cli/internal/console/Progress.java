package org.debye.cli.internal.console;

import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** A bar with the time left on a terminal, and an occasional plain line in a batch log. Short jobs show neither. */
final class Progress {
    private static final int WIDTH = 79;
    private static final int BAR = 24;
    private static final long FIRST_BAR_MILLIS = 500;
    private static final long REDRAW_MILLIS = 200;
    private static final long FIRST_LINE_MILLIS = 30_000;
    private static final long LONGEST_PAUSE_MILLIS = 600_000;

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier clock;
    private boolean running;
    private boolean drawn;
    private long started;
    private long nextReport;

    // The pace is measured from the first report on, so that warm-up and frames replayed from a journal do not distort
    // it.
    private long markMillis;
    private long markDone;

    /** The clock gives milliseconds. */
    Progress(PrintWriter err, boolean terminal, LongSupplier clock) {
        this.err = err;
        this.terminal = terminal;
        this.clock = clock;
        nextReport = terminal ? FIRST_BAR_MILLIS : FIRST_LINE_MILLIS;
    }

    void update(long done, long total) {
        started = running ? started : clock.getAsLong();
        running = true;
        long millis = clock.getAsLong() - started;
        if (millis < nextReport) {
            return;
        }
        long secondsLeft = (total - done) * (millis - markMillis) / Math.max(1, done - markDone) / 1000;
        String text = done
                + (total > 0
                        ? " of " + total + " frames, about "
                                + (secondsLeft < 120 ? secondsLeft + " s" : secondsLeft / 60 + " min") + " left"
                        : " frames");
        if (terminal) {
            int filled = total > 0 ? (int) (BAR * done / total) : 0;
            draw(total > 0 ? "[" + "=".repeat(filled) + " ".repeat(BAR - filled) + "] " + text : text);
            drawn = true;
        } else {
            err.println("debye: " + text);
        }
        nextReport = millis + (terminal ? REDRAW_MILLIS : Math.min(millis, LONGEST_PAUSE_MILLIS));
        if (markDone == 0) {
            markMillis = millis;
            markDone = done;
        }
    }

    private void draw(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, WIDTH - line.length())));
        err.flush();
    }

    /** Takes the bar off the screen, to make room for a message. */
    void clear() {
        if (drawn) {
            draw("");
            err.append('\r').flush();
            drawn = false;
        }
    }
}
