package org.debye.cli.internal.rism;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.maps.Charts;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.Outputs;
import org.debye.rism.solvent.Bulk;
import org.debye.rism.solvent.LiquidSolution;
import org.debye.rism.solvent.Susceptibility;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A bulk liquid, with the input file and the outputs of Amber's rism1d. Like it, this replaces the files of its root. */
@Command(
        name = "rism1d",
        description = "Solve a bulk solvent by 1D-RISM, and write the .xvv file that 3D-RISM reads.",
        footer = {
            "",
            "Example, which reads water.inp and writes water.xvv and the other files of its outlist:",
            "  debye rism1d water --plot water.png"
        })
public final class Rism1dCommand implements Runnable {
    /** Å. */
    private static final double PLOTTED = 12;

    private final Console console;

    @Parameters(paramLabel = "ROOT", description = "The input is ROOT.inp.")
    String typedRoot = "";

    @Option(
            names = "--plot",
            paramLabel = "FILE",
            arity = "0..1",
            fallbackValue = "rism1d.png",
            description = "Draw each pair's g(r), as PNG or *.svg (default: rism1d.png).")
    @Nullable
    Path plot;

    @Mixin
    CommonOptions common = new CommonOptions();

    public Rism1dCommand(Console console) {
        this.console = console;
    }

    private Path file(String ending) {
        return Path.of((Files.exists(Path.of(typedRoot + ".inp")) ? typedRoot : typedRoot.replaceFirst("\\.inp$", ""))
                + "." + ending);
    }

    @Override
    public void run() {
        JobFiles files = common.start(console);
        files.input(file("inp"));
        LiquidInput input = new LiquidInput(file("inp"), files);
        List<LiquidTables.Table> tables = Arrays.stream(LiquidTables.Table.values())
                .filter(table -> table.isWanted(input))
                .toList();
        List<String> endings = Stream.concat(
                        tables.stream().map(table -> table.ending),
                        Stream.of(
                                input.wants('X') ? "xvv" : "",
                                input.wants('T') ? "therm" : "",
                                input.parameters.isOn("selftest") ? "self.test" : ""))
                .filter(ending -> !ending.isEmpty())
                .toList();
        endings.forEach(ending -> files.replacedOutput("." + ending, file(ending)));
        files.output("--plot", plot);
        Optional.ofNullable(plot).ifPresent(Charts::requireKnownEnding);
        files.check();
        if (Files.exists(file("nbfix"))) {
            throw new InputException(
                    file("nbfix") + " changes pairs of Lennard-Jones terms, which this version of Debye does not do");
        }
        LiquidSolution solution = solve(input);
        write(input, solution, tables);
        console.out()
                .println("Converged with " + input.closure + " in " + Words.count(solution.iterations(), "iteration")
                        + "; "
                        + (endings.isEmpty()
                                ? "outlist='x' would write " + file("xvv")
                                : "wrote "
                                        + endings.stream()
                                                .map(ending -> file(ending).toString())
                                                .collect(Collectors.joining(", "))));
    }

    private LiquidSolution solve(LiquidInput input) {
        int every = (int) input.real("progress");
        try {
            return input.liquid.solve(console, common.threads(), (residual, iteration) -> {
                if (every > 0 && iteration % every == 0) {
                    console.note(Numbers.format("iteration %d: residual %.3e", iteration, residual));
                }
            });
        } catch (InputException e) {
            throw new InputException(file("inp") + ": " + e.getMessage(), e);
        }
    }

    private void write(LiquidInput input, LiquidSolution solution, List<LiquidTables.Table> wanted) {
        Susceptibility solvent = solution.susceptibility();
        LiquidTables tables = new LiquidTables(input, solution, solvent);
        try (Outputs outputs = new Outputs()) {
            wanted.forEach(table -> outputs.text(file(table.ending), out -> tables.write(out, table)));
            if (input.wants('X')) {
                outputs.text(file("xvv"), solvent::write);
            }
            if (input.parameters.isOn("selftest")) {
                outputs.text(file("self.test"), tables::selfTest);
            }
            if (input.wants('T') || common.json().isPresent()) {
                LiquidProperties properties = new LiquidProperties(input, solution.thermodynamics(), solvent);
                if (input.wants('T')) {
                    outputs.text(file("therm"), out -> out.write(properties.text()));
                }
                common.json()
                        .ifPresent(path -> outputs.text(
                                path, out -> Json.write(out, document(input, solution, solvent.bulk(), properties))));
            }
            outputs.commit();
        }
        if (plot != null) {
            int points = (int) Math.min(input.real("nr"), PLOTTED / solution.spacing() + 1);
            List<int[]> pairs = tables.pairs(false);
            Charts.overlaid(
                    plot,
                    "r (Å)",
                    "g(r)",
                    IntStream.range(0, points)
                            .mapToDouble(i -> i * solution.spacing())
                            .toArray(),
                    pairs.stream().map(tables::label).toList(),
                    pairs.stream()
                            .map(pair -> Arrays.copyOf(tables.column(LiquidTables.Table.G, pair[0], pair[1]), points))
                            .toList());
        }
    }

    private Map<String, Object> document(
            LiquidInput input, LiquidSolution solution, Bulk bulk, LiquidProperties properties) {
        Map<String, Object> document = Json.document("rism1d");
        document.put("closure", input.closure);
        document.put("temperature", bulk.temperature());
        document.put("dielectric", bulk.dielectric());
        document.put("kappa", bulk.kappa());
        document.put("iterations", solution.iterations());
        document.put("warnings", console.warnings());
        properties.addTo(document);
        return document;
    }
}
