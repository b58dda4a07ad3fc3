package org.debye.formats.internal.gromacs;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.debye.core.Cell;
import org.debye.core.Coordinates;
import org.debye.core.Frame;
import org.debye.core.Listener;
import org.debye.core.Snapshot;
import org.debye.core.Topology;
import org.debye.formats.internal.io.ByteSource;
import org.debye.formats.internal.system.Cells;
import org.jspecify.annotations.Nullable;

/** Reads TRR trajectories in either precision. Frames without positions are passed over. */
public final class TrrFrames extends HeadedFrames {
    public static final int MAGIC = 1993;
    private static final int HEADER = 76;

    // The bytes of a real, and of the box, the virial with the pressure, the positions and the velocities.
    private int real;
    private int box;
    private int tensors;
    private int positions;
    private int moving;
    private double[] velocities = new double[0];

    public TrrFrames(ByteSource source, Topology topology, Listener listener) {
        super(source, topology, listener);
        start();
    }

    @Override
    protected long readHeader() {
        for (ByteBuffer header = take(HEADER, true); header != null; header = take(HEADER, true)) {
            if (header.getInt(0) != MAGIC) {
                throw damaged("it does not start as a TRR frame does");
            }
            requireAtoms(header.getInt(64));
            int[] sizes = new int[10];
            header.position(24).asIntBuffer().get(sizes);
            long length = measure(sizes);
            ByteBuffer clock = take(2 * real, false);
            if (clock == null) {
                break;
            }
            time = real == 4 ? clock.getFloat() : clock.getDouble();
            if (positions > 0) {
                return length;
            }
            if (!source.skip(length)) {
                cutShort();
            }
        }
        return -1;
    }

    private long measure(int[] sizes) {
        int perArray = 3 * topology.atomCount();
        int[] counts = {0, 0, 9, 9, 9, 0, 0, perArray, perArray, perArray};
        real = IntStream.of(2, 7, 8, 9)
                .filter(k -> sizes[k] != 0)
                .map(k -> sizes[k] / counts[k])
                .findFirst()
                .orElse(4);
        if ((real != 4 && real != 8)
                || IntStream.range(0, sizes.length).anyMatch(k -> sizes[k] != 0 && sizes[k] != real * counts[k])) {
            throw damaged("the sizes of its blocks do not fit its atoms");
        }
        box = sizes[2];
        tensors = sizes[3] + sizes[4];
        positions = sizes[7];
        moving = sizes[8];
        return Arrays.stream(sizes).asLongStream().sum();
    }

    @Override
    protected Frame decode(ByteBuffer body) {
        Cell cell = box == 0 ? null : Cells.of(lengths(body, box), 1);
        Coordinates xyz = Coordinates.wrap(lengths(body.position(box + tensors), positions));
        velocities = lengths(body, framesRead() == 0 ? moving : 0);
        return new Frame(xyz, cell);
    }

    private double[] lengths(ByteBuffer body, int bytes) {
        double[] values = new double[bytes / real];
        for (int k = 0; k < values.length; k++) {
            values[k] = 10 * (real == 4 ? body.getFloat() : body.getDouble());
        }
        return values;
    }

    @Override
    public @Nullable Snapshot snapshot() {
        Frame frame = next();
        return frame == null ? null : new Snapshot(frame.positions(), velocities, time);
    }
}
