package org.debye.cli.internal.elsize;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.formats.Structure;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.formats.internal.pdb.PlainXyz;
import org.debye.gb.ElectrostaticSize;
import org.debye.gb.ElectrostaticSize.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the electrostatic size of a molecule, with the options and layouts of Amber's elsize. */
@Command(
        name = "elsize",
        description = "Estimate the electrostatic size that ALPB needs (arad), in Å.",
        footer = {"", "Example:", "  debye elsize protein.pqr -ell"})
public final class ElsizeCommand implements Runnable {
    private static final double XYZ_RADIUS = 1.5;

    private final Console console;

    @Parameters(paramLabel = "FILE", description = "A PQR file.")
    Path file = Path.of("");

    @Option(names = "-det", description = "The size from the inertia tensor's determinant (the default).")
    boolean determinant;

    @Option(names = "-ell", description = "The size from the elliptic integral.")
    boolean elliptic;

    @Option(names = "-elf", description = "The size from elementary functions.")
    boolean elementary;

    @Option(names = "-abc", description = "The semi-axes of the equivalent ellipsoid.")
    boolean axes;

    @Option(names = "-tab", description = "All of these in one row.")
    boolean table;

    @Option(names = "-hea", description = "The same row under a header.")
    boolean header;

    @Option(names = "-xyz", description = "FILE has lines of x, y and z; each radius is 1.5 Å.")
    boolean xyz;

    @Mixin
    CommonOptions common = new CommonOptions();

    public ElsizeCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (Stream.of(determinant, elliptic, elementary, axes, table, header)
                        .filter(chosen -> chosen)
                        .count()
                > 1) {
            throw new InputException("give only one of -det, -ell, -elf, -abc, -tab and -hea; -tab prints everything");
        }
        JobFiles files = common.start(console);
        files.input(file);
        files.check();
        ElectrostaticSize size = measure();
        common.json().ifPresent(path -> AtomicFile.writeText(path, out -> Json.write(out, document(size))));
        if (header) {
            console.out().println("Filename                 a        b        c       A_ell    A_elf    A_det");
        }
        if (table || header) {
            console.out()
                    .println(Numbers.format(
                            "%-20s" + " %8.3f".repeat(6),
                            file,
                            size.a(),
                            size.b(),
                            size.c(),
                            size.size(Method.ELLIPTIC),
                            size.size(Method.ELEMENTARY),
                            size.size(Method.DETERMINANT)));
        } else if (axes) {
            console.out().println(Numbers.format("%.3f %9.3f %9.3f", size.a(), size.b(), size.c()));
        } else {
            console.out()
                    .println(Numbers.fixed(
                            size.size(elliptic ? Method.ELLIPTIC : elementary ? Method.ELEMENTARY : Method.DETERMINANT),
                            3));
        }
    }

    private ElectrostaticSize measure() {
        Coordinates positions;
        double[] radii;
        if (xyz) {
            positions = PlainXyz.read(file);
            radii = new double[positions.atomCount()];
            Arrays.fill(radii, XYZ_RADIUS);
        } else {
            Structure structure = Structure.readPqr(file);
            positions = structure.positions();
            radii = structure.topology().perAtom(Atom::radius);
        }
        if (Arrays.stream(radii).noneMatch(radius -> radius > 0)) {
            throw new InputException(file + " has no atom with a radius above 0");
        }
        return ElectrostaticSize.of(positions, radii);
    }

    private Map<String, Object> document(ElectrostaticSize size) {
        Map<String, Object> document = Json.document("elsize");
        document.put("file", file);
        document.put("semiAxes", List.of(size.a(), size.b(), size.c()));
        for (Method method : Method.values()) {
            document.put(method.name().toLowerCase(Locale.ROOT), size.size(method));
        }
        return document;
    }
}
