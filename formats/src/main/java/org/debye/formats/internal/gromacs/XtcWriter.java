package org.debye.formats.internal.gromacs;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.core.Cell;
import org.debye.core.InputException;
import org.debye.formats.internal.io.FrameWriter;
import org.jspecify.annotations.Nullable;

/** Writes XTC to 0.01 Å, as GROMACS does by default. Every position is absolute, which takes about a third more room than GROMACS's runs of steps. */
public final class XtcWriter extends FrameWriter {
    /** Units per nm. */
    private static final float PRECISION = 1000;

    /** Å. */
    private static final double FURTHEST = 1e7;

    private int frames;
    private long pending;
    private int pendingBits;

    public XtcWriter(Path path) {
        super(path);
    }

    @Override
    protected byte[] encode(double time, List<double[]> values, @Nullable Cell cell) {
        double[] xyz = values.get(0);
        int atoms = xyz.length / 3;
        byte[] bytes = new byte[XtcFrames.HEADER + 48 + XtcFrames.MOST_BYTES_PER_ATOM * atoms];
        ByteBuffer out = ByteBuffer.wrap(bytes)
                .putInt(XtcFrames.MAGIC)
                .putInt(atoms)
                .putInt(frames)
                .putFloat((float) time);
        Arrays.stream(cell == null ? new double[3][3] : cell.vectors())
                .flatMapToDouble(Arrays::stream)
                .forEach(length -> out.putFloat((float) (length / 10)));
        out.putInt(atoms);
        if (atoms <= XtcFrames.MOST_UNPACKED) {
            Arrays.stream(xyz).forEach(length -> out.putFloat((float) (length / 10)));
        } else {
            pack(xyz, out);
        }
        return Arrays.copyOf(bytes, (out.position() + 3) & ~3);
    }

    private void pack(double[] xyz, ByteBuffer out) {
        long[] units = new long[xyz.length];
        long[] low = {Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE};
        long[] high = {Long.MIN_VALUE, Long.MIN_VALUE, Long.MIN_VALUE};
        for (int k = 0; k < xyz.length; k++) {
            if (!(Math.abs(xyz[k]) < FURTHEST)) {
                throw new InputException(
                        "atom " + (k / 3 + 1) + " of frame " + (frames + 1) + " lies too far out for an XTC file");
            }
            units[k] = Math.round(xyz[k] * PRECISION / 10);
            low[k % 3] = Math.min(low[k % 3], units[k]);
            high[k % 3] = Math.max(high[k % 3], units[k]);
        }
        out.putFloat(PRECISION);
        Stream.of(low, high).flatMapToLong(Arrays::stream).forEach(bound -> out.putInt((int) bound));
        int start = out.putInt(XtcUnpacker.FIRST_LEVEL).putInt(0).position();
        long[] ranges = IntStream.range(0, 3)
                .mapToLong(axis -> high[axis] - low[axis] + 1)
                .toArray();
        int width = XtcUnpacker.packedWidth(ranges);
        for (int at = 0; at < xyz.length; at += 3) {
            if (width > 0) {
                triple(
                        out,
                        (units[at] - low[0]) * ranges[1] + units[at + 1] - low[1],
                        ranges[2],
                        units[at + 2] - low[2],
                        width);
            }
            for (int axis = 0; axis < 3 && width == 0; axis++) {
                bits(out, units[at + axis] - low[axis], XtcUnpacker.fieldWidth(ranges[axis]));
            }
            bits(out, 0, 1);
        }
        bits(out, 0, -pendingBits & 7);
        out.putInt(start - 4, out.position() - start);
    }

    /** Writes {@code factor} × {@code range} + {@code last} a byte at a time, since it may take 72 bits. */
    private void triple(ByteBuffer out, long factor, long range, long last, int width) {
        long carry = last;
        for (int done = 0; done < width; done += 8) {
            carry += done < Long.SIZE ? ((factor >>> done) & 0xff) * range : 0;
            bits(out, carry & 0xff, Math.min(8, width - done));
            carry >>>= 8;
        }
    }

    private void bits(ByteBuffer out, long value, int count) {
        pending = pending << count | value;
        for (pendingBits += count; pendingBits >= 8; pendingBits -= 8) {
            out.put((byte) (pending >>> (pendingBits - 8)));
        }
    }

    @Override
    protected void count(int frameCount) {
        frames = frameCount;
    }
}
