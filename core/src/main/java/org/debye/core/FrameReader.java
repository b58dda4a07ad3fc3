package org.debye.core;

import org.jspecify.annotations.Nullable;

/** One pass over a {@link Trajectory}. */
public interface FrameReader extends AutoCloseable {

    /** The next frame, which the caller may keep and change; null after the last. */
    @Nullable
    Frame next();

    /** Passes over a frame, and tells whether there was one. */
    default boolean skip() {
        return next() != null;
    }

    /** About how many frames there are in all; 0 if that cannot be told. */
    long estimatedFrames();

    /** Where the frame read last came from, for messages. */
    String location();

    @Override
    void close();

    /** That of the frame read last, ps; NaN where the file has none. */
    default double time() {
        return Double.NaN;
    }
}
