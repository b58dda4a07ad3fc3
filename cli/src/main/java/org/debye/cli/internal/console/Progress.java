package org.debye.cli.internal.console;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import org.debye.core.internal.text.Numbers;

/** A bar with the time left on a terminal, and an occasional plain line in a batch log. Short jobs show neither. */
public final class Progress {
    private static final int WIDTH = 79;
    private static final int BAR = 24;
    private static final long FIRST_BAR_MILLIS = 500;
    private static final long REDRAW_MILLIS = 200;
    private static final long FIRST_LINE_MILLIS = 30_000;
    private static final long LONGEST_PAUSE_MILLIS = 600_000;

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier clock;
    private String things = "frames";
    private double picoseconds;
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

    void restart(String counted, double picosecondsEach) {
        things = counted;
        picoseconds = picosecondsEach;
        running = false;
        markMillis = 0;
        markDone = 0;
        nextReport = terminal ? FIRST_BAR_MILLIS : FIRST_LINE_MILLIS;
    }

    public static double nanosecondsPerDay(double picoseconds, double seconds) {
        return picoseconds / 1000 * 86_400 / Math.max(1e-9, seconds);
    }

    void update(long done, long total) {
        started = running ? started : clock.getAsLong();
        running = true;
        long millis = clock.getAsLong() - started;
        if (millis < nextReport) {
            return;
        }
        double secondsEach = (double) (millis - markMillis) / 1000 / (double) Math.max(1, done - markDone);
        long secondsLeft = (long) ((double) (total - done) * secondsEach + 1e-9);
        String text = done + (total > 0 ? " of " + total : "") + " " + things
                + (picoseconds > 0
                        ? ", " + Numbers.fixed(nanosecondsPerDay(picoseconds, secondsEach), 1) + " ns/day"
                        : "")
                + (total > 0
                        ? ", about "
                                + (secondsLeft < 120
                                        ? secondsLeft + " s"
                                        : secondsLeft < 36_000 ? secondsLeft / 60 + " min" : secondsLeft / 3600 + " h")
                                + " left"
                        : "");
        if (terminal) {
            int bar = Math.max(0, Math.min(BAR, WIDTH - 3 - text.length()));
            int filled = total > 0 ? (int) (bar * done / total) : 0;
            draw(total > 0 ? "[" + "=".repeat(filled) + " ".repeat(bar - filled) + "] " + text : text);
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
