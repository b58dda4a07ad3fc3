package org.debye.formats.internal.gromacs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.debye.core.Frame;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.debye.formats.internal.io.ByteSource;
import org.debye.formats.internal.io.FileFrames;
import org.jspecify.annotations.Nullable;

/** A trajectory that is nothing but big-endian frames, each with a header that tells its length. */
abstract class HeadedFrames extends FileFrames {
    protected double time = Double.NaN;
    private boolean headerWaits;
    private long length;
    private long estimate;

    HeadedFrames(ByteSource source, Topology topology, Listener listener) {
        super(source, topology, listener);
    }

    /** Returns the length of the rest of the frame; −1 if the file ends. */
    protected abstract long readHeader();

    protected abstract Frame decode(ByteBuffer body);

    /** The last step of a constructor, so that the wrong system is refused at once. */
    protected final void start() {
        length = readHeader();
        headerWaits = true;
        estimate = length < 0 ? 0 : Math.round((double) source.knownLength() / (double) (source.position() + length));
    }

    private boolean advance() {
        length = headerWaits ? length : readHeader();
        headerWaits = false;
        return length >= 0;
    }

    /** Null if the file ends, which is no fault before the first byte of a frame. */
    protected final @Nullable ByteBuffer take(int count, boolean startsFrame) {
        long before = source.position();
        ByteBuffer bytes = source.take(count, ByteOrder.BIG_ENDIAN);
        if (bytes == null && (!startsFrame || source.position() > before)) {
            cutShort();
        }
        return bytes;
    }

    protected final InputException damaged(String problem) {
        return new InputException(source.path() + " is damaged in frame " + (framesRead() + 1) + ": " + problem);
    }

    @Override
    protected final @Nullable Frame readFrame() {
        ByteBuffer body = advance() ? take((int) length, false) : null;
        return body == null ? null : decode(body);
    }

    @Override
    protected final boolean skipFrame() {
        if (!advance()) {
            return false;
        }
        boolean whole = source.skip(length);
        if (!whole) {
            cutShort();
        }
        return whole;
    }

    @Override
    public final double time() {
        return time;
    }

    @Override
    public final long estimatedFrames() {
        return estimate;
    }
}
