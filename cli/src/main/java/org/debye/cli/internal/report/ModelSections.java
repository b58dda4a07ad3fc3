package org.debye.cli.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.cli.internal.console.Node;
import org.debye.cli.internal.console.TermNames;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;

/** The sections of the report on one complex in one solvent. */
record ModelSections(Html html, Node model, boolean binding) {
    private static final int MOST_BARS = 36;
    private static final int MOST_ACROSS = 30;
    private static final double SMALLEST_BAR = 0.3;

    void write() {
        html.element("h2", model.text("title", model.text("name")));
        Node total = model.get("freeEnergy");
        html.element("p class=\"result\"", quantity() + " = " + Html.estimate(total) + " kcal/mol");
        html.element(
                "p class=\"aside\"",
                (total.has("interval")
                                ? "95 % interval, from "
                                        + Words.count(
                                                Math.max(
                                                        1,
                                                        Math.round(total.get("interval")
                                                                .number("effectiveFrames"))),
                                                "effective frame")
                                        + ". "
                                : "")
                        + "No entropy term is included.");
        terms();
        if (model.get("trace").items().size() > 1) {
            html.figure(
                    model.text("name") + "-convergence",
                    Plots.convergence(model, quantity()),
                    quantity()
                            + " along the trajectory. The running mean should level off, and its band should narrow.");
        }
        if (model.has("residues")) {
            residues();
        }
        if (model.has("pairs")) {
            pairs();
        }
        if (model.has("scan")) {
            scan();
        }
    }

    private String quantity() {
        return binding ? "ΔG" : "G";
    }

    private void terms() {
        Node terms = model.get("summary").get(binding ? "delta" : "complex");
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Term (kcal/mol)", "Mean", "± 95 %", "SD")));
        for (String label : terms.keys()) {
            Node term = terms.get(label);
            if (label.equals("TOTAL") || Math.abs(term.number("mean")) + term.number("sd") > 1e-3) {
                rows.add(row(label.equals("TOTAL") ? quantity() : TermNames.describe(label), term));
            }
        }
        html.table("summed", rows);
        List<List<String>> corrected = new ArrayList<>(
                List.of(List.of("Entropy estimate (kcal/mol)", binding ? "−TΔS" : "−TS", quantity() + " with it")));
        model.get("withEntropy")
                .items()
                .forEach(one -> corrected.add(List.of(
                        Methods.entropy(one.text("method")),
                        Html.number(one.get("minusTdS").number("mean")),
                        Html.estimate(one.get("freeEnergy")))));
        if (corrected.size() > 1) {
            html.table("", corrected);
        }
    }

    private static List<String> row(String name, Node statistic) {
        return List.of(
                name,
                Html.number(statistic.number("mean")),
                statistic.has("interval") ? Html.number(statistic.halfWidth()) : "",
                Html.number(statistic.number("sd")));
    }

