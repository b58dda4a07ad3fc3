package org.debye.cli.internal.mmpbsa;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.debye.cli.internal.console.Csv;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.PackedJson;
import org.debye.formats.internal.io.Outputs;

/** Collects the rows of a batch, and writes their rankings. */
final class BatchResults {
    private static final int ENOUGH_MEASURED = 8;

    private final Job job;
    private final JobListener listener;
    private final List<PackedJson> complexes = new ArrayList<>();

    /** The report describes the first complex's method, and needs only the warnings of the rest. */
    private final List<Object> forPage = new ArrayList<>();

    // By the solvent's key.
    private final Map<String, String> titles = new LinkedHashMap<>();
    private final Map<String, List<Ranking.Score>> scores = new HashMap<>();

    BatchResults(Job job) {
        this.job = job;
        listener = new JobListener(job.console(), "");
    }

    void add(BatchTable.Entry entry, RowResult result) {
        for (RowResult.Model model : result.models()) {
            scores.computeIfAbsent(model.key(), key -> new ArrayList<>())
                    .add(new Ranking.Score(entry, model.estimate()));
            if (!titles.computeIfAbsent(model.key(), key -> model.title()).equals(model.title())) {
                listener.warning(entry.name() + ": it is scored with " + model.title()
                        + ", unlike the first complex; --radii gives all the same radii");
            }
        }
        forPage.add(
                complexes.isEmpty()
                        ? result.report()
                        : Json.object("name", entry.name(), "warnings", result.warnings()));
        complexes.add(result.report());
    }

    /** {@code failures} are the errors of the other rows, by name. */
    void write(Path table, Map<String, String> failures) {
        List<Ranking> rankings = titles.entrySet().stream()
                .map(model ->
                        Ranking.of(model.getKey(), model.getValue(), scores.getOrDefault(model.getKey(), List.of())))
                .toList();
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
            job.common().json().ifPresent(path -> outputs.text(path, out -> Json.write(out, document)));
            document.put("complexes", forPage);
            job.page().write(outputs, () -> document);
            outputs.text(job.output(), out -> {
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
        rankings.forEach(ranking -> ranking.print(job.console().out()));
        job.console().out().println("Full results: " + job.output());
    }
}
