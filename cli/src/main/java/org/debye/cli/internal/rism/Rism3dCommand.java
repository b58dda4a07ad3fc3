package org.debye.cli.internal.rism;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Solutes;
import org.debye.cli.internal.dialect.Dialect;
import org.debye.cli.internal.dialect.Flags;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.Frame;
import org.debye.core.FrameReader;
import org.debye.core.InputException;
import org.debye.core.Topology;
import org.debye.rism.Functional;
import org.debye.rism.Rism;
import org.debye.rism.RismSolution;
import org.debye.rism.RismSolver;
import org.debye.rism.UniversalCorrection;
import org.debye.rism.solvent.BuiltInSolvent;
import org.debye.rism.solvent.Closure;
import org.debye.rism.solvent.Susceptibility;
import org.debye.trajectory.Stripping;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The solvent around a solute, with the flags and rows of rism3d.snglpnt, or in a short form with a built-in solvent. */
@Command(
        name = "rism3d",
        description = "Solvent structure and solvation free energies by 3D-RISM.",
        footer = {
            "",
            "A switch such as --asympCorr also has the form --noasympCorr. The short form's defaults are",
            "--closure pse3 (kh in methanol), no Lennard-Jones cutoff, and a corrected free energy.",
            "",
            "Examples. The first solves its own solvent; the second takes rism3d.snglpnt's flags:",
            "  debye rism3d -p x.prmtop -c x.rst7 --solvent spce --salt 0.15 --sites water.pdb",
            "  debye rism3d --prmtop x.prmtop --rst x.rst7 --xvv spce.xvv --closure kh pse3 --guv g"
        })
public final class Rism3dCommand implements Runnable {

    private final Console console;
    private @Nullable Flags flags;

    @Mixin
    Rism3dOptions options = new Rism3dOptions();

    @Mixin
    MapOptions roots = new MapOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    public Rism3dCommand(Console console) {
        this.console = console;
    }

    @Spec
    void addFlags(CommandSpec command) {
        flags = new Flags(
                Dialect.rism3d(),
                command,
                Map.of("gfCorrection", "--gf", "pcplusCorrection", "--pc+", "grdspc", "--spacing"));
    }

    @Override
    public void run() {
        JobFiles files = common.start(console);
        Values values = Objects.requireNonNull(flags).values();
        Stream.of(options.topology(), options.coordinates(), options.solvent).forEach(files::input);
        files.output("--sites", options.sites);
        files.output("--png", options.picture);
        files.check();
        BuiltInSolvent builtIn = options.builtIn();
        RismKeywords keywords = new RismKeywords(values);
        List<Closure> closures = options.isShortForm() && !values.has("closure")
                ? List.of(builtIn.highestClosure())
                : keywords.closures();
        Stripping stripping = Solutes.inFile(
                options.parameters.readWithForceField(options.topology(), console), options.coordinates(), console);
        Topology solute = stripping.solute();
        try (FrameReader frames = Solutes.frames(stripping, options.coordinates(), console)) {
            Susceptibility solvent = new SolventSource(options.solvent, builtIn).load(closures, console);
            RismMaps maps = new RismMaps(roots, values, solvent, files);
            files.check();
            Rism model = keywords.forRun(keywords.model(solvent, closures, console), console);
            Optional<Functional> headline = Optional.empty();
            if (options.isShortForm()) {
                // The coefficients were fitted with the whole of Lennard-Jones.
                model = values.has("solvcut") ? model : model.withCutoff(Double.POSITIVE_INFINITY);
                Optional<UniversalCorrection> line = UniversalCorrection.ofReferenceWater(model.closure())
                        .filter(found -> builtIn.isReferenceWater() && !values.has("uccoeff"));
                model = line.map(model::withUniversalCorrection).orElse(model);
                headline = Optional.of(
                        (line.isPresent() || values.has("uccoeff")) && !values.isOn("pcplusCorrection")
                                ? Functional.UNIVERSAL
                                : Functional.PC_PLUS);
            }
            try (Rism3dReport report = new Rism3dReport(options, common, values, model, headline, solute, console)) {
                solveAll(frames, model.solver(solute, report.precision, common.threads()), maps, report);
            }
        }
    }

    private void solveAll(FrameReader frames, RismSolver solver, RismMaps maps, Rism3dReport report) {
        long number = 0;
        for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
            RismSolution solution;
            try {
                solution = solver.solve(frame.positions());
            } catch (InputException e) {
                throw new InputException(frames.location() + ": " + e.getMessage(), e);
            }
            report.add(solution, ++number, options.trajectory != null || frames.estimatedFrames() > 1 || number > 1);
            maps.write(solution, number);
            if (frames.estimatedFrames() > 1) {
                console.progress(number, frames.estimatedFrames());
            }
        }
        if (number == 0) {
            throw new InputException(options.coordinates() + " holds no frame");
        }
        report.finish();
    }
}
