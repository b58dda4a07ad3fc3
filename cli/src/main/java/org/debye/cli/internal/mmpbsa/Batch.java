package org.debye.cli.internal.mmpbsa;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.Csv;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.report.PageOptions;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.FileErrors;
import org.debye.formats.internal.io.Outputs;

/** Scores each row of a table. Every row keeps its journal until all have succeeded, so that --resume scores only what is missing. */
final class Batch {
    private static final int ENOUGH_MEASURED = 8;

    private final MmpbsaOptions options;
    private final Path table;
    private final InputFile input;
    private final CommonOptions common;
    private final PageOptions page;
    private final Console console;
    private final Path journals;
    private final List<Map<String, Object>> complexes = new ArrayList<>();
    private final Map<String, String> failures = new LinkedHashMap<>();

    // By the solvent's key.
    private final Map<String, NamedSolvent> solvents = new LinkedHashMap<>();
    private final Map<String, List<Ranking.Score>> scores = new HashMap<>();

    Batch(MmpbsaOptions options, Path table, InputFile input, CommonOptions common, PageOptions page, Console console) {
        this.options = options;
        this.table = table;
        this.input = input;
        this.common = common;
        this.page = page;
        this.console = console;
        journals = Path.of(RunJournal.beside(options.results()) + "s");
    }

    void run(JobFiles files) {
        Entropies entropies = new Entropies(options, input);
        check(entropies);
        List<BatchTable.Entry> entries = BatchTable.read(table, entropies.temperature);
        files.input(table);
        entries.forEach(entry -> {
            files.input(entry.topology());
            files.input(entry.trajectory());
            entry.solvated().ifPresent(files::input);
        });
        boolean unfinished = Files.isDirectory(journals);
        if (unfinished && !options.resume && !common.overwrite()) {
            throw new InputException(
                    journals + " holds an unfinished batch; give --resume to go on, or -O to start again");
        }
        if (unfinished && options.resume) {
            files.allowReplacing();
        }
        files.check();
        try {
            Files.createDirectories(journals);
        } catch (IOException e) {
            throw FileErrors.writing(journals, e);
        }
        for (BatchTable.Entry entry : entries) {
            console.note("scoring " + entry.name() + ", " + (complexes.size() + failures.size() + 1) + " of "
                    + entries.size());
            try {
                score(entry);
            } catch (InputException | IllegalArgumentException | UncheckedIOException e) {
                failures.put(entry.name(), String.valueOf(e.getMessage()));
                console.warning(
                        table + ", line " + entry.line() + ": " + entry.name() + " was not scored: " + e.getMessage());
            }
        }
        write();
        if (!failures.isEmpty()) {
            throw new InputException(
                    failures.size() + " of " + entries.size() + " complexes failed (" + Words.some(failures.keySet(), 5)
                            + "); mend them and run again with --resume, which scores only what is missing");
        }
        removeJournals();
    }

    private void check(Entropies entropies) {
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

    private void score(BatchTable.Entry entry) {
        MmpbsaOptions own = options.forRow(entry);
        // A row whose files or mask were mended gets a new journal.
        String identity = entry.name() + "\n" + entry.ligand() + "\n" + new RunJournal(own, journals).inputs();
        Path path = journals.resolve(UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)) + ".journal");
        own.resume &= Files.exists(path);
        JobListener listener = new JobListener(console, entry.name() + ": ");
        Report report = new ScoringJob(own, input, common, new RunJournal(own, path), listener).run();
        for (Section section : report.sections()) {
            scores.computeIfAbsent(section.solvent().key(), key -> new ArrayList<>())
                    .add(new Ranking.Score(entry, section.estimate()));
            if (!solvents.computeIfAbsent(section.solvent().key(), key -> section.solvent())
                    .title()
                    .equals(section.solvent().title())) {
                listener.warning("it is scored with " + section.solvent().title()
                        + ", unlike the first complex; --radii gives all the same radii");
            }
        }
        Map<String, Object> document = Json.object("name", entry.name());
        document.putAll(JsonReport.of(report, false));
        document.put("warnings", listener.warnings());
        complexes.add(document);
    }

    private void write() {
        List<Ranking> rankings = solvents.values().stream()
                .map(solvent -> Ranking.of(solvent, scores.getOrDefault(solvent.key(), List.of())))
                .toList();
        JobListener listener = new JobListener(console, "");
        rankings.stream()
                .filter(ranking -> !ranking.correlations().isEmpty())
                .mapToLong(ranking -> ranking.places().stream()
                        .filter(place -> place.score().entry().measured().isPresent())
                        .count())
                .filter(count -> count < ENOUGH_MEASURED)
                .forEach(count -> listener.warning("with only " + count
                        + " measured complexes, the correlations say little and their intervals are too narrow"));
        Map<String, Object> document = Json.document("batch");
        document.putAll(Json.object(
                "units",
                "kcal/mol",
                "table",
                table,
                "warnings",
                listener.warnings(),
                "rankings",
                rankings.stream().map(Ranking::json).toList(),
                "failures",
                failures.entrySet().stream()
                        .map(failure -> Json.object("name", failure.getKey(), "error", failure.getValue()))
                        .toList(),
                "complexes",
                complexes));
        try (Outputs outputs = new Outputs()) {
            common.json().ifPresent(path -> outputs.text(path, out -> Json.write(out, document)));
            page.write(outputs, () -> document);
            outputs.text(options.results(), out -> {
                out.write(Ranking.HEADING);
                for (Ranking ranking : rankings) {
                    ranking.csv(out);
                }
                for (Map.Entry<String, String> failure : failures.entrySet()) {
                    out.write(",," + Csv.cell(failure.getKey()) + ",".repeat(9) + Csv.cell(failure.getValue()) + "\n");
                }
            });
            outputs.commit();
        }
        rankings.forEach(ranking -> ranking.print(console.out()));
        console.out().println("Full results: " + options.results());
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