    private static String label(Node residue) {
        String name = residue.text("name");
        return (name.matches("[A-Z]{3}") ? name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT) : name) + " "
                + residue.text("ownNumber", residue.text("number"));
    }

    private static List<Node> largest(List<Node> all, ToDoubleFunction<Node> value, int most) {
        List<Node> kept = all.stream()
                .sorted(Comparator.comparingDouble(one -> -Math.abs(value.applyAsDouble(one))))
                .limit(most)
                .toList();
        return all.stream().filter(kept::contains).toList();
    }

    private void residues() {
        List<Node> all = model.get("residues").items();
        ToDoubleFunction<Node> total = residue -> residue.get("total").number("mean");
        long notable = all.stream()
                .filter(residue -> Math.abs(total.applyAsDouble(residue)) >= SMALLEST_BAR)
                .count();
        List<Node> shown = largest(all, total, (int) Math.max(12, Math.min(MOST_BARS, notable)));
        html.element("h3", "Residues");
        html.figure(
                model.text("name") + "-residues",
                Bars.of(shown, ModelSections::label, "total", "share of " + quantity() + " (kcal/mol)"),
                (shown.size() < all.size()
                                ? "The " + shown.size() + " residues with the largest shares, of " + all.size()
                                : "Each residue's share")
                        + ", with 95 % intervals. Negative shares are favourable.");
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Residue", "Internal", "van der Waals", "Electrostatic", "Polar", "Non-polar", "Total")));
        all.stream()
                .sorted(Comparator.comparingDouble(total))
                .forEach(residue -> rows.add(Stream.of(
                                Stream.of(label(residue)),
                                Stream.of("internal", "vanDerWaals", "electrostatic", "polar", "nonPolar")
                                        .map(key -> Html.number(residue.number(key))),
                                Stream.of(Html.estimate(residue.get("total"))))
                        .flatMap(Function.identity())
                        .toList()));
        html.folded("All " + Words.count(all.size(), "residue") + ", by term", () -> html.table("", rows));
    }

    private void pairs() {
        List<Node> residues = model.get("pairs").get("residues").items();
        double[][] half = model.get("pairs").get("total").items().stream()
                .map(row -> row.items().stream().mapToDouble(Node::number).toArray())
                .toArray(double[][]::new);
        if (half.length != residues.size() || Arrays.stream(half).anyMatch(row -> row.length != half.length)) {
            throw new InputException("the table of pairs in the JSON file is not square");
        }
        Map<Node, Integer> places =
                IntStream.range(0, half.length).boxed().collect(Collectors.toMap(residues::get, k -> k));
        ToDoubleBiFunction<Node, Node> whole = (first, second) -> {
            int a = places.getOrDefault(first, 0);
            int b = places.getOrDefault(second, 0);
            return a == b ? 0 : half[a][b] + half[b][a];
        };
        List<Node> ligand = residues.stream()
                .filter(residue -> !residue.text("partner", "").equals("receptor"))
                .toList();
        List<Node> receptor = residues.stream()
                .filter(residue -> !residue.text("partner", "").equals("ligand"))
                .toList();
        if (ligand.isEmpty() || receptor.isEmpty()) {
            return;
        }
        List<Node> rows = largest(
                ligand,
                one -> receptor.stream()
                        .mapToDouble(other -> Math.abs(whole.applyAsDouble(one, other)))
                        .sum(),
                MOST_ACROSS);
        List<Node> columns = largest(
                receptor,
                one -> ligand.stream()
                        .mapToDouble(other -> Math.abs(whole.applyAsDouble(one, other)))
                        .sum(),
                MOST_ACROSS);
        html.element("h3", "Residue pairs");
        html.figure(
                model.text("name") + "-pairs",
                Plots.heatMap(
                        rows.stream().map(ModelSections::label).toList(),
                        columns.stream().map(ModelSections::label).toList(),
                        rows.stream()
                                .map(row -> columns.stream()
                                        .mapToDouble(column -> whole.applyAsDouble(row, column))
                                        .toArray())
                                .toArray(double[][]::new)),
                "The whole interaction of each pair, solvation included"
                        + (binding ? ": the ligand's residues down, and the receptor's across." : ".")
                        + (rows.size() + columns.size() < ligand.size() + receptor.size()
                                ? " Only the strongest residues are shown."
                                : "")
                        + " Blue is favourable.");
    }

    private void scan() {
        List<Node> all = model.get("scan").items();
        List<Node> shown = largest(all, one -> one.get("wildTypeMinusMutant").number("mean"), MOST_BARS);
        html.element("h3", "Alanine scan");
        html.figure(
                model.text("name") + "-scan",
                Bars.of(
                        shown,
                        one -> one.text("mutation"),
                        "wildTypeMinusMutant",
                        "ΔG(wild type) − ΔG(mutant) (kcal/mol)"),
                "What each side chain adds to binding, with 95 % intervals. A negative value means that the mutant binds more weakly; many papers use the opposite sign.");
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Mutant", "Mean", "± 95 %", "SD")));
        all.forEach(one -> rows.add(row(one.text("mutation"), one.get("wildTypeMinusMutant"))));
        html.folded("All " + Words.count(all.size(), "mutant"), () -> html.table("", rows));
    }
}
