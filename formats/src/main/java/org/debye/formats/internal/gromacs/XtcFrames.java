package org.debye.formats.internal.gromacs;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.debye.core.Coordinates;
import org.debye.core.Frame;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.debye.formats.internal.io.ByteSource;
import org.debye.formats.internal.system.Cells;

/** Reads XTC trajectories. */
public final class XtcFrames extends HeadedFrames {
    public static final int MAGIC = 1995;

    /** Its frames give their length in 64 bits. */
    public static final int LARGE_MAGIC = 2023;

    static final int HEADER = 56;
    static final int MOST_UNPACKED = 9;

    /** No atom takes more, even with three ranges of 32 bits. */
    static final int MOST_BYTES_PER_ATOM = 13;

    private final double[] box = new double[9];
    private ByteBuffer packing = ByteBuffer.allocate(0);

    public XtcFrames(ByteSource source, Topology topology, Listener listener) {
        super(source, topology, listener);
        start();
    }

    @Override
    protected long readHeader() {
        ByteBuffer header = take(HEADER, true);
        if (header == null) {
            return -1;
        }
        int magic = header.getInt(0);
        if ((magic != MAGIC && magic != LARGE_MAGIC) || header.getInt(4) != header.getInt(HEADER - 4)) {
            throw damaged("it does not start as an XTC frame does");
        }
        requireAtoms(header.getInt(4));
        time = header.getFloat(12);
        Arrays.setAll(box, k -> header.getFloat(16 + 4 * k));
        if (topology.atomCount() <= MOST_UNPACKED) {
            return 12L * topology.atomCount();
        }
        ByteBuffer more = take(magic == MAGIC ? 36 : 40, false);
        if (more == null) {
            return -1;
        }
        packing = more;
        long length = magic == MAGIC ? more.getInt(32) : more.getLong(32);
        if (length < 0 || length > (long) MOST_BYTES_PER_ATOM * topology.atomCount() + 8) {
            throw damaged("it claims " + length + " bytes for " + topology.atomCount() + " atoms");
        }
        return (length + 3) & ~3;
    }

    @Override
    protected Frame decode(ByteBuffer body) {
        double[] xyz = new double[3 * topology.atomCount()];
        if (topology.atomCount() <= MOST_UNPACKED) {
            Arrays.setAll(xyz, k -> 10.0 * body.getFloat(4 * k));
        } else if (!new XtcUnpacker(packing, body).unpack(xyz)) {
            throw damaged("its packed coordinates make no sense");
        }
        return new Frame(Coordinates.wrap(xyz), Cells.of(box, 10));
    }
}
