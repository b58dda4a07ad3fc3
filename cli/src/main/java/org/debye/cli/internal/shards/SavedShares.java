package org.debye.cli.internal.shards;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.debye.cli.internal.console.Node;
import org.debye.core.Coordinates;
import org.debye.core.FrameReader;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.debye.core.Trajectory;
import org.debye.trajectory.JournalFile;
import org.debye.trajectory.Processing;
import org.debye.trajectory.SkippedFrame;
import org.debye.trajectory.internal.DividedFrames;
import org.debye.trajectory.internal.FrameWork;
import org.debye.trajectory.internal.RowSink;
import org.debye.trajectory.internal.Tally;

/** Gives each pass the rows that its shards saved, in frame order, and evaluates nothing. */
public record SavedShares(List<Part> parts) implements Division {
    @Override
    public Source pass(String name, Trajectory files, Processing options, JournalFile journal) {
        return new Source(new Frames(parts, name, files), options.withJournal(journal));
    }

    private record Frames(List<Part> parts, String name, Trajectory files) implements DividedFrames {
        @Override
        public FrameReader read(Topology topology, Listener listener) {
            return files.read(topology, listener);
        }

        @Override
        public List<SkippedFrame> run(
                FrameWork work,
                Processing options,
                Map<String, String> settings,
                int width,
                Supplier<RowSink> opening) {
            long total = 0;
            for (Part part : parts) {
                Node pass = part.pass(name);
                Parts.difference(settings, pass.get("settings").texts()).ifPresent(difference -> {
                    throw new InputException(
                            part + " was made with other settings than this merge finds: " + difference);
                });
                pass.get("warnings")
                        .items()
                        .forEach(warning -> options.listener().warning(warning.text()));
                total += (long) pass.number("frameCount");
            }
            RowSink sink = opening.get();
            Tally tally = new Tally();
            long done = 0;
            long[] last = new long[1];
            for (Part part : parts) {
                done += part.forEachRow(name, width, row -> {
                    if (row.frame() <= last[0]) {
                        throw new InputException(
                                part + " has frame " + row.frame() + " after frame " + last[0] + "; run it again");
                    }
                    last[0] = row.frame();
                    sink.add(row, Coordinates.wrap());
                    tally.count(row);
                });
                Node pass = part.pass(name);
                pass.get("skippedFrames")
                        .items()
                        .forEach(frame ->
                                tally.skip(new SkippedFrame((long) frame.number("frame"), frame.text("reason"))));
                tally.see((long) pass.number("framesSeen"));
                options.listener().progress(done, total);
            }
            if (done + tally.skipped().size() != options.frames().countWithin(tally.framesSeen())) {
                throw new InputException(
                        "the shards hold " + (done + tally.skipped().size()) + " of the "
                                + options.frames().countWithin(tally.framesSeen())
                                + " frames that were asked for; run them again");
            }
            tally.finish(options);
            return tally.skipped();
        }
    }
}
