package org.debye.cli.internal.mmpbsa;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.dialect.Dialect;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.pb.WarmUp;
import org.debye.core.FrameReader;
import org.debye.core.InputException;
import org.debye.core.Precision;
import org.debye.core.Trajectory;
import org.debye.formats.Trajectories;
import org.debye.formats.internal.io.Outputs;
import org.debye.mmpbsa.BindingResult;
import org.debye.trajectory.BadFrameException;
import org.debye.trajectory.FrameRange;
import org.debye.trajectory.Processing;
import org.debye.trajectory.internal.Journal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Scores a trajectory, with the flags, input file and results of MMPBSA.py. */
@Command(
        name = "mmpbsa",
        description = "Score binding over a trajectory with MM-GBSA, MM-PBSA or 3D-RISM, as MMPBSA.py does.",
        footer = {
            "",
            "Examples:",
            "  debye mmpbsa -O -cp complex.prmtop -y md.nc --ligand :LIG --salt 0.15",
            "  debye mmpbsa -O -i mmpbsa.in -sp solvated.prmtop -cp complex.prmtop \\",
            "      -rp receptor.prmtop -lp ligand.prmtop -y md1.nc md2.nc -eo frames.csv"
        })
public final class MmpbsaCommand implements Runnable {
    private final Console console;

    @Mixin
    MmpbsaOptions options = new MmpbsaOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    public MmpbsaCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        options.check();
        if (options.clean && options.complex == null && options.solvated == null && options.input == null) {
            return; // On its own, --clean only removes scratch files.
        }
        RunJournal journal = new RunJournal(options);
        checkFiles(journal);
        InputFile input = options.input == null
                ? Dialect.mmpbsa().defaults()
                : Dialect.mmpbsa().read(options.input);
        Solvents choice = new Solvents(options, input);
        Precision precision = common.precision(Precision.SINGLE, console);
        if (choice.hasPoissonBoltzmann()) {
            WarmUp.start(common.threads(), precision);
        }
        FrameRange frames = options.frameRange(input.group("general"));
        ScoredSystem system = ScoredSystem.of(options, input.group("general"), frames, console);
        List<NamedSolvent> solvents = choice.make(system, frames, console);
        Processing plain = Processing.defaults()
                .withFrames(frames)
                .withThreads(common.threads())
                .withPrecision(precision)
                .withListener(console)
                .withBadFramesSkipped(options.skipBadFrames)
                .withJournal(journal.prepare(console));
        Processing processing = system.stripping().map(plain::withStripping).orElse(plain);
        Trajectory files = Trajectories.open(options.trajectoryFiles());
        Trajectory trajectory = (topology, listener) -> {
            FrameReader reader = files.read(topology, listener);
            journal.setEarlierAside(listener); // Only now is all the input known to be readable.
            return reader;
        };
        try {
            List<BindingResult> results = system.binding()
                    .score(solvents.stream().map(NamedSolvent::model).toList(), trajectory, processing);
            List<Section> sections = IntStream.range(0, solvents.size())
                    .mapToObj(k -> Section.of(
                            solvents.get(k),
                            results.get(k),
                            input.group("general").integer("verbose")))
                    .toList();
            for (Section section : sections) {
                section.warn(console);
                section.explainPositive(
                        () -> PbSolvent.areaTerm(
                                options,
                                system,
                                section.result().frames().iterator().next().number(),
                                precision),
                        console);
            }
            write(new Report(options, input, system.binding(), processing, sections, console.warnings()));
        } catch (BadFrameException | UncheckedIOException e) {
            String resume = journal.hasRows() ? "--resume" : "";
            console.advise(
                    journal.hasRows() ? "The frames before it are kept in " + journal.path() : "No frame was finished");
            if (e instanceof BadFrameException) {
                console.advise("To leave such frames out, run again with " + (resume + " --skip-bad-frames").strip());
            } else if (!resume.isEmpty()) {
                console.advise("When there is room to write, run again with --resume");
            }
            throw e;
        } catch (InputException e) {
            if (!options.resume && !journal.hasRows() && Files.exists(journal.path())) {
                Journal.requireIdle(journal.path());
                journal.remove(false);
            }
            throw e;
        }
        journal.remove(true);
    }

    private void checkFiles(RunJournal journal) {
        JobFiles files = common.start(console);
        files.input(options.input);
        files.input(options.solvent);
        options.topologyFiles().values().forEach(files::input);
        options.trajectoryFiles().forEach(files::input);
        files.output("-o", options.results);
        files.output("-eo", options.frameEnergies);
        files.replacedOutput("journal", journal.path());
        files.check();
        journal.check(common.overwrite());
    }

    /** Every file is written in full before the first takes its place. */
    private void write(Report report) {
        try (Outputs outputs = new Outputs()) {
            Optional.ofNullable(options.frameEnergies)
                    .ifPresent(path -> outputs.text(path, out -> FrameTable.write(out, report)));
            common.json().ifPresent(path -> outputs.text(path, out -> Json.write(out, JsonReport.of(report))));
            outputs.text(options.results, out -> ResultsFile.write(out, report));
            outputs.commit();
        }
        Summary.print(console.out(), report);
    }
}
