package org.debye.formats.internal.io;

import org.debye.core.Frame;
import org.debye.core.FrameReader;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Snapshot;
import org.debye.core.Topology;
import org.debye.core.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** What the readers of all trajectory formats share: counting frames, and what to say when a file ends early. */
public abstract class FileFrames implements FrameReader {
    protected final ByteSource source;
    protected final Topology topology;
    private final Listener listener;
    private long frames;
    private boolean ended;

    protected FileFrames(ByteSource source, Topology topology, Listener listener) {
        this.source = source;
        this.topology = topology;
        this.listener = listener;
    }

    /** The next frame; null at the end, after {@link #cutShort} if that came within a frame. */
    protected abstract @Nullable Frame readFrame();

    /** The first frame, with its velocities and time where the format has them; null if there is none. */
    public @Nullable Snapshot snapshot() {
        Frame frame = next();
        return frame == null ? null : Snapshot.of(frame.positions());
    }

    /** Formats whose frames have a known size do this without reading. */
    protected boolean skipFrame() {
        return readFrame() != null;
    }

    @Override
    public final @Nullable Frame next() {
        Frame frame = ended ? null : readFrame();
        count(frame != null);
        return frame;
    }

    @Override
    public final boolean skip() {
        return count(!ended && skipFrame());
    }

    private boolean count(boolean found) {
        if (!found && source.brokenOff()) {
            cutShort();
        }
        frames += found ? 1 : 0;
        ended |= !found;
        return found;
    }

    protected final long framesRead() {
        return frames;
    }

    protected final void cutShort() {
        if (!ended) {
            ended = true;
            listener.warning(source.path() + " is cut short in frame " + (frames + 1) + ", which is dropped; it has "
                    + Words.count(frames, "whole frame"));
        }
    }

    protected final void requireAtoms(long atoms) {
        if (atoms != topology.atomCount()) {
            throw new InputException(source.path() + " has " + atoms + " atoms, but " + topology.source() + " has "
                    + topology.atomCount() + "; give the topology that this file was written with");
        }
    }

    @Override
    public final String location() {
        return "frame " + frames + " of " + source.path();
    }

    @Override
    public final void close() {
        source.close();
    }
}
