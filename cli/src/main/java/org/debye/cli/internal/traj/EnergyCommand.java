package org.debye.cli.internal.traj;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.mmpbsa.ScoringSolvents;
import org.debye.core.Coordinates;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.SolventModel;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.forcefield.ForceField;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.Trajectories;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.trajectory.Processing;
import org.debye.trajectory.Stripping;
import org.debye.trajectory.internal.FrameWork;
import org.debye.trajectory.internal.PostProcessor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes each frame's energy in some solvents. */
@Command(
        name = "energy",
        description = "Write each frame's energy terms in a solvent as CSV. Frames with a box are made whole.",
        footer = {
            "",
            "Example:",
            "  debye traj energy -p protein.prmtop -y md.nc --model gbn2 --salt 0.15 -o energies.csv"
        })
public final class EnergyCommand implements Runnable {
    private final Console console;

    @Mixin
    TrajOptions options = new TrajOptions();

    @Mixin
    ScoringSolvents solvents = new ScoringSolvents();

    @Option(names = "-o", paramLabel = "FILE", description = "The table, in kcal/mol (default: energies.csv).")
    Path output = Path.of("energies.csv");

    @Option(names = "--skip-bad-frames", description = "Leave out frames that cannot be scored.")
    boolean skipBadFrames;

    @Mixin
    CommonOptions common = new CommonOptions();

    public EnergyCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        JobFiles files = common.start(console);
        options.addInputs(files);
        solvents.inputFile().ifPresent(files::input);
        files.output("-o", output);
        files.check();
        Frames frames =
                Frames.ofSolute(options, options.parameters.readWithForceField(options.topology, console), console);
        Topology solute = frames.topology;
        Map<String, SolventModel> models =
                solvents.make(solute, Optional.of(frames.stripping), options.trajectories, options.range(), console);
        models.values().forEach(model -> model.warnings(solute).forEach(console::warning));
        if (Stripping.solventResidues(solute) > 100) {
            console.warning("the waters and ions of " + options.topology + " count as solute; --strip removes them");
        }
        Precision precision = common.precision(Precision.SINGLE, console);
        List<Term> terms = Arrays.stream(Term.values())
                .filter(term -> term.isGasPhase()
                        || models.values().stream()
                                .anyMatch(model -> model.terms().contains(term)))
                .toList();
        FrameWork work = new FrameWork(
                solute,
                new int[0],
                () -> evaluator(solute, models.values(), terms, precision),
                positions -> models.values().stream()
                        .mapToDouble(model -> model.workspaceBytes(solute, positions))
                        .sum());
        Processing processing = Processing.defaults()
                .withFrames(options.range())
                .withThreads(common.threads())
                .withListener(console)
                .withStripping(frames.stripping)
                .withBadFramesSkipped(skipBadFrames);
        List<String> names = List.copyOf(models.keySet());
        List<DoubleSummaryStatistics> totals = Stream.generate(DoubleSummaryStatistics::new)
                .limit(names.size())
                .toList();
        try (AtomicFile file = new AtomicFile(output)) {
            file.append(out -> out.write(
                    "frame,model," + terms.stream().map(Term::label).collect(Collectors.joining(",")) + ",TOTAL\n"));
            PostProcessor.run(
                    Trajectories.open(options.trajectories),
                    work,
                    processing,
                    () -> (row, positions) -> file.append(out -> {
                        for (int k = 0; k < names.size(); k++) {
                            double[] values =
                                    Arrays.copyOfRange(row.values(), k * terms.size(), (k + 1) * terms.size());
                            double total = Arrays.stream(values).sum();
                            totals.get(k).accept(total);
                            out.write(row.frame() + "," + names.get(k)
                                    + DoubleStream.concat(Arrays.stream(values), DoubleStream.of(total))
                                            .mapToObj(value -> "," + Numbers.fixed(value, 4))
                                            .collect(Collectors.joining())
                                    + "\n");
                        }
                    }));
            file.commit();
        }
        Map<String, Object> document = Json.document("traj-energy");
        document.putAll(Json.object(
                "units",
                "kcal/mol",
                "output",
                output,
                "frames",
                totals.get(0).getCount(),
                "warnings",
                console.warnings(),
                "models",
                IntStream.range(0, names.size())
                        .mapToObj(k -> Json.object(
                                "name",
                                names.get(k),
                                "settings",
                                Objects.requireNonNull(models.get(names.get(k))).settings(),
                                "mean",
                                totals.get(k).getAverage()))
                        .toList()));
        common.json().ifPresent(path -> AtomicFile.writeText(path, out -> Json.write(out, document)));
        console.out()
                .println("Mean energy of " + Words.count(totals.get(0).getCount(), "frame") + ": "
                        + IntStream.range(0, names.size())
                                .mapToObj(k -> Numbers.fixed(totals.get(k).getAverage(), 2) + " kcal/mol ("
                                        + names.get(k) + ")")
                                .collect(Collectors.joining(", "))
                        + "; the terms are in " + output);
    }

    private static Function<Coordinates, double[]> evaluator(
            Topology solute, Collection<SolventModel> models, List<Term> terms, Precision precision) {
        List<Potential> potentials = models.stream()
                .map(model -> ForceField.in(model.soluteMedium())
                        .bind(solute, precision)
                        .plus(model.bind(solute, precision)))
                .toList();
        return positions -> potentials.stream()
                .map(potential -> potential.energy(positions))
                .flatMapToDouble(energies -> terms.stream().mapToDouble(energies::get))
                .toArray();
    }
}
