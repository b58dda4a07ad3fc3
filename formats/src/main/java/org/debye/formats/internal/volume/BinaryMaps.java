package org.debye.formats.internal.volume;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.debye.core.Grid;
import org.debye.core.GridMap;

/** The binary layouts of maps. Both are little-endian, with x running fastest. */
public final class BinaryMaps {
    private BinaryMaps() {}

    /** MRC2014 (Cheng et al., J. Struct. Biol. 192, 146, 2015), which CCP4 programs read too. */
    public static void mrc(OutputStream out, GridMap map, String title) throws IOException {
        Grid grid = map.grid();
        ByteBuffer header = ByteBuffer.allocate(1024);
        header.order(ByteOrder.LITTLE_ENDIAN);
        // Every viewer honours the start indices, but only some the origin, so that is the last resort.
        boolean onLattice = IntStream.range(0, 3)
                .allMatch(axis -> Math.abs(Math.IEEEremainder(grid.position(axis, 0), grid.spacing(axis))) < 1e-4);
        for (int axis = 0; axis < 3; axis++) {
            header.putInt(4 * axis, grid.count(axis));
            header.putInt(16 + 4 * axis, onLattice ? (int) Math.round(grid.position(axis, 0) / grid.spacing(axis)) : 0);
            header.putInt(28 + 4 * axis, grid.count(axis));
            header.putFloat(40 + 4 * axis, (float) (grid.count(axis) * grid.spacing(axis)));
            header.putFloat(52 + 4 * axis, 90);
            header.putInt(64 + 4 * axis, axis + 1);
            header.putFloat(196 + 4 * axis, onLattice ? 0 : (float) grid.position(axis, 0));
        }
        float[] values = map.values();
        DoubleSummaryStatistics range =
                IntStream.range(0, values.length).mapToDouble(k -> values[k]).summaryStatistics();
        double mean = range.getAverage();
        double variance = IntStream.range(0, values.length)
                        .mapToDouble(k -> (values[k] - mean) * (values[k] - mean))
                        .sum()
                / values.length;
        header.putInt(12, 2)
                .putFloat(76, (float) range.getMin())
                .putFloat(80, (float) range.getMax())
                .putFloat(84, (float) mean);
        header.putInt(88, 1).putInt(108, 20140).put(208, padded("MAP ", 4)).putInt(212, 0x4444);
        header.putFloat(216, (float) Math.sqrt(variance)).putInt(220, 1).put(224, padded("Debye: " + title, 80));
        out.write(header.array());
        floats(out, values);
    }

    /** Delphi's five Fortran records. The grid must be a cube. */
    public static void delphi(OutputStream out, GridMap map) throws IOException {
        Grid grid = map.grid();
        record(out, padded(" start of phimap", 20));
        record(out, padded(" potential in kT/e, from Debye", 70));
        byte[] length =
                buffer(4).putInt(Math.multiplyExact(4, map.values().length)).array();
        out.write(length);
        floats(out, map.values());
        out.write(length);
        record(out, padded(" end of phimap", 16));
        record(
                out,
                buffer(20)
                        .putFloat((float) (1 / grid.spacing(0)))
                        .putFloat((float) grid.centre(0))
                        .putFloat((float) grid.centre(1))
                        .putFloat((float) grid.centre(2))
                        .putInt(grid.count(0))
                        .array());
    }

    private static void record(OutputStream out, byte[] content) throws IOException {
        out.write(buffer(content.length + 8)
                .putInt(content.length)
                .put(content)
                .putInt(content.length)
                .array());
    }

    private static void floats(OutputStream out, float[] values) throws IOException {
        ByteBuffer piece = ByteBuffer.allocate(1 << 16);
        piece.order(ByteOrder.LITTLE_ENDIAN);
        for (int from = 0; from < values.length; from += piece.capacity() / 4) {
            int count = Math.min(piece.capacity() / 4, values.length - from);
            piece.asFloatBuffer().put(values, from, count);
            out.write(piece.array(), 0, 4 * count);
        }
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] padded(String text, int length) {
        return Arrays.copyOf((text + " ".repeat(length)).getBytes(StandardCharsets.US_ASCII), length);
    }
}
