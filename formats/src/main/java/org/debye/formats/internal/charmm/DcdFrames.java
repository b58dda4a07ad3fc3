package org.debye.formats.internal.charmm;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.debye.core.Cell;
import org.debye.core.Coordinates;
import org.debye.core.Frame;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.debye.formats.internal.io.ByteSource;
import org.debye.formats.internal.io.FileFrames;
import org.jspecify.annotations.Nullable;

/** Reads DCD trajectories of CHARMM, NAMD, X-PLOR and OpenMM. The header's frame count is often wrong, and is ignored. */
public final class DcdFrames extends FileFrames {
    private static final int FIRST_RECORD = 84;
    private static final int CELL_RECORD = 48;
    private static final int LONGEST_TITLE = 1 << 24;

    private final ByteOrder order;
    private final int markerSize;
    private final boolean hasCell;
    private final int axes;
    private final int version;
    /** The atoms that frames after the first hold; empty if they hold all. */
    private final int[] free;

    private final long firstFrame;
    private double[] fixedPositions = new double[0];

    public DcdFrames(ByteSource source, Topology topology, Listener listener) {
        super(source, topology, listener);
        ByteBuffer start = required(source.take(8, ByteOrder.LITTLE_ENDIAN));
        order = start.get(0) == FIRST_RECORD ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        markerSize = start.order(order).getLong(0) == FIRST_RECORD ? 8 : 4;
        if ((markerSize == 8 ? required(source.take(4, order)).get(0) : start.get(4)) == 'V') {
            throw new InputException(source.path() + " holds velocities, not coordinates");
        }
        ByteBuffer control = required(source.take(80 + markerSize, order));
        version = control.getInt(4 * 19);
        hasCell = version != 0 && control.getInt(4 * 10) != 0;
        axes = version != 0 && control.getInt(4 * 11) == 1 ? 4 : 3;
        long titles = marker(required(source.take(markerSize, order)), 0);
        if (titles < 0 || titles > LONGEST_TITLE || !source.skip(titles + markerSize)) {
            throw new InputException(source.path() + ": the DCD header is cut short or damaged in its titles");
        }
        requireAtoms(required(record(4)).getInt(markerSize));
        free = freeAtoms(control.getInt(4 * 8));
        firstFrame = source.position();
    }

    /** Whether a file starts like a DCD. */
    public static boolean recognises(byte[] head) {
        String text = new String(head, 0, 12, StandardCharsets.ISO_8859_1);
        return text.matches("(?s)(T\0\0\0|\0\0\0T)(CORD|VELD).*|(T\0{7}|\0{7}T)(CORD|VELD)");
    }

    private int[] freeAtoms(int fixed) {
        int atoms = topology.atomCount();
        if (fixed == 0) {
            return new int[0];
        }
        if (fixed < 0 || fixed >= atoms) {
            throw new InputException(
                    source.path() + ": the DCD header is damaged, since it fixes " + fixed + " of " + atoms + " atoms");
        }
        ByteBuffer numbers = required(record(4 * (atoms - fixed)));
        int[] moving = IntStream.range(0, atoms - fixed)
                .map(k -> numbers.getInt(markerSize + 4 * k) - 1)
                .toArray();
        if (Arrays.stream(moving).anyMatch(atom -> atom < 0 || atom >= atoms)) {
            throw new InputException(source.path() + ": the DCD header is damaged in its list of free atoms");
        }
        return moving;
    }

    @Override
    protected @Nullable Frame readFrame() {
        long start = source.position();
        boolean partial = free.length > 0 && framesRead() > 0;
        int count = partial ? free.length : topology.atomCount();
        double[] xyz = partial ? fixedPositions.clone() : new double[3 * count];
        ByteBuffer cell = hasCell ? record(CELL_RECORD) : null;
        for (int axis = 0; axis < axes; axis++) {
            ByteBuffer values = record(4 * count);
            if (values == null) {
                endEarly(start);
                return null;
            }
            for (int k = 0; k < count && axis < 3; k++) {
                xyz[3 * (partial ? free[k] : k) + axis] = values.getFloat(markerSize + 4 * k);
            }
        }
        if (free.length > 0 && !partial) {
            fixedPositions = xyz.clone();
        }
        return new Frame(Coordinates.wrap(xyz), cell == null ? null : cell(cell));
    }

    @Override
    protected boolean skipFrame() {
        if (free.length > 0) {
            return readFrame() != null;
        }
        long start = source.position();
        boolean whole = source.skip(frameSize());
        if (!whole) {
            endEarly(start);
        }
        return whole;
    }

    private void endEarly(long frameStart) {
        if (source.position() > frameStart) {
            cutShort();
        }
    }

    /** The record holds a, γ, b, β, α, c, with degrees or cosines; or, from CHARMM itself, a symmetric matrix. */
    private Cell cell(ByteBuffer record) {
        double[] v = IntStream.range(0, 6)
                .mapToDouble(k -> record.getDouble(markerSize + 8 * k))
                .toArray();
        double widest = Math.max(Math.abs(v[1]), Math.max(Math.abs(v[3]), Math.abs(v[4])));
        // Other programs claim later versions too, but no matrix has three large positive entries that read as angles.
        boolean degrees = Math.min(v[1], Math.min(v[3], v[4])) >= 45;
        if (version > 24 && !degrees) {
            double[][] rows = {{v[0], v[1], v[3]}, {v[1], v[2], v[4]}, {v[3], v[4], v[5]}};
            return new Cell(
                    length(rows[0]),
                    length(rows[1]),
                    length(rows[2]),
                    angle(rows[1], rows[2]),
                    angle(rows[0], rows[2]),
                    angle(rows[0], rows[1]));
        }
        DoubleUnaryOperator toDegrees =
                widest <= 1 ? cos -> 90 - Math.toDegrees(Math.asin(cos)) : DoubleUnaryOperator.identity();
        return new Cell(
                v[0],
                v[2],
                v[5],
                toDegrees.applyAsDouble(v[4]),
                toDegrees.applyAsDouble(v[3]),
                toDegrees.applyAsDouble(v[1]));
    }

    private static double length(double[] v) {
        return Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
    }

    private static double angle(double[] u, double[] v) {
        return 90 - Math.toDegrees(Math.asin((u[0] * v[0] + u[1] * v[1] + u[2] * v[2]) / (length(u) * length(v))));
    }

    /** A Fortran record with its two lengths; null if the file ends first. */
    private @Nullable ByteBuffer record(int length) {
        ByteBuffer bytes = source.take(length + 2 * markerSize, order);
        if (bytes != null && (marker(bytes, 0) != length || marker(bytes, markerSize + length) != length)) {
            throw new InputException(source.path() + " is damaged near byte " + (source.position() - bytes.capacity())
                    + ", in frame " + (framesRead() + 1) + ": expected a record of " + length + " bytes");
        }
        return bytes;
    }

    private long marker(ByteBuffer bytes, int at) {
        return markerSize == 8 ? bytes.getLong(at) : bytes.getInt(at);
    }

    private ByteBuffer required(@Nullable ByteBuffer bytes) {
        if (bytes == null) {
            throw new InputException(source.path() + " is cut short in its DCD header");
        }
        return bytes;
    }

    private long frameSize() {
        long count = free.length > 0 ? free.length : topology.atomCount();
        return (hasCell ? CELL_RECORD + 2L * markerSize : 0) + axes * (4 * count + 2L * markerSize);
    }

    @Override
    public long estimatedFrames() {
        return Math.max(0, source.knownLength() - firstFrame) / frameSize();
    }
}
