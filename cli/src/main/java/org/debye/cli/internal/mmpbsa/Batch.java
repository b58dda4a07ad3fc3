package org.debye.cli.internal.mmpbsa;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.shards.Division;
import org.debye.cli.internal.shards.OwnShare;
import org.debye.cli.internal.shards.Part;
import org.debye.cli.internal.shards.SavedShares;
import org.debye.cli.internal.shards.Shard;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.FileErrors;

/** Scores each row of a table. Every row keeps its journal until all have succeeded, so that --resume scores only what is missing. */
final class Batch implements Campaign {
    private static final String RESUMING = "run again with --resume, which scores only what is missing";

    private final Job job;
    private final MmpbsaOptions options;
    private final Path table;
    private final Console console;
    private final Path journals;
    private final List<BatchTable.Entry> entries;
    private final Map<String, String> failures = new LinkedHashMap<>();

    Batch(Job job, Path table) {
        this.job = job;
        this.table = table;
        options = job.options();
        console = job.console();
        journals = Path.of(RunJournal.beside(job.output()) + "s");
        Entropies entropies = new Entropies(options, job.input());
        requirePlain(entropies);
        entries = BatchTable.read(table, entropies.temperature);
    }

    private void requirePlain(Entropies entropies) {
        InputFile input = job.input();
        if (options.complex != null
                || options.solvated != null
                || options.receptor != null
                || options.ligandName().isPresent()
                || !options.trajectories.isEmpty()
                || options.hasOwnTrajectories()
                || options.mutantComplex != null) {
            throw new InputException(
                    "--batch takes its topologies, trajectories and ligands from the table; leave them off the command line");
        }
        if (entropies.any()
                || DecompositionPlan.isWanted(options, input)
                || options.analyses.scan != null
                || input.group("alanine_scanning").isPresent()
                || options.frameEnergies != null) {
            throw new InputException(
                    "--batch ranks by ΔG alone; run entropies, decomposition, mutants and -eo on one complex at a time");
        }
        // What would fail in every row.
        options.frameRange(input.group("general"));
        Optional.ofNullable(options.salt).ifPresent(ShortForm::salt);
        Solvents.check(options, input);
    }

    @Override
    public Job job() {
        return job;
    }

    @Override
    public int complexes() {
        return entries.size();
    }

    @Override
    public void check(JobFiles files) {
        files.input(table);
        for (BatchTable.Entry entry : rowsOf(options.shard == null ? new Shard(1, 1) : Shard.parse(options.shard))) {
            files.input(entry.topology());
            files.input(entry.trajectory());
            entry.solvated().ifPresent(files::input);
        }
        boolean unfinished = Files.isDirectory(journals);
        if (unfinished && !options.resume && !job.common().overwrite()) {
            throw new InputException(
                    journals + " holds an unfinished batch; give --resume to go on, or -O to start again");
        }
        if (unfinished && options.resume) {
            files.allowReplacing();
        }
        files.check();
    }

    private List<BatchTable.Entry> rowsOf(Shard shard) {
        return IntStream.range(0, entries.size())
                .filter(row -> shard.hasRow(row, entries.size()))
                .mapToObj(entries::get)
                .toList();
    }

    @Override
    public void run() {
        BatchResults results = new BatchResults(job);
        score(entries, entry -> results.add(entry, scoredWhole(entry)));
        results.write(table, failures);
        requireNoFailure(entries.size(), RESUMING);
        removeJournals();
    }

    @Override
    public void run(Shard shard) {
        Map<String, Object> part = job.part(shard);
        OwnShare share = new OwnShare(shard.withinRow(entries.size()));
        Map<String, Map<String, Object>> rows = new LinkedHashMap<>();
        List<BatchTable.Entry> own = rowsOf(shard);
        score(own, entry -> {
            Map<String, Object> row = Json.object("name", entry.name(), "cells", entry.cells());
            rows.put(entry.name(), row);
            if (shard.withinRow(entries.size()).count() == 1) {
                row.put("result", scoredWhole(entry).json());
            } else {
                row.put("inputs", Fingerprints.ofJob(options.forRow(entry)));
                journalled(entry, share).evaluateOnly();
            }
        });
        failures.forEach((name, error) -> Objects.requireNonNull(rows.get(name)).put("error", error));
        part.put("rows", rows.values());
        part.put("passes", share.passes());
        job.save(shard, part);
        requireNoFailure(own.size(), RESUMING);
        removeJournals();
    }

