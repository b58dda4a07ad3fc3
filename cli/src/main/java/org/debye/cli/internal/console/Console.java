package org.debye.cli.internal.console;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.debye.core.Listener;

/** Results go to standard output; progress, notes, warnings and errors to standard error. */
public final class Console implements Listener {
    private static final int LONGEST = 1400;

    private final PrintWriter out;
    private final PrintWriter err;
    private final Progress progress;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<String> advice = new ArrayList<>();
    private boolean quiet;

    public Console(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
        progress = new Progress(err, Boolean.getBoolean("debye.terminal"), () -> System.nanoTime() / 1_000_000);
    }

    public PrintWriter out() {
        progress.clear();
        return out;
    }

    void setQuiet(boolean wanted) {
        quiet = wanted;
    }

    /** The warnings so far, for the reports. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void warning(String message) {
        if (warnings.add(message)) {
            print("warning: " + message);
        }
    }

    @Override
    public void note(String message) {
        if (!quiet) {
            print("note: " + message);
        }
    }

    @Override
    public void progress(long done, long total) {
        if (!quiet) {
            progress.update(done, total);
        }
    }

    /** Starts a new bar that counts these things, each of so many ps of dynamics or 0. */
    public void count(String things, double picoseconds) {
        progress.restart(things, picoseconds);
    }

    /** Adds a sentence to the error that is about to be reported. */
    public void advise(String sentence) {
        advice.add(sentence);
    }

    public void error(String message) {
        print("error: " + message
                + advice.stream().map(sentence -> ". " + sentence).collect(Collectors.joining()));
    }

    public void error(String message, Throwable cause) {
        error(message);
        if (System.getenv("DEBYE_DEBUG") != null) {
            cause.printStackTrace(err);
        }
    }

    private void print(String line) {
        progress.clear();
        // A message may quote a word of any length from a damaged file. Its start says where, and its end what to do.
        String brief = line.length() <= LONGEST
                ? line
                : line.substring(0, LONGEST / 2) + " … " + line.substring(line.length() - LONGEST / 2);
        err.println("debye: " + brief.replaceAll("\\p{Cc}", " "));
    }
}
