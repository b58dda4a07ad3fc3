package org.debye.formats.internal.amber;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.debye.core.Coordinates;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.formats.internal.netcdf.NetcdfHeader;
import org.debye.formats.internal.netcdf.NetcdfLayout;

/** Writes Amber restarts and trajectories without a box, as NetCDF or as text. */
public final class AmberWriter implements AutoCloseable {
    private final Path path;
    private final AtomicFile file;
    private final boolean netcdf;
    private int frames;

    /** Starts a trajectory. */
    public AmberWriter(Path path, int atomCount, boolean netcdf, String version) {
        this.path = path;
        this.netcdf = netcdf;
        file = new AtomicFile(path);
        if (netcdf) {
            writeHeader(file, atomCount, version, true);
        } else {
            file.append(out -> out.write("Written by Debye " + version + "\n"));
        }
    }

    /** Appends a frame at a time in ps. */
    public void write(Coordinates positions, double time) {
        if (netcdf) {
            ByteBuffer record =
                    ByteBuffer.allocate(4 + 4 * positions.array().length).putFloat((float) time);
            Arrays.stream(positions.array()).forEach(value -> record.putFloat((float) value));
            file.append(record.array(), record.capacity());
        } else {
            file.append(out -> writeColumns(path, out, positions.array(), 10, 8, 3));
        }
        frames++;
    }

    public void commit() {
        if (netcdf) {
            file.patch(
                    NetcdfLayout.RECORD_COUNT_POSITION, ByteBuffer.allocate(4).putInt(0, frames));
        }
        file.commit();
    }

    @Override
    public void close() {
        file.close();
    }

    /** Writes a restart without velocities, as after a minimisation. */
    public static void writeRestart(Path path, Coordinates positions, boolean netcdf, String version) {
        try (AtomicFile file = new AtomicFile(path)) {
            if (netcdf) {
                writeHeader(file, positions.atomCount(), version, false);
                ByteBuffer data =
                        ByteBuffer.allocate(8 + 8 * positions.array().length).putDouble(0);
                Arrays.stream(positions.array()).forEach(data::putDouble);
                file.append(data.array(), data.capacity());
            } else {
                file.append(out -> {
                    out.write(Numbers.format("Written by Debye %s\n%5d\n", version, positions.atomCount()));
                    writeColumns(path, out, positions.array(), 6, 12, 7);
                });
            }
            file.commit();
        }
    }

    private static void writeHeader(AtomicFile file, int atomCount, String version, boolean trajectory) {
        NetcdfLayout layout = trajectory ? new NetcdfLayout().dimension("frame", 0) : new NetcdfLayout();
        int real = trajectory ? NetcdfHeader.FLOAT : NetcdfHeader.DOUBLE;
        byte[] header = layout.dimension("spatial", 3)
                .dimension("atom", atomCount)
                .attribute("Conventions", trajectory ? "AMBER" : "AMBERRESTART")
                .attribute("ConventionVersion", "1.0")
                .attribute("application", "AMBER")
                .attribute("program", "Debye")
                .attribute("programVersion", version)
                .variable("spatial", NetcdfHeader.CHAR, "", List.of("spatial"))
                .variable("time", real, "picosecond", trajectory ? List.of("frame") : List.of())
                .variable(
                        "coordinates",
                        real,
                        "angstrom",
                        trajectory ? List.of("frame", "atom", "spatial") : List.of("atom", "spatial"))
                .header();
        file.append(header, header.length);
        file.append(new byte[] {'x', 'y', 'z', 0}, 4);
    }

    private static void writeColumns(Path path, Writer out, double[] values, int perLine, int width, int decimals)
            throws IOException {
        for (int k = 0; k < values.length; k++) {
            String field = Numbers.fixed(values[k], width, decimals);
            if (field.length() > width) {
                throw new InputException(
                        "the coordinate " + field + " does not fit the columns of " + path + "; write NetCDF instead");
            }
            out.write(k % perLine == perLine - 1 || k == values.length - 1 ? field + "\n" : field);
        }
    }
}
