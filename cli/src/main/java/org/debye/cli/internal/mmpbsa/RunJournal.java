package org.debye.cli.internal.mmpbsa;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.formats.internal.io.ByteSource;
import org.debye.formats.internal.io.FileErrors;
import org.debye.trajectory.JournalFile;
import org.debye.trajectory.internal.Journal;

/** The journal of one run of the command: where it lies, what it was made from, and when it goes. */
final class RunJournal {
    /** How much of each end of a trajectory identifies it. The frames that were scored are checked one by one. */
    private static final int SAMPLE = 1 << 14;

    private final MmpbsaOptions options;
    private final Path path;
    private final Path displaced;

    RunJournal(MmpbsaOptions options) {
        this.options = options;
        path = Path.of(
                (AtomicFile.isSpecial(options.results) ? "FINAL_RESULTS_MMPBSA.dat" : options.results) + ".journal");
        displaced = Path.of(path + ".old");
    }

    Path path() {
        return path;
    }

    /** Refuses to start over an unfinished run without -O. */
    void check(boolean overwrite) {
        if (Files.exists(path)) {
            Journal.requireIdle(path);
            if (!options.resume && !overwrite && hasRows()) {
                throw new InputException(
                        path + " holds the frames of an unfinished run; give --resume to go on, or -O to start again");
            }
        }
    }

    JournalFile prepare(Listener listener) {
        if (options.resume && !Files.exists(path)) {
            listener.note("there is no journal " + path + " to resume from, so the run starts at its first frame");
        }
        Map<String, String> inputs = new TreeMap<>();
        options.topologyFiles()
                .forEach((role, file) -> inputs.put(role + " topology", fingerprint(file, Long.MAX_VALUE / 4)));
        Map<Path, String> known = new HashMap<>();
        List<Path> trajectories = options.trajectoryFiles();
        for (int k = 0; k < trajectories.size(); k++) {
            inputs.put(
                    "trajectory " + (k + 1),
                    known.computeIfAbsent(trajectories.get(k), file -> fingerprint(file, SAMPLE)));
        }
        return new JournalFile(path, options.resume, inputs);
    }

    /** Forgetting --resume should not cost the work, so the earlier journal stays until this run succeeds. */
    void setEarlierAside(Listener listener) {
        if (!options.resume && hasRows()) {
            try {
                Files.move(path, displaced, StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException e) {
                throw FileErrors.writing(displaced, e);
            }
            listener.note("starting again, since --resume was not given; the unfinished run's journal is kept as "
                    + displaced + " until this one succeeds");
        }
    }

    /** Whether there is more than a header. */
    boolean hasRows() {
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
        try {
            Files.deleteIfExists(path);
            if (withEarlier) {
                Files.deleteIfExists(displaced);
            }
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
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
