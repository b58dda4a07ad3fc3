package org.debye.cli.internal.md;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.debye.cli.internal.console.Version;
import org.debye.cli.internal.dialect.Values;
import org.debye.formats.internal.amber.MdcrdWriter;
import org.debye.formats.internal.amber.NetcdfWriter;
import org.debye.formats.internal.charmm.DcdWriter;
import org.debye.formats.internal.gromacs.XtcWriter;
import org.debye.formats.internal.io.FrameWriter;
import org.debye.formats.internal.io.FrameWriter.Quantity;

/** A job's trajectories of positions, velocities and forces, by sander's names for their roles. */
final class TrajectoryFiles implements AutoCloseable {
    private record Open(FrameWriter writer, List<Quantity> quantities) {}

    private final Map<String, Open> files = new LinkedHashMap<>();
    private final int atomCount;

    /** The starting time in ps and the steps between frames go into the header of a DCD. */
    TrajectoryFiles(MdJob job, double startTime, int interval) {
        Values cntrl = job.cntrl();
        int wanted = cntrl.integer("ntwprt");
        atomCount = wanted > 0
                ? Math.min(wanted, job.topology().atomCount())
                : job.topology().atomCount();
        List<Quantity> together = new ArrayList<>(List.of(Quantity.POSITIONS));
        if (job.control().isDynamics()) {
            together.addAll(cntrl.integer("ntwv") < 0 ? List.of(Quantity.VELOCITIES) : List.of());
            together.addAll(cntrl.integer("ntwf") < 0 ? List.of(Quantity.FORCES) : List.of());
        }
        Map.of("MDCRD", together, "MDVEL", List.of(Quantity.VELOCITIES), "MDFRC", List.of(Quantity.FORCES))
                .forEach((role, quantities) -> job.file(role)
                        .ifPresent(path -> files.put(
                                role,
                                new Open(
                                        role.equals("MDCRD")
                                                        && MdOptions.ending(path)
                                                                .equals(".dcd")
                                                ? new DcdWriter(
                                                        path,
                                                        atomCount,
                                                        startTime,
                                                        cntrl.real("dt"),
                                                        interval,
                                                        false,
                                                        Version.NUMBER)
                                                : role.equals("MDCRD")
                                                                && MdOptions.ending(path)
                                                                        .equals(".xtc")
                                                        ? new XtcWriter(path)
                                                        : cntrl.integer("ioutfm") == 1
                                                                ? new NetcdfWriter(
                                                                        path,
                                                                        atomCount,
                                                                        quantities,
                                                                        false,
                                                                        Version.NUMBER)
                                                                : new MdcrdWriter(
                                                                        path, quantities.get(0), Version.NUMBER),
                                        quantities))));
    }

    /** Does nothing if the job has no file in this role. */
    void write(String role, double time, Function<Quantity, double[]> values) {
        Open file = files.get(role);
        if (file != null) {
            file.writer.write(
                    time,
                    file.quantities.stream()
                            .map(quantity -> Arrays.copyOf(values.apply(quantity), 3 * atomCount))
                            .toList());
        }
    }

    void publish() {
        files.values().forEach(file -> file.writer.publish());
    }

    void commit() {
        files.values().forEach(file -> file.writer.commit());
    }

    @Override
    public void close() {
        files.values().forEach(file -> file.writer.close());
    }
}
