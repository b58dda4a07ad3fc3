package org.debye.cli.internal.console;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;
import org.debye.md.BlowUpException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** How a command line is parsed, and how a failure becomes one message and an exit status. */
public final class Commands {
    public static final int MISUSED = 2;
    private static final int FAILED = 1;

    /** What other programs call our options. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "igb",
            "--model",
            "saltcon",
            "--salt",
            "istrng",
            "--salt",
            "np",
            "--threads",
            "nt",
            "--threads",
            "cores",
            "--threads",
            "output",
            "-o",
            "overwrite",
            "-O",
            "force",
            "-O");

    private Commands() {}

    public static PrintWriter stream(FileDescriptor descriptor) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8), true);
    }

    public static CommandLine configured(CommandLine line) {
        // Masks start with @, and Amber's flags have one dash and several letters.
        line.setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100);
        line.getCommandSpec()
                .usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .longOptionsMaxWidth(24);
        return line;
    }

    /** Runs a command, and returns its exit status. */
    public static int guarded(Console console, IntSupplier command) {
        try {
            int status = command.getAsInt();
            if (console.out().checkError()) {
                throw new InputException("cannot write to standard output");
            }
            return status;
        } catch (ParameterException e) {
            console.error(misuse(e));
            return MISUSED;
        } catch (InputException | BlowUpException | UncheckedIOException | IllegalArgumentException e) {
            console.error(String.valueOf(e.getMessage()), e);
        } catch (OutOfMemoryError e) {
            console.error(
                    "out of memory, with " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB to use; try fewer --threads, or allow more with DEBYE_JAVA_OPTS=-Xmx8g",
                    e);
        } catch (RuntimeException e) {
            console.error("a fault in Debye itself (" + e + "); please report it, with what DEBYE_DEBUG=1 prints", e);
        }
        return FAILED;
    }

    private static String misuse(ParameterException e) {
        CommandSpec spec = e.getCommandLine().getCommandSpec();
        String message = String.valueOf(e.getMessage());
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            message = word.startsWith("-")
                    ? "there is no option " + Words.quote(word)
                            + Optional.ofNullable(SYNONYMS.get(word.replaceAll("^-+|=.*", "")))
                                    .filter(spec.optionsMap()::containsKey)
                                    .or(() -> Words.closest(
                                            word, spec.optionsMap().keySet()))
                                    .map(name -> "; did you mean " + name + "?")
                                    .orElse("")
                    : "no option takes " + Words.quote(word)
                            + (new File(word).isFile()
                                    ? "; a file needs its flag before it"
                                    : "; put a mask or path with blanks in quotes");
        }
        return message + " (see " + spec.name() + " --help)";
    }
}
