package org.debye.cli.internal.traj;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.cli.internal.colvars.ColvarsRun;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.maps.Charts;
import org.debye.cli.internal.maps.PlotSeries;
import org.debye.colvars.internal.Course;
import org.debye.colvars.internal.atoms.Sources;
import org.debye.colvars.internal.biases.Bath;
import org.debye.colvars.internal.biases.Variable;
import org.debye.core.InputException;
import org.debye.core.Precision;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes collective variables along a trajectory. */
@Command(
        name = "colvars",
        description = "Write the collective variables and biases of a Colvars configuration for each frame.",
        footer = {
            "",
            "Example:",
            "  debye traj colvars angles.colvars -p ala.prmtop -y md.nc -o angles.colvars.traj --plot"
        })
public final class VariablesCommand implements Runnable {
    private static final int MOST_PANELS = 12;

    private final Console console;

    @Parameters(
            paramLabel = "CONFIG",
            description = "The configuration. Its atom numbers count in the topology as it is.")
    Path file = Path.of("");

    @Mixin
    TrajOptions options = new TrajOptions();

    @Option(
            names = "-o",
            paramLabel = "FILE",
            description = "The table (default: out.colvars.traj). Grids are named after it.")
    Path output = Path.of("out" + ColvarsRun.ROWS);

    @Option(names = "--whole", description = "Make molecules whole in their box first.")
    boolean whole;

    @Option(
            names = "--timestep",
            paramLabel = "FS",
            description = "The time between frames, for velocities and extended variables (default: 1).")
    @Nullable
    String timeStep;

    @Option(names = "--temperature", paramLabel = "KELVIN", description = "For biases that need one (default: 300).")
    @Nullable
    String temperature;

    @Option(
            names = "--plot",
            paramLabel = "FILE",
            arity = "0..1",
            fallbackValue = "colvars.png",
            description = "Draw the first 12 values against the frame, as PNG or *.svg (default: colvars.png).")
    @Nullable
    Path plot;

    @Mixin
    CommonOptions common = new CommonOptions();

    public VariablesCommand(Console console) {
        this.console = console;
    }

    /** One number of a variable. */
    private record Element(String name, Variable variable, int index, DoubleSummaryStatistics seen) {
        double value() {
            return variable.function.value[index];
        }
    }

    @Override
    public void run() {
        JobFiles files = common.start(console);
        if (options.select != null || options.strip != null) {
            throw new InputException(
                    "--select and --strip would change the atom numbers of " + file + "; leave them out");
        }
        Frames frames = Frames.asStored(options, console);
        Course course = Course.read(
                file,
                new Sources(frames.topology, common.precision(Precision.fastest(), console), Path.of("")),
                new Bath(
                        ShortForm.positive("--temperature", temperature, 300),
                        ShortForm.positive("--timestep", timeStep, 1)
                                * (double) options.range().stride(),
                        0));
        if (course.needsAtomicForces()) {
            console.warning(
                    "a trajectory has no forces, so ft_ is nan and abf writes no grids, except on extended variables");
        }
        if (whole) {
            frames.makeWhole();
        }
        List<Element> elements = course.config.variables.stream()
                .flatMap(variable -> IntStream.range(0, variable.space.size())
                        .mapToObj(k -> new Element(
                                variable.name + (variable.space.isScalar() ? "" : "[" + (k + 1) + "]"),
                                variable,
                                k,
                                new DoubleSummaryStatistics())))
                .toList();
        long count;
        try (ColvarsRun run = ColvarsRun.overFrames(course, output, console)) {
            check(files, run);
            count = follow(frames, run, elements);
        }
        Map<String, Object> document = Json.document("traj-colvars");
        document.putAll(Json.object(
                "output",
                output,
                "frames",
                count,
                "warnings",
                console.warnings(),
                "values",
                elements.stream()
                        .map(element -> Json.object(
                                "name",
                                element.name(),
                                "min",
                                element.seen().getMin(),
                                "max",
                                element.seen().getMax(),
                                "last",
                                element.value()))
                        .toList()));
        common.json().ifPresent(path -> AtomicFile.writeText(path, out -> Json.write(out, document)));
        console.out()
                .println("Wrote " + Words.count(course.config.variables.size(), "variable") + " for "
                        + Words.count(count, "frame") + " to " + output);
    }

    private void check(JobFiles files, ColvarsRun run) {
        options.addInputs(files);
        files.input(file);
        run.course.config.sources.files().forEach(files::input);
        run.outputs()
                .forEach(path -> files.output(path.equals(output) ? "-o" : "-o (" + path.getFileName() + ")", path));
        files.output("--plot", plot);
        Optional.ofNullable(plot).ifPresent(Charts::requireKnownEnding);
        files.check();
    }

    private long follow(Frames frames, ColvarsRun run, List<Element> elements) {
        List<Element> drawn = elements.stream().limit(MOST_PANELS).toList();
        PlotSeries series = new PlotSeries(
                Stream.concat(Stream.of("Frame, from 0"), drawn.stream().map(Element::name))
                        .toArray(String[]::new));
        run.open();
        long count = frames.forEach((number, time, frame) -> {
            run.course.setStepsDone(number - 1);
            run.course.observe(frame);
            elements.forEach(element -> element.seen().accept(element.value()));
            if (plot != null && series.wantsNext()) {
                series.add(DoubleStream.concat(
                                DoubleStream.of((double) (number - 1)),
                                drawn.stream().mapToDouble(Element::value))
                        .toArray());
            }
        });
        run.finish(count);
        Optional.ofNullable(plot).ifPresent(series::draw);
        return count;
    }
}