    @Override
    public void merge(List<Part> parts) {
        Fingerprints.requireSame(options, parts.get(0).inputs());
        SavedRows saved = new SavedRows(table, entries, parts);
        BatchResults results = new BatchResults(job);
        for (BatchTable.Entry entry : entries) {
            Optional<String> error = saved.error(entry);
            if (error.isPresent()) {
                fail(entry, error.get());
            } else if (saved.isWhole(entry)) {
                RowResult result = saved.result(entry);
                result.warnings().forEach(listener(entry)::warning);
                results.add(entry, result);
            } else {
                attempt(entry, same -> results.add(entry, joined(entry, saved)));
            }
        }
        results.write(table, failures);
        requireNoFailure(entries.size(), "run their shards again");
    }

    /** A row whose frames several shards shared. */
    private RowResult joined(BatchTable.Entry entry, SavedRows saved) {
        MmpbsaOptions own = options.forRow(entry);
        saved.inputs(entry).forEach(inputs -> Fingerprints.requireSame(own, inputs));
        RunJournal scratch = RunJournal.forMerge(own, RunJournal.beside(job.output()));
        try {
            return RowResult.of(
                    entry.name(),
                    new ScoringJob(own, job, scratch, new SavedShares(saved.parts(entry)), listener(entry))
                            .evaluate()
                            .get());
        } finally {
            scratch.remove(false);
        }
    }

    private void score(List<BatchTable.Entry> rows, Consumer<BatchTable.Entry> work) {
        try {
            Files.createDirectories(journals);
        } catch (IOException e) {
            throw FileErrors.writing(journals, e);
        }
        for (int k = 0; k < rows.size(); k++) {
            console.note("scoring " + rows.get(k).name() + ", " + (k + 1) + " of " + rows.size());
            attempt(rows.get(k), work);
        }
    }

    private void attempt(BatchTable.Entry entry, Consumer<BatchTable.Entry> work) {
        try {
            work.accept(entry);
        } catch (InputException | IllegalArgumentException e) {
            fail(entry, String.valueOf(e.getMessage()));
        } catch (UncheckedIOException e) {
            console.advise("When there is room to write, run again with --resume");
            throw e;
        }
    }

    private void fail(BatchTable.Entry entry, String error) {
        failures.put(entry.name(), error);
        console.warning(table + ", line " + entry.line() + ": " + entry.name() + " was not scored: " + error);
    }

    private void requireNoFailure(int rows, String remedy) {
        if (!failures.isEmpty()) {
            throw new FailedRowsException(failures.size() + " of " + rows + " complexes failed ("
                    + Words.some(failures.keySet(), 5) + "); mend them and " + remedy);
        }
    }

    private RowResult scoredWhole(BatchTable.Entry entry) {
        return RowResult.of(
                entry.name(), journalled(entry, Division.NONE).evaluate().get());
    }

    private ScoringJob journalled(BatchTable.Entry entry, Division division) {
        MmpbsaOptions own = options.forRow(entry);
        // A row whose files or mask were mended gets a new journal.
        String identity = entry.name() + "\n" + entry.ligand() + "\n" + Fingerprints.ofSystem(own);
        Path path = journals.resolve(UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)) + ".journal");
        own.resume &= Files.exists(path);
        return new ScoringJob(own, job, new RunJournal(own, path), division, listener(entry));
    }

    private JobListener listener(BatchTable.Entry entry) {
        return new JobListener(console, entry.name() + ": ");
    }

    private void removeJournals() {
        try (DirectoryStream<Path> all = Files.newDirectoryStream(journals, "*.{journal,journal.old}")) {
            for (Path journal : all) {
                Files.delete(journal);
            }
            Files.delete(journals);
        } catch (IOException e) {
            console.warning("cannot remove " + journals + ", which is no longer needed");
        }
    }
}
