package org.debye.cli.internal.mmpbsa;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Optional;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.dialect.Dialect;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.report.PageOptions;
import org.debye.core.InputException;
import org.debye.formats.internal.io.Outputs;
import org.debye.formats.internal.pdb.PdbWriter;
import org.debye.mmpbsa.Binding;
import org.debye.mmpbsa.ResidueEnergies;
import org.debye.trajectory.BadFrameException;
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
            "  debye mmpbsa -O -cp complex.prmtop -y md.nc --ligand :LIG --pairs --scan --html report.html",
            "  debye mmpbsa -O -i mmpbsa.in -cp topol.top -ct md.xtc -ci index.ndx -cg 1 13",
            "  debye mmpbsa -O -cp complex.psf --param par_all36m_prot.prm -y md.dcd --ligand :167-242",
            "  debye mmpbsa -O --batch ligands.csv --salt 0.15",
            "  debye mmpbsa -O -i mmpbsa.in -sp solvated.prmtop -cp complex.prmtop \\",
            "      -rp receptor.prmtop -lp ligand.prmtop -y md1.nc md2.nc -eo frames.csv"
        })
public final class MmpbsaCommand implements Runnable {
    private final Console console;

    @Mixin
    MmpbsaOptions options = new MmpbsaOptions();

    @Mixin
    PageOptions page = new PageOptions();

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
        JobFiles files = common.start(console);
        files.input(options.input);
        files.input(options.solvent);
        files.output("-o", options.results());
        page.check(files);
        InputFile input = options.input == null
                ? Dialect.mmpbsa().defaults()
                : Dialect.mmpbsa().read(options.input);
        if (options.analyses.batch != null) {
            new Batch(options, options.analyses.batch, input, common, page, console).run(files);
            return;
        }
        RunJournal journal = new RunJournal(options, RunJournal.beside(options.results()));
        checkFiles(files, input, journal);
        try {
            write(new ScoringJob(options, input, common, journal, new JobListener(console, "")).run());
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
            if (!options.resume && !journal.hasRows()) {
                journal.remove(false);
            }
            throw e;
        }
        journal.remove(true);
    }

    private void checkFiles(JobFiles files, InputFile input, RunJournal journal) {
        options.topologyFiles().values().forEach(files::input);
        options.furtherFiles().forEach(files::input);
        options.allTrajectories().forEach(files::input);
        files.output("-eo", options.frameEnergies);
        if (DecompositionPlan.isWanted(options, input)) {
            files.output("-do", options.shares);
            files.output("-deo", options.frameShares);
            files.output("--pdb", options.analyses.pdb);
        } else if (options.frameShares != null) {
            console.note("-deo is not written, since no decomposition is asked for");
        }
        files.replacedOutput("journal", journal.path());
        files.check();
        journal.check(common.overwrite());
    }

    /** Every file is written in full before the first takes its place. */
    private void write(Report report) {
        try (Outputs outputs = new Outputs()) {
            Optional.ofNullable(options.frameEnergies)
                    .ifPresent(path -> outputs.text(path, out -> FrameTable.write(out, report)));
            if (report.decomposition().isPresent()) {
                outputs.text(options.shares, out -> DecompositionFiles.write(out, report, true));
                Optional.ofNullable(options.frameShares)
                        .ifPresent(path -> outputs.text(path, out -> DecompositionFiles.write(out, report, false)));
                Optional.ofNullable(options.analyses.pdb)
                        .ifPresent(path -> outputs.text(path, out -> structure(out, report)));
            }
            common.json().ifPresent(path -> outputs.text(path, out -> Json.write(out, JsonReport.of(report, true))));
            page.write(outputs, () -> JsonReport.of(report, false));
            outputs.text(options.results(), out -> ResultsFile.write(out, report));
            outputs.commit();
        }
        Summary.print(console.out(), report);
    }

    private static void structure(Writer out, Report report) throws IOException {
        Section section = report.sections().get(0);
        ResidueEnergies energies = section.result().residues().orElseThrow();
        Binding binding = report.first().binding();
        double[] shares = new double[binding.complex().residues().size()];
        Arrays.stream(energies.settings().residues())
                .forEach(residue ->
                        shares[residue] = energies.total(residue).statistic().mean());
        out.write("REMARK   1 The B-factor is each residue's share in kcal/mol ("
                + section.solvent().heading() + ").\n");
        PdbWriter.atoms(
                out,
                binding.complex(),
                report.system().with(binding).firstPositions(report.processing().frames()),
                atom -> shares[binding.complex().atom(atom).residue()]);
        out.write("END\n");
    }
}
