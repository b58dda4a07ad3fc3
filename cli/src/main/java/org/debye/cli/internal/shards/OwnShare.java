package org.debye.cli.internal.shards;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.debye.cli.internal.console.Json;
import org.debye.core.FrameReader;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.debye.core.Trajectory;
import org.debye.trajectory.JournalFile;
import org.debye.trajectory.Processing;
import org.debye.trajectory.SkippedFrame;
import org.debye.trajectory.internal.DividedFrames;
import org.debye.trajectory.internal.FrameWork;
import org.debye.trajectory.internal.Journal;
import org.debye.trajectory.internal.PostProcessor;
import org.debye.trajectory.internal.Row;
import org.debye.trajectory.internal.RowRecords;
import org.debye.trajectory.internal.RowSink;
import org.debye.trajectory.internal.Tally;
import org.jspecify.annotations.Nullable;

/** Evaluates one shard's frames of each pass into the journals, and hands none on. */
public final class OwnShare implements Division {
    private final Shard shard;
    private final List<Map<String, Object>> passes = new ArrayList<>();

    public OwnShare(Shard shard) {
        this.shard = shard;
    }

    @Override
    public Source pass(String name, Trajectory files, Processing options, JournalFile journal) {
        return new Source(new Frames(name, files, journal), options);
    }

    /** For the shard's file. The rows are streamed from the journals. */
    public List<Map<String, Object>> passes() {
        return passes;
    }

    private final class Frames implements DividedFrames {
        private final String name;
        private final Trajectory files;
        private final JournalFile file;
        private final Set<String> warnings = new LinkedHashSet<>();
        private @Nullable Journal journal;

        Frames(String name, Trajectory files, JournalFile file) {
            this.name = name;
            this.files = files;
            this.file = file;
        }

        /** The merge does not read the frames, so it has to be told what their reader said. */
        @Override
        public FrameReader read(Topology topology, Listener listener) {
            return files.read(topology, new Listener() {
                @Override
                public void warning(String message) {
                    warnings.add(message);
                    listener.warning(message);
                }

                @Override
                public void note(String message) {
                    listener.note(message);
                }
            });
        }

        @Override
        public List<SkippedFrame> run(
                FrameWork work, Processing options, Map<String, String> settings, int width, Supplier<RowSink> sink) {
            Map<String, String> identity = new TreeMap<>(settings);
            identity.put("shard", shard.toString());
            Supplier<RowSink> opening = () -> {
                RowSink unused = sink.get(); // Opening it gives the warnings about the system.
                journal = new Journal(file, identity, width);
                return journal;
            };
            Tally tally;
            try {
                tally = shard.frames(options.frames(), length(PostProcessor.stored(work, options), options))
                        .map(own -> PostProcessor.runPart(this, work, options.withFrames(own), opening))
                        .orElseGet(Tally::new);
            } finally {
                if (journal != null) {
                    journal.close();
                }
            }
            Iterable<Row> rows = journal == null ? List.of() : journal;
            Iterable<byte[]> records = () -> StreamSupport.stream(rows.spliterator(), false)
                    .map(row -> RowRecords.encode(row).array())
                    .iterator();
            passes.add(Json.object(
                    "name",
                    name,
                    "settings",
                    settings,
                    "framesSeen",
                    tally.framesSeen(),
                    "frameCount",
                    journal == null ? 0 : journal.size(),
                    "warnings",
                    warnings,
                    "skippedFrames",
                    tally.skipped().stream()
                            .map(frame -> Json.object("frame", frame.number(), "reason", frame.reason()))
                            .toList(),
                    Part.RECORDS,
                    records));
            return List.of();
        }

        /** Every shard finds the same number. A file that does not tell it is counted through. */
        private long length(Topology stored, Processing options) {
            try (FrameReader reader = files.read(stored, options.listener())) {
                long frames = reader.estimatedFrames();
                if (frames == 0) {
                    while (frames < options.frames().last() && reader.skip()) {
                        frames++;
                    }
                }
                return frames;
            }
        }
    }
}
