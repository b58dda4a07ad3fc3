package org.debye.cli.internal.mmpbsa;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.formats.internal.io.ByteSource;
import org.debye.formats.internal.io.FileErrors;
import org.debye.trajectory.JournalFile;
import org.debye.trajectory.internal.Journal;

/** The journals of one run of the command, one for each pass: where they lie, what they were made from, and when they go. */
final class RunJournal {
    /** How much of each end of a trajectory identifies it. The frames that were scored are checked one by one. */
    private static final int SAMPLE = 1 << 14;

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

    JournalFile prepare(Listener listener, String... names) {
        if (options.resume && inputs.isEmpty() && existing(false).isEmpty()) {
            listener.note("there is no journal " + path + " to resume from, so the run starts at its first frame");
        }
        return new JournalFile(
                Path.of(path
                        + Arrays.stream(names)
                                .filter(name -> !name.isEmpty())
                                .map(name -> "." + name.toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining())),
                options.resume,
                inputs());
    }

    /** A fingerprint of each input file. */
    Map<String, String> inputs() {
        if (inputs.isEmpty()) {
            options.topologyFiles()
                    .forEach((role, file) -> inputs.put(role + " topology", fingerprint(file, Long.MAX_VALUE / 4)));
            List<Path> further = options.furtherFiles();
            for (int k = 0; k < further.size(); k++) {
                inputs.put("force-field or index file " + (k + 1), fingerprint(further.get(k), Long.MAX_VALUE / 4));
            }
            Map<Path, String> known = new HashMap<>();
            List<Path> trajectories = options.allTrajectories();
            for (int k = 0; k < trajectories.size(); k++) {
                inputs.put(
                        "trajectory " + (k + 1),
                        known.computeIfAbsent(trajectories.get(k), file -> fingerprint(file, SAMPLE)));
            }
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

    /** The length, and a CRC of the first and the last {@code sample} bytes. */
    private static String fingerprint(Path file, long sample) {
        new ByteSource(file).close();
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.size(file);
            CRC32 crc = new CRC32();
            if (size > 2 * sample) {
                crc.update(in.readNBytes((int) sample));
                in.skipNBytes(size - 2 * sample);
            }
            byte[] buffer = new byte[1 << 16];
            for (int got = in.read(buffer); got >= 0; got = in.read(buffer)) {
                crc.update(buffer, 0, got);
            }
            return size + " bytes, CRC " + Long.toHexString(crc.getValue());
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }
}
