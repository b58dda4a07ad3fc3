package org.debye.formats.internal.io;

import java.nio.file.Path;
import java.util.List;
import org.debye.core.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Writes a trajectory. Once it is published, each frame reaches the file whole before the header counts it, so a killed
 * run leaves a readable file.
 */
public abstract class FrameWriter implements AutoCloseable {
    /** What a frame can hold. Each is x, y and z of each atom, in Å, Å/ps and kcal/(mol Å). */
    public enum Quantity {
        POSITIONS,
        VELOCITIES,
        FORCES
    }

    protected final AtomicFile file;
    private int frames;

    protected FrameWriter(Path path) {
        file = new AtomicFile(path);
    }

    /** {@code values} follows the quantities that the file was opened for. The time is in ps. */
    public final void write(double time, List<double[]> values) {
        write(time, values, null);
    }

    /** There must be a cell if the file was opened for boxes, and else none. */
    public final void write(double time, List<double[]> values, @Nullable Cell cell) {
        byte[] record = encode(time, values, cell);
        file.append(record, record.length);
        file.flush();
        count(++frames);
    }

    protected abstract byte[] encode(double time, List<double[]> values, @Nullable Cell cell);

    /** Brings the header up to date. */
    protected abstract void count(int frameCount);

    /** Puts the file in its place while it still grows. */
    public final void publish() {
        file.publish();
    }

    public final void commit() {
        file.commit();
    }

    @Override
    public final void close() {
        file.close();
    }
}
