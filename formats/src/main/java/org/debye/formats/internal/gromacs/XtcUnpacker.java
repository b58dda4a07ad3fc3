package org.debye.formats.internal.gromacs;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.debye.core.internal.text.Tables;

/** Decodes the bit stream of one XTC frame: groups of an absolute position and a run of small steps. */
final class XtcUnpacker {
    static final int FIRST_LEVEL = 9;

    /** A triple with a wider range than this is stored as three fields. */
    static final int WIDEST_PACKED = 0xffffff;

    /** One read of eight bytes holds this many bits, wherever they start. */
    private static final int MOST_AT_ONCE = 56;

    /** More bytes than one group can take, so that only groups need checking against the end. */
    private static final int SLACK = 128;

    private static final int[] STEP_RANGES = Tables.read(XtcUnpacker.class, "xtc-sizes.csv").stream()
            .mapToInt(row -> Integer.parseInt(row[1]))
            .toArray();
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private final ByteBuffer header;
    private final byte[] bytes;
    private final long[] low = new long[3];
    private final long[] ranges = new long[3];
    private long position;

    // The triple read last.
    private long x;
    private long y;
    private long z;

    /** {@code header} has the precision, the bounds and the first level. */
    XtcUnpacker(ByteBuffer header, ByteBuffer body) {
        this.header = header;
        bytes = new byte[body.remaining() + SLACK];
        body.get(bytes, 0, body.remaining());
        Arrays.setAll(low, axis -> header.getInt(4 + 4 * axis));
        Arrays.setAll(ranges, axis -> header.getInt(16 + 4 * axis) - low[axis] + 1);
    }

    /** The bits of an absolute position; 0 if it is three fields. */
    static int packedWidth(long[] ranges) {
        return Arrays.stream(ranges).anyMatch(range -> range > WIDEST_PACKED)
                ? 0
                : BigInteger.valueOf(ranges[0] * ranges[1])
                        .multiply(BigInteger.valueOf(ranges[2]))
                        .bitLength();
    }

    static int fieldWidth(long range) {
        return Math.min(32, 64 - Long.numberOfLeadingZeros(range));
    }

    /** Fills in Å. False if the stream is damaged. */
    boolean unpack(double[] xyz) {
        double scale = 10.0 / header.getFloat(0);
        if (!(scale > 0) || Double.isInfinite(scale) || Arrays.stream(ranges).anyMatch(range -> range < 1)) {
            return false;
        }
        int width = packedWidth(ranges);
        int level = header.getInt(28);
        int run = 0;
        long end = 8L * (bytes.length - SLACK);
        for (int at = 0; at < xyz.length; at += 3 + 3 * run) {
            absolute(width);
            boolean inside = x < ranges[0] && y < ranges[1] && z < ranges[2];
            x += low[0];
            y += low[1];
            z += low[2];
            int change = 0;
            if (bits(1) == 1) {
                int code = (int) bits(5);
                run = code / 3;
                change = code % 3 - 1;
            }
            if (!inside
                    || at + 3 * run >= xyz.length
                    || (run > 0 && (level < FIRST_LEVEL || level >= FIRST_LEVEL + STEP_RANGES.length))) {
                return false;
            }
            group(xyz, at, run, level, scale);
            level += change;
            if (position > end) {
                return false;
            }
        }
        return end - position < 32;
    }

    private void absolute(int width) {
        if (width > 0) {
            triple(width, ranges[1], ranges[2]);
        } else {
            x = bits(fieldWidth(ranges[0]));
            y = bits(fieldWidth(ranges[1]));
            z = bits(fieldWidth(ranges[2]));
        }
    }

    /** The first two atoms of a run are stored exchanged, which suits water. */
    private void group(double[] xyz, int at, int run, int level, double scale) {
        store(xyz, run > 0 ? at + 3 : at, scale);
        for (int step = 1; step <= run; step++) {
            int range = STEP_RANGES[level - FIRST_LEVEL];
            long fromX = x - range / 2;
            long fromY = y - range / 2;
            long fromZ = z - range / 2;
            triple(level, range, range);
            x += fromX;
            y += fromY;
            z += fromZ;
            store(xyz, step == 1 ? at : at + 3 * step, scale);
        }
    }

    private void store(double[] xyz, int at, double scale) {
        xyz[at] = scale * (double) x;
        xyz[at + 1] = scale * (double) y;
        xyz[at + 2] = scale * (double) z;
    }

    private long peek() {
        return (long) LONGS.get(bytes, (int) (position >>> 3)) << (position & 7);
    }

    private long bits(int count) {
        long value = peek() >>> (64 - count);
        position += count;
        return value;
    }

    /** One number in mixed radix, stored in bytes from the lowest on. */
    private void triple(int width, long rangeY, long rangeZ) {
        if (width > MOST_AT_ONCE) {
            wideTriple(width, rangeY, rangeZ);
            return;
        }
        int whole = (width - 1) & ~7;
        long ahead = peek();
        long value = (Long.reverseBytes(ahead) & ((1L << whole) - 1))
                | (((ahead << whole) >>> (64 - width + whole)) << whole);
        position += width;
        long rest = value / rangeZ;
        z = value - rest * rangeZ;
        x = rest / rangeY;
        y = rest - x * rangeY;
    }

    private void wideTriple(int width, long rangeY, long rangeZ) {
        BigInteger value = BigInteger.ZERO;
        for (int done = 0; done < width; done += 8) {
            value = value.or(BigInteger.valueOf(bits(Math.min(8, width - done))).shiftLeft(done));
        }
        BigInteger[] parts = value.divideAndRemainder(BigInteger.valueOf(rangeZ));
        z = parts[1].longValue();
        x = parts[0].longValue() / rangeY;
        y = parts[0].longValue() % rangeY;
    }
}
