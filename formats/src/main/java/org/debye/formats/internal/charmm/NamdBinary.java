package org.debye.formats.internal.charmm;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.debye.core.Coordinates;
import org.debye.core.Frame;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.debye.formats.internal.io.ByteSource;
import org.debye.formats.internal.io.FileFrames;
import org.jspecify.annotations.Nullable;

/** NAMD's and GOMC's binary coordinates and velocities: a count, and three doubles for each atom. The cell is in an XSC file of the same name. */
public final class NamdBinary extends FileFrames {
    /** The unit of velocity, Å/ps. */
    public static final double VELOCITY = 20.45482706;

    private final ByteOrder order;

    public NamdBinary(ByteSource source, Topology topology, Listener listener) {
        super(source, topology, listener);
        byte[] head = new byte[4];
        source.read(head, 0, 4);
        order = order(head, source.knownLength()).orElse(ByteOrder.LITTLE_ENDIAN);
        requireAtoms(ByteBuffer.wrap(head).order(order).getInt());
    }

    /** The one in which the count fits the file's length. */
    public static Optional<ByteOrder> order(byte[] head, long length) {
        return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
                .filter(order -> length > 4
                        && 4 + 24L * ByteBuffer.wrap(head).order(order).getInt() == length)
                .findFirst();
    }

    @Override
    protected @Nullable Frame readFrame() {
        ByteBuffer bytes = source.take(24 * topology.atomCount(), order);
        if (bytes == null) {
            return null;
        }
        double[] xyz = new double[3 * topology.atomCount()];
        bytes.asDoubleBuffer().get(xyz);
        Path beside = source.path()
                .resolveSibling(
                        String.valueOf(source.path().getFileName()).replaceFirst("\\.coor(\\.old)?$", ".xsc$1"));
        return new Frame(
                Coordinates.wrap(xyz),
                !beside.equals(source.path()) && Files.exists(beside)
                        ? Xsc.cell(beside).orElse(null)
                        : null);
    }

    @Override
    public long estimatedFrames() {
        return 1;
    }

    public static byte[] encode(double[] values) {
        byte[] bytes = new byte[4 + 8 * values.length];
        ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(values.length / 3)
                .asDoubleBuffer()
                .put(values);
        return bytes;
    }
}
