package org.debye.cli.internal.mmpbsa;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.Csv;
import org.debye.cli.internal.console.Json;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.mmpbsa.Estimate;
import org.debye.mmpbsa.Interval;
import org.debye.mmpbsa.Statistic;
import org.debye.mmpbsa.internal.Correlation;

/** The complexes of a batch in one solvent, the strongest first. */
record Ranking(String key, String title, List<Place> places, Map<Correlation.Kind, Correlation> correlations) {
    /** How many places either side are tested for a tie. All pairs of a large batch would fill the disk. */
    private static final int NEIGHBOURS = 50;

    record Score(BatchTable.Entry entry, Estimate estimate) {}

    /** {@code ties} are the places, from 0, of those that it cannot be told from. */
    record Place(Score score, int[] ties) {}

    static Ranking of(String key, String title, List<Score> scores) {
        List<Score> sorted = scores.stream()
                .sorted(Comparator.comparingDouble(
                        score -> score.estimate.statistic().mean()))
                .toList();
        List<Score> measured = sorted.stream()
                .filter(score -> score.entry.measured().isPresent())
                .toList();
        Map<Correlation.Kind, Correlation> correlations = new EnumMap<>(Correlation.Kind.class);
        for (Correlation.Kind kind : Correlation.Kind.values()) {
            Correlation.of(
                            kind,
                            measured.stream()
                                    .mapToDouble(
                                            score -> score.estimate.statistic().mean())
                                    .toArray(),
                            measured.stream()
                                    .mapToDouble(score -> score.entry.measured().orElseThrow())
                                    .toArray())
                    .ifPresent(found -> correlations.put(kind, found));
        }
        return new Ranking(
                key,
                title,
                IntStream.range(0, sorted.size())
                        .mapToObj(k -> new Place(
                                sorted.get(k),
                                IntStream.range(
                                                Math.max(0, k - NEIGHBOURS),
                                                Math.min(sorted.size(), k + NEIGHBOURS + 1))
                                        .filter(other -> other != k
                                                && !sorted.get(k).estimate.differsFrom(sorted.get(other).estimate))
                                        .toArray()))
                        .toList(),
                correlations);
    }

    Map<String, Object> json() {
        Map<String, Object> named = new LinkedHashMap<>();
        correlations.forEach((kind, found) -> named.put(
                kind.name().toLowerCase(Locale.ROOT),
                Json.object("value", found.value(), "low", found.low(), "high", found.high())));
        return Json.object(
                "name",
                key,
                "title",
                title,
                "correlations",
                named,
                "ranked",
                IntStream.range(0, places.size())
                        .mapToObj(k -> {
                            Score score = places.get(k).score;
                            Map<String, Object> entry = Json.object(
                                    "rank",
                                    k + 1,
                                    "name",
                                    score.entry.name(),
                                    "freeEnergy",
                                    AnalysisJson.estimate(score.estimate),
                                    "tiedWith",
                                    Arrays.stream(places.get(k).ties)
                                            .map(other -> other + 1)
                                            .boxed()
                                            .toList());
                            score.entry.measured().ifPresent(value -> entry.put("measured", value));
                            return entry;
                        })
                        .toList());
    }

    static final String HEADING = "model,rank,name,dg,low,high,sd,frames,effective_frames,tied_with,measured,error\n";

    void csv(Writer out) throws IOException {
        for (int k = 0; k < places.size(); k++) {
            Score score = places.get(k).score;
            Statistic statistic = score.estimate.statistic();
            Function<ToDoubleFunction<Interval>, String> bound = part -> score.estimate
                    .interval()
                    .map(interval -> Numbers.fixed(part.applyAsDouble(interval), 4))
                    .orElse("");
            // Blanks between the ranks, since a spreadsheet would take 2-3 for a date.
            out.write(String.join(
                            ",",
                            key,
                            Integer.toString(k + 1),
                            Csv.cell(score.entry.name()),
                            Numbers.fixed(statistic.mean(), 4),
                            bound.apply(Interval::low),
                            bound.apply(Interval::high),
                            Numbers.fixed(statistic.deviation(), 4),
                            Long.toString(statistic.count()),
                            bound.apply(Interval::effectiveFrames),
                            Arrays.stream(places.get(k).ties)
                                    .mapToObj(other -> Integer.toString(other + 1))
                                    .collect(Collectors.joining(" ")),
                            measured(score, 4),
                            "")
                    + "\n");
        }
    }

    private static String measured(Score score, int decimals) {
        return score.entry.measured().stream()
                .mapToObj(value -> Numbers.fixed(value, decimals))
                .findFirst()
                .orElse("");
    }

    void print(PrintWriter out) {
        String layout = "  %4s  %-"
                + places.stream()
                        .mapToInt(place -> place.score.entry.name().length())
                        .reduce(8, (a, b) -> Math.min(40, Math.max(a, b)))
                + "s %9s %8s %9s  %s";
        out.println(title + ", kcal/mol, no entropy term" + System.lineSeparator());
        out.println(Numbers.format(layout, "rank", "name", "ΔG", "± 95 %", "measured", "tied with"));
        for (int k = 0; k < places.size(); k++) {
            Score score = places.get(k).score;
            out.println(Numbers.format(
                            layout,
                            k + 1,
                            score.entry.name().replaceAll("\\p{Cc}", " "),
                            Numbers.fixed(score.estimate.statistic().mean(), 2),
                            score.estimate
                                    .interval()
                                    .map(interval -> Numbers.fixed(interval.halfWidth(), 2))
                                    .orElse(""),
                            measured(score, 2),
                            Words.ranges(places.get(k).ties))
                    .stripTrailing());
        }
        out.println();
        correlations.forEach((kind, found) -> out.println(Numbers.format(
                "  %-9s %5.2f  (95 %% interval %.2f to %.2f)",
                ResultsFile.capitalised(kind.name()), found.value(), found.low(), found.high())));
    }
}
