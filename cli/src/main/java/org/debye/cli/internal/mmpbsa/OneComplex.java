package org.debye.cli.internal.mmpbsa;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.shards.Division;
import org.debye.cli.internal.shards.OwnShare;
import org.debye.cli.internal.shards.Part;
import org.debye.cli.internal.shards.SavedShares;
import org.debye.cli.internal.shards.Shard;
import org.debye.core.InputException;
import org.debye.formats.internal.io.Outputs;
import org.debye.formats.internal.pdb.PdbWriter;
import org.debye.mmpbsa.Binding;
import org.debye.mmpbsa.ResidueEnergies;
import org.debye.trajectory.BadFrameException;

/** A run on one complex, and the files that it writes. */
final class OneComplex implements Campaign {
    private final Job job;
    private final MmpbsaOptions options;
    private final Console console;
    private final RunJournal journal;

    OneComplex(Job job) {
        this.job = job;
        options = job.options();
        console = job.console();
        journal = new RunJournal(options, RunJournal.beside(job.output()));
    }

    @Override
    public Job job() {
        return job;
    }

    @Override
    public int complexes() {
        return 1;
    }

    @Override
    public void check(JobFiles files) {
        options.topologyFiles().values().forEach(files::input);
        options.furtherFiles().forEach(files::input);
        options.allTrajectories().forEach(files::input);
        if (options.shard == null) {
            files.output("-eo", options.frameEnergies);
            if (DecompositionPlan.isWanted(options, job.input())) {
                files.output("-do", options.shares);
                files.output("-deo", options.frameShares);
                files.output("--pdb", options.analyses.pdb);
            } else if (options.frameShares != null) {
                console.note("-deo is not written, since no decomposition is asked for");
            }
        }
        files.replacedOutput("journal", journal.path());
        files.check();
        journal.check(job.common().overwrite());
    }

    @Override
    public void run() {
        journalled(() -> write(scoring(journal, Division.NONE).evaluate().get()));
    }

    @Override
    public void run(Shard shard) {
        journalled(() -> {
            OwnShare share = new OwnShare(shard);
            Map<String, Object> part = job.part(shard);
            scoring(journal, share).evaluateOnly();
            part.put("passes", share.passes());
            job.save(shard, part);
        });
    }

    @Override
    public void merge(List<Part> parts) {
        Fingerprints.requireSame(options, parts.get(0).inputs());
        RunJournal scratch = RunJournal.forMerge(options, journal.path());
        try {
            write(scoring(scratch, new SavedShares(parts)).evaluate().get());
        } finally {
            scratch.remove(false);
        }
    }

    private ScoringJob scoring(RunJournal kept, Division division) {
        return new ScoringJob(options, job, kept, division, new JobListener(console, ""));
    }

    /** The journal outlives a failure if it holds anything. */
    private void journalled(Runnable work) {
        try {
            work.run();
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
            job.common()
                    .json()
                    .ifPresent(path -> outputs.text(path, out -> Json.write(out, JsonReport.of(report, true))));
            job.page().write(outputs, () -> JsonReport.of(report, false));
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
