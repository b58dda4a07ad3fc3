package org.debye.cli.internal.console;

import java.nio.file.Path;
import java.util.Optional;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Precision;
import org.debye.core.internal.FusedMultiplyAdd;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command. */
public final class CommonOptions {
    private static final int MOST_THREADS = 4096;

    @Option(names = "-O", description = "Replace output files that exist.")
    boolean overwrite;

    @Option(names = "--json", paramLabel = "FILE", description = "Also write the settings and all results as JSON.")
    @Nullable
    Path json;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads to use (default: all cores).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--precision",
            paramLabel = "P",
            description = "single (vector instructions, sums in double) or double (plain code).")
    @Nullable
    Precision precision;

    @Option(names = "--quiet", description = "No progress and no notes; warnings still appear.")
    boolean quiet;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Applies these options to the console, and starts the list of the command's files. */
    public JobFiles start(Console console) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
        }
        console.setQuiet(quiet);
        JobFiles files = new JobFiles(overwrite);
        files.output("--json", json);
        return files;
    }

    public boolean overwrite() {
        return overwrite;
    }

    public Optional<Path> json() {
        return Optional.ofNullable(json);
    }

    public int threads() {
        return threads;
    }

    /** The user's choice, or else {@code usual} where this JVM can do it. */
    public Precision precision(Precision usual, Listener listener) {
        Precision wanted = precision == null ? usual : precision;
        if (wanted == Precision.SINGLE && Precision.fastest() != Precision.SINGLE) {
            listener.warning(
                    FusedMultiplyAdd.IS_PRESENT
                            ? "this Java runtime did not load jdk.incubator.vector, so plain code runs, many times slower; try DEBYE_JAVA_OPTS=--add-modules=jdk.incubator.vector"
                            : "this processor has no fused multiply-add, so plain code runs, many times slower; in a virtual machine, ask for the host's processor type");
            return Precision.DOUBLE;
        }
        return wanted;
    }
}
