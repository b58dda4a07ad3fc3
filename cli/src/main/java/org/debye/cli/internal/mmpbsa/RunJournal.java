package org.debye.cli.internal.mmpbsa;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.formats.internal.io.FileErrors;
import org.debye.trajectory.JournalFile;
import org.debye.trajectory.internal.Journal;

/** The journals of one run of the command, one for each pass: where they lie, what they were made from, and when they go. */
final class RunJournal {
    private static final String OLD = ".old";

    /** The ending of each pass's journal. */
    private static final List<String> PASSES = Stream.concat(
                    Stream.of("", ".mutant")
                            .flatMap(system -> Stream.of(system, system + ".receptor", system + ".ligand"))
                            .flatMap(leg -> Stream.of(leg, leg + ".modes")),
                    Stream.of(".scan"))
            .toList();

    private final MmpbsaOptions options;
    private final Path path;
    private final Map<String, String> inputs = new TreeMap<>();
    private boolean started;

    /** The first pass's journal is {@code path}, and the others' names go on from it. */
    RunJournal(MmpbsaOptions options, Path path) {
        this.options = options;
        this.path = path;
    }

    /** A merge's journals only keep its rows out of memory, and are never resumed. */
    static RunJournal forMerge(MmpbsaOptions options, Path usual) {
        options.resume = false;
        RunJournal journal = new RunJournal(options, Path.of(usual + ".merge"));
        journal.inputs.put("source", "shards");
        return journal;
    }

    static Path beside(Path results) {
        return Path.of((AtomicFile.isSpecial(results) ? "FINAL_RESULTS_MMPBSA.dat" : results) + ".journal");
    }

    Path path() {
        return path;
    }

    /** Those of the last run, or with {@code displaced} of the one before. */
    private List<Path> existing(boolean displaced) {
        return PASSES.stream()
                .map(pass -> Path.of(path + pass + (displaced ? OLD : "")))
                .filter(Files::exists)
                .toList();
    }

    /** Refuses to start over an unfinished run without -O. */
    void check(boolean overwrite) {
        existing(false).forEach(Journal::requireIdle);
        if (!options.resume && !overwrite && hasRows()) {
            throw new InputException(existing(false).get(0)
                    + " holds the frames of an unfinished run; give --resume to go on, or -O to start again");
        }
    }

    /** The pass is named as its journal ends. */
    JournalFile prepare(Listener listener, String pass) {
        if (options.resume && inputs.isEmpty() && existing(false).isEmpty()) {
            listener.note("there is no journal " + path + " to resume from, so the run starts at its first frame");
        }
        return new JournalFile(Path.of(path + pass), options.resume, inputs());
    }

    private Map<String, String> inputs() {
        if (inputs.isEmpty()) {
            inputs.putAll(Fingerprints.ofSystem(options));
        }
        return inputs;
    }

    /** Forgetting --resume should not cost the work, so the earlier journals stay until this run succeeds. */
    void setEarlierAside(Listener listener) {
        if (!started && !options.resume && hasRows()) {
            for (Path earlier : existing(false)) {
                try {
                    Files.move(earlier, Path.of(earlier + OLD), StandardCopyOption.REPLACE_EXISTING);
                } catch (IOException e) {
                    throw FileErrors.writing(earlier, e);
                }
            }
            listener.note("starting again, since --resume was not given; the unfinished run's journal is kept as "
                    + existing(true).get(0) + " until this one succeeds");
        }
        started = true;
    }

    boolean hasRows() {
        return existing(false).stream().anyMatch(RunJournal::hasRows);
    }

    /** Whether there is more than a header. */
    private static boolean hasRows(Path path) {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            int previous = 0;
            for (int next = in.read(); next >= 0 && (next != '\n' || previous != '\n'); next = in.read()) {
                previous = next;
            }
            return in.read() >= 0;
        } catch (IOException e) {
            throw FileErrors.reading(path, e);
        }
    }

    void remove(boolean withEarlier) {
        for (Path file : Stream.concat(existing(false).stream(), withEarlier ? existing(true).stream() : Stream.empty())
                .toList()) {
            try {
                Journal.requireIdle(file);
                Files.deleteIfExists(file);
            } catch (IOException e) {
                throw FileErrors.writing(file, e);
            }
        }
    }
}
