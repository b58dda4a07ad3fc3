package org.debye.cli.internal.namd;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.debye.cli.internal.colvars.ColvarsRun;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.Version;
import org.debye.colvars.internal.Course;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.SolventModel;
import org.debye.formats.internal.io.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Runs a NAMD configuration. */
@Command(
        name = "namd",
        description = "Run a NAMD configuration in implicit solvent (GBIS) or vacuum.",
        footer = {
            "",
            "Outputs of an earlier run are kept with the ending .BAK. Example:",
            "  debye namd protein.conf > protein.log"
        })
public final class NamdCommand implements Runnable {
    /** Below this many pairs in all steps together, plain code ends before the kernels would be compiled. */
    private static final double PAIRS_WORTH_VECTORS = 1e7;

    private final Console console;

    @Parameters(paramLabel = "FILE.conf", description = "The configuration. Its paths start at its own folder.")
    Path file = Path.of("");

    @Mixin
    CommonOptions common = new CommonOptions();

    public NamdCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        JobFiles checked = common.start(console);
        Configuration config = new Configuration(file);
        NamdSystem system = new NamdSystem(config, console);
        double steps = 1.0
                + (double) config.count("numsteps", 0)
                + config.commands.stream()
                        .filter(command -> command.key().matches("run|minimize"))
                        .mapToDouble(Statement::real)
                        .sum();
        Precision precision = common.precision(
                steps * Math.pow(system.topology.atomCount(), 2) < PAIRS_WORTH_VECTORS
                        ? Precision.DOUBLE
                        : Precision.SINGLE,
                console);
        long seed = config.count("seed", System.currentTimeMillis() / 1000);
        Optional<Course> course = system.colvars(precision, seed, console);
        Potential unbiased = system.potential(precision, common.threads());
        Potential potential =
                course.map(read -> read.addedTo(unbiased, system.constraints)).orElse(unbiased);
        Optional<ColvarsRun> colvars = course.map(
                read -> new ColvarsRun(read, config.need("outputName").path(), console));
        system.solvent.ifPresent(model -> model.warnings(system.topology).forEach(console::warning));
        EnergyLines lines = new EnergyLines(console, config.isOn("mergeCrossterms", true));
        try (NamdFiles files = new NamdFiles(config, system.topology, NamdRun.timeStep(config), colvars, checked)) {
            console.out()
                    .println("Info: Debye " + Version.NUMBER + " in NAMD's dialect, " + system.topology.atomCount()
                            + " atoms, " + (system.solvent.isPresent() ? "GBIS" : "vacuum") + ", "
                            + precision.name().toLowerCase(Locale.ROOT) + " precision");
            new NamdRun(config, system, potential, common.threads(), seed, files, lines, console).run();
        }
        Map<String, Object> document = Json.document("namd");
        document.putAll(Json.object(
                "units",
                "kcal/mol",
                "solvent",
                system.solvent.map(SolventModel::settings).orElse(Map.of("model", "vacuum")),
                "last",
                lines.last(),
                "warnings",
                console.warnings()));
        common.json().ifPresent(path -> AtomicFile.writeText(path, out -> Json.write(out, document)));
        console.out().println("Info: End of program");
    }
}
