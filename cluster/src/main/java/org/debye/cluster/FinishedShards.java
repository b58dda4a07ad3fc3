package org.debye.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.cli.internal.mmpbsa.Job;
import org.debye.cli.internal.shards.Part;
import org.debye.cli.internal.shards.Parts;
import org.debye.cli.internal.shards.Shard;
import org.debye.core.InputException;
import org.debye.formats.internal.io.FileErrors;
import org.debye.formats.internal.io.Outputs;

/** The folder beside the results where the driver keeps each task's file, so that a job that dies can go on. */
final class FinishedShards {
    private static final Pattern NAME = Pattern.compile("\\d+-of-(\\d{1,7})\\.json\\.gz");

    private final Job job;
    private final Path folder;

    FinishedShards(Job job, boolean resume) {
        this.job = job;
        folder = Path.of(job.output() + ".shards");
        if (!resume && !saved().isEmpty()) {
            if (!job.common().overwrite()) {
                throw new InputException(
                        folder + " holds an unfinished job; give --resume to go on, or -O to start again");
            }
            remove();
        }
        saved().stream().findFirst().ifPresent(first -> job.requireSameAs(new Part(first)));
    }

    private List<Path> saved() {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.filter(file ->
                            NAME.matcher(String.valueOf(file.getFileName())).matches())
                    .toList();
        } catch (IOException e) {
            throw FileErrors.reading(folder, e);
        }
    }

    /** Into how many an earlier run divided the job. */
    Optional<Integer> count() {
        return saved().stream()
                .findFirst()
                .map(file -> Integer.valueOf(
                        NAME.matcher(String.valueOf(file.getFileName())).replaceFirst("$1")));
    }

    private Path path(int index, int count) {
        return folder.resolve(index + "-of-" + count + ".json.gz");
    }

    List<Integer> missing(int count) {
        return IntStream.rangeClosed(1, count)
                .filter(index -> !Files.exists(path(index, count)))
                .boxed()
                .toList();
    }

    void add(Shard shard, byte[] part) {
        try (Outputs outputs = new Outputs()) {
            Files.createDirectories(folder);
            outputs.bytes(path(shard.index(), shard.count()), out -> out.write(part));
            outputs.commit();
        } catch (IOException e) {
            throw FileErrors.writing(folder, e);
        }
    }

    List<Part> parts(int count) {
        return Parts.read(IntStream.rangeClosed(1, count)
                .mapToObj(index -> path(index, count))
                .toList());
    }

    /** Those in which a row of a batch failed, so that --resume runs them again. */
    void removeFailed(int count) {
        for (int index = 1; index <= count; index++) {
            try {
                if (new Part(path(index, count)).rows().stream().anyMatch(row -> row.has("error"))) {
                    Files.delete(path(index, count));
                }
            } catch (IOException e) {
                throw FileErrors.writing(path(index, count), e);
            }
        }
    }

    void adviseResuming() {
        if (!saved().isEmpty()) {
            job.console().advise("The finished tasks are kept in " + folder + ", for --resume");
        }
    }

    void remove() {
        try {
            for (Path file : saved()) {
                Files.delete(file);
            }
            Files.deleteIfExists(folder);
        } catch (IOException e) {
            job.console().warning("cannot remove " + folder + ", which is no longer needed");
        }
    }

    static void removeFolder(Path scratch) throws IOException {
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
