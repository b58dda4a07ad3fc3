package org.debye.formats.internal.amber;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.debye.core.Units;
import org.debye.formats.internal.io.FrameWriter.Quantity;
import org.debye.formats.internal.netcdf.NetcdfHeader;
import org.debye.formats.internal.netcdf.NetcdfLayout;

/** Amber's NetCDF conventions. Trajectories hold floats, and restarts doubles. */
final class AmberNetcdf {
    private AmberNetcdf() {}

    /** All that comes before the time of the first frame. */
    static byte[] header(int atomCount, List<Quantity> quantities, String version, boolean trajectory, boolean boxed) {
        NetcdfLayout layout = trajectory ? new NetcdfLayout().dimension("frame", 0) : new NetcdfLayout();
        int real = trajectory ? NetcdfHeader.FLOAT : NetcdfHeader.DOUBLE;
        layout.dimension("spatial", 3)
                .dimension("atom", atomCount)
                .attribute("title", "Written by Debye")
                .attribute("Conventions", trajectory ? "AMBER" : "AMBERRESTART")
                .attribute("ConventionVersion", "1.0")
                .attribute("application", "AMBER")
                .attribute("program", "Debye")
                .attribute("programVersion", version)
                .variable("spatial", NetcdfHeader.CHAR, "", List.of("spatial"), 1);
        if (boxed) {
            layout.dimension("cell_spatial", 3)
                    .dimension("cell_angular", 3)
                    .dimension("label", 5)
                    .variable("cell_spatial", NetcdfHeader.CHAR, "", List.of("cell_spatial"), 1)
                    .variable("cell_angular", NetcdfHeader.CHAR, "", List.of("cell_angular", "label"), 1);
        }
        layout.variable("time", real, "picosecond", trajectory ? List.of("frame") : List.of(), 1);
        List<String> shape = trajectory ? List.of("frame", "atom", "spatial") : List.of("atom", "spatial");
        for (Quantity quantity : quantities) {
            layout.variable(
                    List.of("coordinates", "velocities", "forces").get(quantity.ordinal()),
                    real,
                    List.of("angstrom", "angstrom/picosecond", "kilocalorie/mole/angstrom")
                            .get(quantity.ordinal()),
                    shape,
                    unit(quantity));
        }
        if (boxed) {
            layout.variable("cell_lengths", NetcdfHeader.DOUBLE, "angstrom", List.of("frame", "cell_spatial"), 1)
                    .variable("cell_angles", NetcdfHeader.DOUBLE, "degree", List.of("frame", "cell_angular"), 1);
        }
        byte[] header = layout.header();
        byte[] labels = (boxed ? "xyz\0abc\0alphabeta gamma\0" : "xyz\0").getBytes(StandardCharsets.US_ASCII);
        return ByteBuffer.allocate(header.length + labels.length)
                .put(header)
                .put(labels)
                .array();
    }

    /** What Amber's files, text ones too, divide a quantity by. */
    static double unit(Quantity quantity) {
        return quantity == Quantity.VELOCITIES ? Units.AMBER_VELOCITY : 1;
    }
}
