package org.debye.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.debye.cli.internal.console.Node;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;

/** The report on a run or a batch. */
final class Page {
    private final Node document;
    private final Html html = new Html();
    private final String title;

    Page(Node document, String source) {
        this.document = document;
        String format = document.text("format", "");
        if (!format.matches("debye-(mmpbsa|batch)")) {
            throw new InputException(source + " is not a result of debye mmpbsa --json");
        }
        if (document.number("formatVersion") > 1) {
            throw new InputException(source + " comes from a later version of Debye, " + document.text("version"));
        }
        boolean batch = format.equals("debye-batch");
        title = batch
                ? "Ranking of " + fileName(document.text("table"))
                : (document.get("settings").has("ligandMask") ? "Binding in " : "Free energy of ")
                        + fileName(document.get("inputs")
                                .text("complex", document.get("inputs").text("solvated", "")));
        html.element("h1", title);
        if (batch) {
            batch();
        } else {
            run();
        }
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    String text() {
        return html.page(title);
    }

    Map<String, String> figures() {
        return html.figures();
    }

    private void warnings(List<String> lines) {
        if (!lines.isEmpty()) {
            html.element("h2 class=\"warnings\"", "Warnings");
            html.list("ul class=\"warnings\"", lines);
        }
    }

    private void run() {
        Node settings = document.get("settings");
        boolean binding = settings.has("ligandMask");
        html.element(
                "p class=\"aside\"",
                (document.has("mutation") ? "Mutant " + document.text("mutation") + ". " : "")
                        + (binding
                                ? "Receptor " + settings.text("receptorMask") + ", ligand "
                                        + settings.text("ligandMask") + ". "
                                : "")
                        + (document.number("frameCount") > 0
                                ? Words.count((long) document.number("frameCount"), "frame") + " of "
                                : "Frames of ")
                        + Words.some(
                                document.get("inputs").get("trajectories").items().stream()
                                        .map(path -> fileName(path.text()))
                                        .toList(),
                                4)
                        + ".");
        warnings(document.get("warnings").items().stream().map(Node::text).toList());
        List<Node> models = document.get("models").items();
        for (int k = 0; k < models.size(); k++) {
            new ModelSections(html, models.get(k), binding).write();
            for (Node change : document.get("mutant").get("wildTypeMinusMutant").items().stream()
                    .skip(k)
                    .limit(1)
                    .toList()) {
                html.element("h3", "Mutant " + document.get("mutant").text("mutation"));
                html.element(
                        "p",
                        "Wild type − mutant = " + Html.estimate(change)
                                + " kcal/mol. A negative value means that the residue is favourable.");
            }
        }
        entropies(document.get("entropy"), binding);
        Methods.write(html, document, document);
    }

    private void entropies(Node entropy, boolean binding) {
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of((binding ? "TΔS" : "TS") + " (kcal/mol)", "Translation", "Rotation", "Vibration", "Total")));
        for (String key : entropy.keys()) {
            Node parts = entropy.get(key).get(binding ? "delta" : "complex");
            if (parts.has("total")) {
                rows.add(Stream.concat(
                                Stream.of(Methods.entropy(key)),
                                parts.keys().stream()
                                        .map(parts::get)
                                        .map(part ->
                                                part.has("mean") ? Html.estimate(part) : Html.number(part.number())))
                        .toList());
            }
        }
        if (rows.size() > 1) {
            html.element("h2", "Entropy");
            html.table("", rows);
        }
    }

    private void batch() {
        List<Node> complexes = document.get("complexes").items();
        html.element(
                "p class=\"aside\"",
                complexes.size() + " of "
                        + (complexes.size() + document.get("failures").items().size()) + " complexes were scored.");
        warnings(Stream.of(
                        document.get("warnings").items().stream().map(Node::text),
                        document.get("failures").items().stream()
                                .map(failure -> failure.text("name") + " was not scored: " + failure.text("error")),
                        complexes.stream()
                                .flatMap(one -> one.get("warnings").items().stream()
                                        .map(warning -> one.text("name") + ": " + warning.text())))
                .flatMap(Function.identity())
                .toList());
        document.get("rankings").items().forEach(this::ranking);
        complexes.stream().findFirst().ifPresent(first -> Methods.write(html, first, document));
    }

    private void ranking(Node ranking) {
        List<Node> ranked = ranking.get("ranked").items();
        List<Node> measured = ranked.stream().filter(one -> one.has("measured")).toList();
        html.element("h2", ranking.text("title"));
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                "Complex", "ΔG (kcal/mol)", "Effective frames", "Tied with", measured.isEmpty() ? "" : "Measured")));
        for (Node one : ranked) {
            Node score = one.get("freeEnergy");
            rows.add(List.of(
                    one.text("rank") + ". " + one.text("name"),
                    Html.estimate(score),
                    score.has("interval") ? Numbers.fixed(score.get("interval").number("effectiveFrames"), 0) : "",
                    Words.ranges(one.get("tiedWith").items().stream()
                            .mapToInt(rank -> (int) rank.number() - 1)
                            .toArray()),
                    one.has("measured") ? Html.number(one.number("measured")) : ""));
        }
        html.table("", rows);
        html.element(
                "p class=\"aside\"",
                "Two complexes are tied if the 95 % interval of their difference includes 0. No entropy term is included.");
        html.figure(
                ranking.text("name") + "-ranking",
                Bars.of(ranked, one -> one.text("name"), "freeEnergy", "ΔG (kcal/mol)"),
                "The complexes from the strongest to the weakest, with 95 % intervals.");
        if (measured.size() > 1) {
            html.element("h3", "Against experiment");
            Node correlations = ranking.get("correlations");
            List<List<String>> table = new ArrayList<>(List.of(List.of("Correlation", "Value", "95 % interval")));
            correlations
                    .keys()
                    .forEach(key -> table.add(List.of(
                            Map.of("pearson", "Pearson r", "spearman", "Spearman ρ", "kendall", "Kendall τ")
                                    .getOrDefault(key, key),
                            Html.number(correlations.get(key).number("value")),
                            Html.number(correlations.get(key).number("low")) + " to "
                                    + Html.number(correlations.get(key).number("high")))));
            if (table.size() > 1) {
                html.table("", table);
            }
            html.figure(
                    ranking.text("name") + "-experiment",
                    Plots.experiment(measured),
                    "Computed against measured binding free energies for " + measured.size()
                            + " complexes, with 95 % intervals"
                            + (measured.size() > 2 ? " and the least-squares line." : "."));
        }
    }
}
