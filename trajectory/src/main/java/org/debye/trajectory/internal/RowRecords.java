package org.debye.trajectory.internal;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.CRC32;

/** A row as bytes with their own CRC, as journals and shards store it. docs/files.md describes the layout. */
public final class RowRecords {
    private static final int VALUES_START = 16;

    private RowRecords() {}

    public static int size(int width) {
        return VALUES_START + Double.BYTES * width + Integer.BYTES;
    }

    public static ByteBuffer encode(Row row) {
        ByteBuffer bytes = ByteBuffer.allocate(size(row.values().length))
                .putLong(row.frame())
                .putInt(row.checksum())
                .putInt(row.findings());
        for (double value : row.values()) {
            bytes.putDouble(value);
        }
        return bytes.putInt(crc(bytes)).flip();
    }

    /** Empty unless the bytes are a whole, undamaged row of so many values. */
    public static Optional<Row> decode(ByteBuffer bytes, int width) {
        if (bytes.limit() != size(width) || bytes.getInt(bytes.limit() - Integer.BYTES) != crc(bytes)) {
            return Optional.empty();
        }
        double[] values = new double[width];
        bytes.slice(VALUES_START, Double.BYTES * width).asDoubleBuffer().get(values);
        return Optional.of(new Row(bytes.getLong(0), bytes.getInt(8), bytes.getInt(12), values));
    }

    private static int crc(ByteBuffer bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes.slice(0, bytes.limit() - Integer.BYTES));
        return (int) crc.getValue();
    }
}
