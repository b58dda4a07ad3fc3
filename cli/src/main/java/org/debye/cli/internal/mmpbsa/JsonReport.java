package org.debye.cli.internal.mmpbsa;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.debye.cli.internal.console.Json;
import org.debye.core.Term;
import org.debye.mmpbsa.BindingResult;
import org.debye.mmpbsa.FrameScore;
import org.debye.mmpbsa.Species;
import org.debye.mmpbsa.Statistic;

/** The --json document of a run. docs/files.md describes its keys. */
final class JsonReport {
    private JsonReport() {}

    static Map<String, Object> of(Report report) {
        Map<String, Object> document = Json.document("mmpbsa");
        document.put("units", "kcal/mol");
        Map<String, Object> inputs = new LinkedHashMap<>(report.options().topologyFiles());
        inputs.put("trajectories", report.options().trajectoryFiles());
        Optional.ofNullable(report.options().input).ifPresent(path -> inputs.put("inputFile", path));
        document.put("inputs", inputs);
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("frames", report.processing().frames());
        report.receptorMask().ifPresent(mask -> settings.put("receptorMask", mask));
        report.ligandMask().ifPresent(mask -> settings.put("ligandMask", mask));
        report.processing().stripping().ifPresent(stripping -> settings.put("stripped", stripping.removed()));
        settings.put("radii", report.radii());
        settings.put("precision", report.processing().precision().name().toLowerCase(Locale.ROOT));
        document.put("settings", settings);
        document.put("frameCount", report.frameCount());
        document.put(
                "skippedFrames",
                report.skipped().stream()
                        .map(frame -> new TreeMap<>(Map.of("frame", frame.number(), "reason", frame.reason())))
                        .toList());
        document.put("warnings", report.warnings());
        document.put("models", report.sections().stream().map(JsonReport::model).toList());
        return document;
    }

    private static Map<String, Object> model(Section section) {
        BindingResult result = section.result();
        Map<String, Object> model = new LinkedHashMap<>();
        model.put("name", section.solvent().key());
        model.put("settings", section.solvent().model().settings());
        model.put("freeEnergy", statistic(section.freeEnergy()));
        Map<String, Object> summary = new LinkedHashMap<>();
        List<List<Term>> sums = Stream.concat(result.terms().stream().map(List::of), Stream.of(result.terms()))
                .toList();
        for (Species species : section.species()) {
            List<Statistic> statistics = result.statistics(species, sums);
            Map<String, Object> rows = new LinkedHashMap<>();
            for (int k = 0; k < sums.size(); k++) {
                rows.put(
                        k < result.terms().size() ? result.terms().get(k).label() : "TOTAL",
                        statistic(statistics.get(k)));
            }
            summary.put(key(species), rows);
        }
        model.put("summary", summary);
        Iterable<Map<String, Object>> frames =
                () -> StreamSupport.stream(result.frames().spliterator(), false)
                        .map(frame -> frame(section, frame))
                        .iterator();
        model.put("frames", frames);
        return model;
    }

    private static Map<String, Object> frame(Section section, FrameScore frame) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("frame", frame.number());
        section.species()
                .forEach(species -> entry.put(
                        key(species),
                        Json.terms(frame.of(species), section.result().terms())));
        return entry;
    }

    private static Map<String, Object> statistic(Statistic statistic) {
        return new TreeMap<>(
                Map.of("mean", statistic.mean(), "sd", statistic.deviation(), "sem", statistic.standardError()));
    }

    private static String key(Species species) {
        return species == Species.DIFFERENCE ? "delta" : species.name().toLowerCase(Locale.ROOT);
    }
}
