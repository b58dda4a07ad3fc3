package org.debye.cli.internal.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    /** Runs 100 frames at this pace. */
    private static String run(boolean terminal, long millisPerFrame) {
        StringWriter err = new StringWriter();
        AtomicLong now = new AtomicLong();
        Progress progress = new Progress(new PrintWriter(err, true), terminal, now::get);
        for (int done = 1; done <= 100; done++) {
            now.addAndGet(millisPerFrame);
            progress.update(done, 100);
        }
        progress.clear();
        return err.toString();
    }

    @Test
    void terminalGetsABarThatIsWipedAway() {
        String shown = run(true, 1000);
        assertTrue(shown.contains("\r[============            ] 50 of 100 frames, about 50 s left"), shown);
        assertTrue(shown.endsWith("\r" + " ".repeat(79) + "\r"));
    }

    @Test
    void logGetsFewLines() {
        assertEquals(2, run(false, 1000).lines().count());
    }

    @Test
    void shortJobShowsNothing() {
        assertEquals("", run(true, 1));
    }

    @Test
    void dynamicsShowsItsPace() {
        StringWriter err = new StringWriter();
        AtomicLong now = new AtomicLong();
        Progress progress = new Progress(new PrintWriter(err, true), true, now::get);
        progress.restart("steps", 0.002);
        for (int done = 1; done <= 500; done++) {
            now.addAndGet(4);
            progress.update(done, 1000);
        }
        assertTrue(err.toString().contains("steps, 43.2 ns/day"), err.toString());
    }
}
