package org.debye.formats.internal.amber;

import java.nio.ByteBuffer;
import java.util.List;
import org.debye.core.Units;
import org.debye.formats.internal.io.FrameWriter.Quantity;
import org.debye.formats.internal.netcdf.NetcdfHeader;
import org.debye.formats.internal.netcdf.NetcdfLayout;

/** Amber's NetCDF conventions, for files without a box. Trajectories hold floats, and restarts doubles. */
final class AmberNetcdf {
    private AmberNetcdf() {}

    /** All that comes before the time of the first frame. */
    static byte[] header(int atomCount, List<Quantity> quantities, String version, boolean trajectory) {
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
                .variable("spatial", NetcdfHeader.CHAR, "", List.of("spatial"), 1)
                .variable("time", real, "picosecond", trajectory ? List.of("frame") : List.of(), 1);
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
        byte[] header = layout.header();
        return ByteBuffer.allocate(header.length + 4)
                .put(header)
                .put(new byte[] {'x', 'y', 'z'})
                .array();
    }

    /** What Amber's files, text ones too, divide a quantity by. */
    static double unit(Quantity quantity) {
        return quantity == Quantity.VELOCITIES ? Units.AMBER_VELOCITY : 1;
    }
}
