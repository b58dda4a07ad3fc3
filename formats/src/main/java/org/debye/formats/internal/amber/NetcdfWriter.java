package org.debye.formats.internal.amber;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.debye.core.Cell;
import org.debye.formats.internal.io.FrameWriter;
import org.debye.formats.internal.netcdf.NetcdfLayout;
import org.jspecify.annotations.Nullable;

/** Writes an Amber NetCDF trajectory. */
public final class NetcdfWriter extends FrameWriter {
    private final List<Quantity> quantities;

    public NetcdfWriter(Path path, int atomCount, List<Quantity> quantities, boolean boxed, String version) {
        super(path);
        this.quantities = List.copyOf(quantities);
        byte[] header = AmberNetcdf.header(atomCount, quantities, version, true, boxed);
        file.append(header, header.length);
    }

    @Override
    protected byte[] encode(double time, List<double[]> values, @Nullable Cell cell) {
        ByteBuffer record = ByteBuffer.allocate(4 + 4 * values.size() * values.get(0).length + (cell == null ? 0 : 48))
                .putFloat((float) time);
        for (int k = 0; k < values.size(); k++) {
            double unit = AmberNetcdf.unit(quantities.get(k));
            for (double value : values.get(k)) {
                record.putFloat((float) (value / unit));
            }
        }
        if (cell != null) {
            DoubleStream.of(cell.a(), cell.b(), cell.c(), cell.alpha(), cell.beta(), cell.gamma())
                    .forEach(record::putDouble);
        }
        return record.array();
    }

    @Override
    protected void count(int frameCount) {
        file.patch(NetcdfLayout.RECORD_COUNT_POSITION, ByteBuffer.allocate(4).putInt(0, frameCount));
    }
}
