package org.debye.formats.internal.amber;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.debye.core.Cell;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.formats.internal.io.FrameWriter;
import org.jspecify.annotations.Nullable;

/** Writes an Amber text trajectory of one quantity. */
public final class MdcrdWriter extends FrameWriter {
    private final Path path;
    private final double unit;

    public MdcrdWriter(Path path, Quantity quantity, String version) {
        super(path);
        this.path = path;
        unit = AmberNetcdf.unit(quantity);
        file.append(out -> out.write("Written by Debye " + version + "\n"));
    }

    @Override
    protected byte[] encode(double time, List<double[]> values, @Nullable Cell cell) {
        return (columns(path, values.get(0), unit, 10, 8, 3)
                        + (cell == null ? "" : columns(path, new double[] {cell.a(), cell.b(), cell.c()}, 1, 10, 8, 3)))
                .getBytes(StandardCharsets.US_ASCII);
    }

    @Override
    protected void count(int frameCount) {
        // The format has no count.
    }

    static String columns(Path path, double[] values, double unit, int perLine, int width, int decimals) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < values.length; k++) {
            String field = Numbers.fixed(values[k] / unit, width, decimals);
            if (field.length() > width) {
                throw new InputException("the value " + field + " of atom " + (k / 3 + 1)
                        + " does not fit the columns of " + path + "; write NetCDF instead");
            }
            text.append(field).append(k % perLine == perLine - 1 || k == values.length - 1 ? "\n" : "");
        }
        return text.toString();
    }
}
