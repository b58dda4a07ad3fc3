package org.debye.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sequence of frames that can be read any number of times. */
@FunctionalInterface
public interface Trajectory {

    /** Starts at the first frame. Frames that do not have the atoms of {@code topology} are refused. */
    FrameReader read(Topology topology, Listener listener);

    /** Frames that are already in memory. */
    static Trajectory of(List<Frame> frames) {
        List<Frame> kept = List.copyOf(frames);
        return (topology, listener) -> new FrameReader() {
            private int read;

            @Override
            public @Nullable Frame next() {
                if (read == kept.size()) {
                    return null;
                }
                Frame frame = kept.get(read++);
                if (frame.positions().atomCount() != topology.atomCount()) {
                    throw new InputException(
                            "frame " + read + " has " + frame.positions().atomCount() + " atoms, but "
                                    + topology.source() + " has " + topology.atomCount());
                }
                return new Frame(frame.positions().copy(), frame.cell(), frame.cellAnglesAssumed());
            }

            @Override
            public long estimatedFrames() {
                return kept.size();
            }

            @Override
            public String location() {
                return "frame " + read;
            }

            @Override
            public void close() {}
        };
    }
}
