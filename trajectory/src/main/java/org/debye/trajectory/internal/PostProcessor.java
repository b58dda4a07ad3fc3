package org.debye.trajectory.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.debye.core.Frame;
import org.debye.core.FrameReader;
import org.debye.core.InputException;
import org.debye.core.Topology;
import org.debye.core.Trajectory;
import org.debye.core.internal.text.Words;
import org.debye.trajectory.BadFrameException;
import org.debye.trajectory.FrameRange;
import org.debye.trajectory.Processing;
import org.debye.trajectory.SkippedFrame;
import org.debye.trajectory.Stripping;

/** One pass over a trajectory. Frames are evaluated in parallel and handed on in order; few are in memory at once. */
public final class PostProcessor {
    private final FrameWork work;
    private final Processing options;
    private final RowSink sink;
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final Tally tally = new Tally();
    private long expected;

    private record Pending(long number, String location, Frame frame, Future<Row> result) {}

    private PostProcessor(FrameWork work, Processing options, RowSink sink) {
        this.work = work;
        this.options = options;
        this.sink = sink;
    }

    /** Returns the frames that were skipped. The sink is asked for only once the trajectory has proved readable. */
    public static List<SkippedFrame> run(
            Trajectory trajectory, FrameWork work, Processing options, Supplier<RowSink> sink) {
        Tally tally = runPart(trajectory, work, options, sink);
        tally.finish(options);
        return tally.skipped();
    }

    /** The topology of the frames as they are in their files. */
    public static Topology stored(FrameWork work, Processing options) {
        options.stripping().ifPresent(stripping -> stripping.requireMatch(work.solute()));
        return options.stripping().map(Stripping::solvated).orElse(work.solute());
    }

    /** For some of a pass's frames, of which there may be none. */
    public static Tally runPart(Trajectory trajectory, FrameWork work, Processing options, Supplier<RowSink> sink) {
        Topology stored = stored(work, options);
        ExecutorService pool = Executors.newFixedThreadPool(options.threads(), task -> {
            Thread thread = new Thread(task, "debye-frames");
            thread.setDaemon(true);
            return thread;
        });
        try (FrameReader reader = trajectory.read(stored, options.listener())) {
            return new PostProcessor(work, options, sink.get()).process(reader, pool);
        } finally {
            pool.shutdownNow();
        }
    }

    private Tally process(FrameReader reader, ExecutorService pool) {
        FrameRange range = options.frames();
        expected = range.countWithin(reader.estimatedFrames());
        int[] kept = options.stripping().map(Stripping::kept).orElse(null);
        Iterator<Row> earlier = sink.earlier();
        Row journalled = earlier.hasNext() ? earlier.next() : null;
        long number = 1;
        for (; number <= range.last(); number++) {
            if (!range.contains(number)) {
                if (!drainOnFailure(reader::skip)) {
                    break;
                }
                continue;
            }
            Frame read =
                    drainOnFailure(() -> Optional.ofNullable(reader.next())).orElse(null);
            if (read == null) {
                break;
            }
            Frame frame = kept == null
                    ? read
                    : new Frame(read.positions().select(kept), read.cell(), read.cellAnglesAssumed());
            if (journalled != null && journalled.frame() == number) {
                drain(0);
                replay(journalled, frame, reader.location());
                journalled = earlier.hasNext() ? earlier.next() : null;
            } else if (journalled != null) {
                skipAgain(number, frame, reader.location());
            } else {
                long frameNumber = number;
                pending.add(new Pending(
                        number, reader.location(), frame, pool.submit(() -> work.evaluate(frameNumber, frame))));
                drain(2 * options.threads());
            }
        }
        drain(0);
        if (journalled != null) {
            throw otherInput("has frame " + journalled.frame() + ", but the trajectory ends before it");
        }
        tally.see(number - 1);
        return tally;
    }

    /** A damaged file must not lose the frames before the damage. */
    private <T> T drainOnFailure(Supplier<T> read) {
        try {
            return read.get();
        } catch (InputException damage) {
            drain(0);
            throw damage;
        }
    }

    private void replay(Row row, Frame frame, String location) {
        if (row.checksum() != FrameWork.checksum(frame)) {
            throw otherInput("was made from other coordinates than " + location);
        }
        count(row);
    }

    /** A gap in the journal is a frame that the earlier run skipped. */
    private void skipAgain(long number, Frame frame, String location) {
        try {
            work.evaluate(number, frame);
        } catch (BadFrameException bad) {
            skip(number, location, bad);
            return;
        }
        throw otherInput("was made from other coordinates than " + location);
    }

    private InputException otherInput(String problem) {
        return new InputException("the journal "
                + options.journal().map(file -> file.path() + " ").orElse("") + problem
                + "; give the same input, or start again without resuming");
    }

    private void drain(int leave) {
        while (!pending.isEmpty()
                && (pending.size() > leave || pending.element().result.isDone())) {
            Pending next = pending.remove();
            try {
                Row row = next.result.get();
                sink.add(row, next.frame.positions());
                count(row);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException("interrupted at frame " + next.number, e);
            } catch (ExecutionException e) {
                if (e.getCause() instanceof BadFrameException bad) {
                    skip(next.number, next.location, bad);
                } else if (e.getCause() instanceof InputException refusal) {
                    throw new InputException(
                            describe(next.number, next.location) + ": " + refusal.getMessage(), refusal);
                } else if (e.getCause() instanceof Error error) {
                    throw error;
                } else {
                    throw new IllegalStateException(
                            describe(next.number, next.location) + " failed: " + e.getCause(), e.getCause());
                }
            }
        }
    }

    private void skip(long number, String location, BadFrameException bad) {
        if (!options.skipsBadFrames()) {
            throw new BadFrameException(describe(number, location) + " cannot be scored: " + bad.getMessage());
        }
        tally.skip(new SkippedFrame(number, String.valueOf(bad.getMessage())));
    }

    private static String describe(long number, String location) {
        return (location + " ").startsWith("frame " + number + " ")
                ? location
                : "frame " + number + " (" + location + ")";
    }

    private void count(Row row) {
        if (tally.done() == 0 && work.mostEvaluators() > 0 && work.mostEvaluators() < options.threads()) {
            options.listener()
                    .note("there is memory for only " + Words.count(work.mostEvaluators(), "frame")
                            + " at a time, so not all threads are used");
        }
        tally.count(row);
        long done = tally.done();
        options.listener().progress(done, expected < done ? 0 : expected);
    }
}
