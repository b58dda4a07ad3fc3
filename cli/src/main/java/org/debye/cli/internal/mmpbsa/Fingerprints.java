package org.debye.cli.internal.mmpbsa;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.debye.core.InputException;
import org.debye.formats.internal.io.ByteSource;
import org.debye.formats.internal.io.FileErrors;

/** Tells whether the files of two runs are the same, by their roles. */
final class Fingerprints {
    /** How much of each end of a trajectory identifies it. A journal also checks its frames one by one. */
    private static final int SAMPLE = 1 << 14;

    private static final String TRAJECTORY = "trajectory ";

    private Fingerprints() {}

    /** Of the topologies and trajectories. */
    static Map<String, String> ofSystem(MmpbsaOptions options) {
        return of(systemFiles(options));
    }

    /** Also of the files that hold settings; for a batch, of those alone. */
    static Map<String, String> ofJob(MmpbsaOptions options) {
        return of(jobFiles(options));
    }

    /** Refuses files that are not those that a shard read. A trajectory may be gone, since a merge seldom needs it. */
    static void requireSame(MmpbsaOptions options, Map<String, String> saved) {
        Map<String, Path> files = jobFiles(options);
        files.entrySet().removeIf(file -> file.getKey().startsWith(TRAJECTORY) && !Files.exists(file.getValue()));
        of(files).forEach((role, found) -> {
            if (!found.equals(saved.get(role))) {
                throw new InputException(files.get(role) + " is not the " + role
                        + " that the shards read; put that back, or run them again");
            }
        });
    }

    private static Map<String, Path> jobFiles(MmpbsaOptions options) {
        Map<String, Path> files = options.analyses.batch == null ? systemFiles(options) : new TreeMap<>();
        Optional.ofNullable(options.input).ifPresent(path -> files.put("input file", path));
        Optional.ofNullable(options.solvent).ifPresent(path -> files.put("solvent file", path));
        return files;
    }

    private static Map<String, Path> systemFiles(MmpbsaOptions options) {
        Map<String, Path> files = new LinkedHashMap<>();
        options.topologyFiles().forEach((role, file) -> files.put(role + " topology", file));
        List<Path> further = options.furtherFiles();
        for (int k = 0; k < further.size(); k++) {
            files.put("force-field or index file " + (k + 1), further.get(k));
        }
        List<Path> trajectories = options.allTrajectories();
        for (int k = 0; k < trajectories.size(); k++) {
            files.put(TRAJECTORY + (k + 1), trajectories.get(k));
        }
        return files;
    }

    private static Map<String, String> of(Map<String, Path> files) {
        Map<String, String> prints = new TreeMap<>();
        Map<Path, String> trajectories = new HashMap<>();
        files.forEach((role, file) -> prints.put(
                role,
                role.startsWith(TRAJECTORY)
                        ? trajectories.computeIfAbsent(file, path -> of(path, SAMPLE))
                        : of(file, Long.MAX_VALUE / 4)));
        return prints;
    }

    /** The length, and a CRC of the first and the last {@code sample} bytes. */
    private static String of(Path file, long sample) {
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
