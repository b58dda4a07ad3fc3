package org.debye.cli.internal.traj;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.Version;
import org.debye.core.Cell;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.amber.MdcrdWriter;
import org.debye.formats.internal.amber.NetcdfWriter;
import org.debye.formats.internal.charmm.DcdWriter;
import org.debye.formats.internal.gromacs.XtcWriter;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.formats.internal.io.FrameWriter;
import org.debye.formats.internal.pdb.PdbWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes some frames and atoms in another format. */
@Command(
        name = "convert",
        description = "Select, strip, make whole, fit and slice a trajectory, and write it in any format.",
        footer = {
            "",
            "Masks count in the topology -p, and the steps run in the order above. Example:",
            "  debye traj convert -p solvated.prmtop -y md.nc --strip --whole --fit @CA --frames ::10 -o dry.dcd"
        })
public final class ConvertCommand implements Runnable {
    private final Console console;
    private @Nullable FrameWriter writer;
    private boolean boxed;
    private long written;

    @Mixin
    TrajOptions options = new TrajOptions();

    @Option(names = "--whole", description = "Join what the periodic box has split.")
    boolean whole;

    @Option(
            names = "--fit",
            paramLabel = "MASK",
            arity = "0..1",
            fallbackValue = "*",
            description =
                    "Lay each frame onto the first, by the mass of these atoms or of all. This implies --whole, and drops the box.")
    @Nullable
    String fit;

    @Option(
            names = "-o",
            paramLabel = "FILE",
            required = true,
            description = "The result: *.nc, *.dcd, *.xtc, *.mdcrd, *.pdb, or for one frame *.pqr.")
    Path output = Path.of("");

    @Mixin
    CommonOptions common = new CommonOptions();

    private enum Format {
        NETCDF,
        DCD,
        XTC,
        MDCRD,
        PDB,
        PQR
    }

    public ConvertCommand(Console console) {
        this.console = console;
    }

    private Format format() {
        return switch (output.toString().toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "")) {
            case "nc", "ncdf", "netcdf" -> Format.NETCDF;
            case "dcd" -> Format.DCD;
            case "mdcrd", "crd", "trj" -> Format.MDCRD;
            case "xtc" -> Format.XTC;
            case "pdb" -> Format.PDB;
            case "pqr" -> Format.PQR;
            default ->
                throw new InputException(
                        "the name of " + output + " must end in .nc, .dcd, .xtc, .mdcrd, .pdb or .pqr");
        };
    }

    @Override
    public void run() {
        Format format = format();
        JobFiles files = common.start(console);
        options.addInputs(files);
        files.output("-o", output);
        files.check();
        Frames frames = Frames.asStored(options, console);
        if (format == Format.PQR && !frames.topology.hasRadii()) {
            throw new InputException(options.topology + " has no radii for a PQR file; give --radii");
        }
        if (whole || (fit != null && frames.topology.hasBonds())) {
            frames.makeWhole();
        }
        Optional.ofNullable(fit).ifPresent(frames::fit);
        if (format == Format.PDB || format == Format.PQR) {
            writeText(frames, format);
        } else {
            writeFrames(frames, format);
        }
        Map<String, Object> document = Json.document("traj-convert");
        document.putAll(Json.object("output", output, "frames", written, "atoms", frames.topology.atomCount()));
        common.json().ifPresent(path -> AtomicFile.writeText(path, out -> Json.write(out, document)));
        console.out()
                .println("Wrote " + Words.count(written, "frame") + " of "
                        + Words.count(frames.topology.atomCount(), "atom") + " to " + output);
    }

    private void writeText(Frames frames, Format format) {
        try (AtomicFile file = new AtomicFile(output)) {
            frames.forEach((number, time, frame) -> file.append(out -> {
                if (++written > 1 && format == Format.PQR) {
                    throw new InputException(
                            "a PQR file holds one structure; choose it with --frames, such as --frames 1");
                }
                if (format == Format.PQR) {
                    PdbWriter.charges(out, frames.topology, frame.positions());
                    return;
                }
                out.write((frame.cell() == null ? "" : PdbWriter.cell(frame.cell()))
                        + Numbers.format("MODEL %8d\n", written));
                PdbWriter.atoms(out, frames.topology, frame.positions(), atom -> 0);
                out.write("ENDMDL\n");
            }));
            file.append(out -> out.write("END\n"));
            file.commit();
        }
    }

    private void writeFrames(Frames frames, Format format) {
        try {
            frames.forEach((number, time, frame) -> {
                Cell cell = frame.cell();
                if (writer == null) {
                    boxed = cell != null;
                    int atoms = frames.topology.atomCount();
                    writer = format == Format.NETCDF
                            ? new NetcdfWriter(
                                    output, atoms, List.of(FrameWriter.Quantity.POSITIONS), boxed, Version.NUMBER)
                            : format == Format.DCD
                                    ? new DcdWriter(output, atoms, 0, 1, 1, boxed, Version.NUMBER)
                                    : format == Format.XTC
                                            ? new XtcWriter(output)
                                            : new MdcrdWriter(output, FrameWriter.Quantity.POSITIONS, Version.NUMBER);
                }
                if (boxed != (cell != null)) {
                    throw new InputException("frame " + number
                            + (boxed ? " has no box, unlike the first" : " has a box, unlike the first")
                            + "; convert them apart, or drop all boxes with --fit");
                }
                writer.write(
                        Double.isNaN(time) ? (double) number : time,
                        List.of(frame.positions().array()),
                        cell);
                written++;
            });
            Objects.requireNonNull(writer).commit();
        } finally {
            if (writer != null) {
                writer.close();
            }
        }
    }
}
