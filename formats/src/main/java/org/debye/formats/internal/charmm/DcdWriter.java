package org.debye.formats.internal.charmm;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.debye.core.Cell;
import org.debye.core.internal.text.Numbers;
import org.debye.formats.internal.io.FrameWriter;
import org.jspecify.annotations.Nullable;

/** Writes positions as a little-endian CHARMM DCD . */
public final class DcdWriter extends FrameWriter {
    /** CHARMM's unit of time, ps. */
    private static final double AKMA = 0.04888821;

    private static final int CONTROL_RECORD = 84;
    private static final int CONTROL = 8;
    private static final int CHARMM_VERSION = 24;
    private static final int TITLE = 80;
    private static final int CELL = 48;

    private final int interval;

    /** Frames are {@code interval} steps of {@code timeStep} ps apart, and the first is that long after {@code start} ps. */
    public DcdWriter(
            Path path, int atomCount, double start, double timeStep, int interval, boolean boxed, String version) {
        super(path);
        this.interval = interval;
        byte[] bytes = new byte[CONTROL_RECORD + 8 + TITLE + 12 + 12];
        ByteBuffer header = little(bytes);
        header.putInt(CONTROL_RECORD).put("CORD".getBytes(StandardCharsets.US_ASCII));
        header.putInt(CONTROL + 4, (int) (start / timeStep + interval + 0.5))
                .putInt(CONTROL + 4 * 2, interval)
                .putFloat(CONTROL + 4 * 9, (float) (timeStep / AKMA))
                .putInt(CONTROL + 4 * 10, boxed ? 1 : 0)
                .putInt(CONTROL + 4 * 19, CHARMM_VERSION)
                .position(4 + CONTROL_RECORD);
        header.putInt(CONTROL_RECORD).putInt(4 + TITLE).putInt(1);
        header.put(Numbers.format("%-80.80s", "REMARKS Written by Debye " + version)
                .getBytes(StandardCharsets.US_ASCII));
        header.putInt(4 + TITLE).putInt(4).putInt(atomCount).putInt(4);
        file.append(bytes, bytes.length);
    }

    private static ByteBuffer little(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    protected byte[] encode(double time, List<double[]> values, @Nullable Cell cell) {
        double[] xyz = values.get(0);
        int length = 4 * (xyz.length / 3);
        byte[] bytes = new byte[3 * (length + 8) + (cell == null ? 0 : CELL + 8)];
        ByteBuffer record = little(bytes);
        if (cell != null) {
            // NAMD's order, with the angles as cosines.
            DoubleUnaryOperator cos = degrees -> Math.sin(Math.toRadians(90 - degrees));
            record.putInt(CELL);
            DoubleStream.of(
                            cell.a(),
                            cos.applyAsDouble(cell.gamma()),
                            cell.b(),
                            cos.applyAsDouble(cell.beta()),
                            cos.applyAsDouble(cell.alpha()),
                            cell.c())
                    .forEach(record::putDouble);
            record.putInt(CELL);
        }
        for (int axis = 0; axis < 3; axis++) {
            record.putInt(length);
            for (int k = axis; k < xyz.length; k += 3) {
                record.putFloat((float) xyz[k]);
            }
            record.putInt(length);
        }
        return bytes;
    }

    @Override
    protected void count(int frameCount) {
        file.patch(CONTROL + 4 * 3, little(new byte[4]).putInt(0, (int)
                Math.min(Integer.MAX_VALUE, (long) frameCount * interval)));
        file.patch(CONTROL, little(new byte[4]).putInt(0, frameCount));
    }
}
