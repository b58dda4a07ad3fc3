package org.debye.trajectory;

import java.util.Optional;
import java.util.function.Consumer;
import org.debye.core.Listener;
import org.debye.core.Precision;
import org.debye.core.internal.Internal;
import org.debye.core.internal.text.Checks;
import org.jspecify.annotations.Nullable;

/** How a trajectory is worked through. Immutable. */
public final class Processing {
    private FrameRange frames = FrameRange.ALL;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Precision precision = Precision.fastest();
    private Listener listener = Listener.SILENT;
    private boolean skipsBadFrames;
    private @Nullable Stripping stripping;
    private @Nullable JournalFile journal;

    private Processing() {}

    /** Every frame, on all cores, at the fastest precision, in silence, with no journal. */
    public static Processing defaults() {
        return new Processing();
    }

    public Processing withFrames(FrameRange range) {
        return with(next -> next.frames = range);
    }

    /** The number of threads never changes a result. */
    public Processing withThreads(int count) {
        return with(next -> next.threads = (int) Checks.positive("the number of threads", count));
    }

    public Processing withPrecision(Precision chosen) {
        return with(next -> next.precision = chosen);
    }

    public Processing withListener(Listener chosen) {
        return with(next -> next.listener = chosen);
    }

    /** Whether a frame that cannot be scored is left out and listed, rather than a {@link BadFrameException}. */
    public Processing withBadFramesSkipped(boolean skipped) {
        return with(next -> next.skipsBadFrames = skipped);
    }

    /** For frames that hold more atoms than the solute. */
    public Processing withStripping(Stripping chosen) {
        return with(next -> next.stripping = chosen);
    }

    /** Keeps results in a file rather than in memory. Delete it once the result is no longer needed. */
    @Internal
    public Processing withJournal(JournalFile file) {
        return with(next -> next.journal = file);
    }

    private Processing with(Consumer<Processing> change) {
        Processing next = new Processing();
        next.frames = frames;
        next.threads = threads;
        next.precision = precision;
        next.listener = listener;
        next.skipsBadFrames = skipsBadFrames;
        next.stripping = stripping;
        next.journal = journal;
        change.accept(next);
        return next;
    }

    public FrameRange frames() {
        return frames;
    }

    public int threads() {
        return threads;
    }

    public Precision precision() {
        return precision;
    }

    public Listener listener() {
        return listener;
    }

    public boolean skipsBadFrames() {
        return skipsBadFrames;
    }

    public Optional<Stripping> stripping() {
        return Optional.ofNullable(stripping);
    }

    @Internal
    public Optional<JournalFile> journal() {
        return Optional.ofNullable(journal);
    }
}
