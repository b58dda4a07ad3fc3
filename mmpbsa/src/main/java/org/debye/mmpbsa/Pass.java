package org.debye.mmpbsa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.debye.core.Coordinates;
import org.debye.core.Trajectory;
import org.debye.core.internal.text.Words;
import org.debye.trajectory.Processing;
import org.debye.trajectory.SkippedFrame;
import org.debye.trajectory.internal.DividedFrames;
import org.debye.trajectory.internal.FrameWork;
import org.debye.trajectory.internal.Journal;
import org.debye.trajectory.internal.PostProcessor;
import org.debye.trajectory.internal.Row;
import org.debye.trajectory.internal.RowSink;
import org.jspecify.annotations.Nullable;

/** The rows of one pass over a trajectory, in the journal if there is one and else in memory. */
final class Pass implements RowSink {
    private final List<Row> inMemory = new ArrayList<>();
    private final int width;
    private final int keptWidth;
    private final Consumer<Row> observer;
    private @Nullable Journal journal;
    private List<SkippedFrame> skipped = List.of();

    /** The observer sees each whole row in frame order, those of an earlier run too. Only the first {@code keptWidth} values are kept. */
    Pass(int width, int keptWidth, Consumer<Row> observer) {
        this.width = width;
        this.keptWidth = keptWidth;
        this.observer = observer;
    }

    /** {@code settings} identify the journal, and {@code starting} runs once the trajectory has proved readable. */
    Pass run(
            Trajectory trajectory,
            FrameWork work,
            Processing options,
            Map<String, String> settings,
            Runnable starting) {
        Supplier<RowSink> opening = () -> {
            journal = options.journal()
                    .map(file -> new Journal(file, settings, keptWidth))
                    .orElse(null);
            starting.run();
            if (journal != null && journal.size() > 0) {
                options.listener()
                        .note("going on after the " + Words.count(journal.size(), "frame") + " in the journal");
                journal.forEach(observer);
            }
            return this;
        };
        try {
            skipped = trajectory instanceof DividedFrames divided
                    ? divided.run(work, options, settings, width, opening)
                    : PostProcessor.run(trajectory, work, options, opening);
            return this;
        } finally {
            if (journal != null) {
                journal.close();
            }
        }
    }

    @Override
    public void add(Row row, Coordinates positions) {

        observer.accept(row);
        Row kept = new Row(row.frame(), row.checksum(), row.findings(), Arrays.copyOf(row.values(), keptWidth));
        if (journal == null) {
            inMemory.add(kept);
        } else {
            journal.add(kept, positions);
        }
    }

    @Override
    public Iterator<Row> earlier() {
        return journal == null ? Collections.emptyIterator() : journal.iterator();
    }

    <T> Iterable<T> rows(Function<Row, T> reading) {
        return () -> StreamSupport.stream((journal == null ? inMemory : journal).spliterator(), false)
                .map(reading)
                .iterator();
    }

    List<SkippedFrame> skipped() {
        return List.copyOf(skipped);
    }

    /** A shard's pass gets no rows; they are saved for the merge. */
    boolean isEmpty() {
        return journal == null ? inMemory.isEmpty() : journal.size() == 0;
    }
}
