package org.debye.cli.internal.mmpbsa;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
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

    /** Every frame's terms are streamed from the journal, so they can be left out. */
    static Map<String, Object> of(Report report, boolean withFrames) {
        Map<String, Object> document = Json.document("mmpbsa");
        document.put("units", "kcal/mol");
        Map<String, Object> inputs = new LinkedHashMap<>(report.options().topologyFiles());
        inputs.put("trajectories", report.options().trajectoryFiles());
        for (Species partner : List.of(Species.RECEPTOR, Species.LIGAND)) {
            if (!report.options().ownTrajectories(partner).isEmpty()) {
                inputs.put(key(partner) + "Trajectories", report.options().ownTrajectories(partner));
            }
        }
        Optional.ofNullable(report.options().input).ifPresent(path -> inputs.put("inputFile", path));
        document.put("inputs", inputs);
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("frames", report.processing().frames());
        report.receptorMask().ifPresent(mask -> settings.put("receptorMask", mask));
        report.ligandMask().ifPresent(mask -> settings.put("ligandMask", mask));
        report.system().stripping().ifPresent(stripping -> settings.put("stripped", stripping.removed()));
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
        document.putAll(system(report, report.first(), withFrames));
        report.comparedMutant().ifPresent(mutant -> {
            Map<String, Object> entry = system(report, mutant, withFrames);
            entry.put(
                    "wildTypeMinusMutant",
                    IntStream.range(0, report.sections().size())
                            .mapToObj(k -> AnalysisJson.estimate(report.mutationChange(k)))
                            .toList());
            document.put("mutant", entry);
        });
        return document;
    }

    private static Map<String, Object> system(Report report, Scored system, boolean withFrames) {
        Map<String, Object> entry = new LinkedHashMap<>();
        system.binding().mutation().ifPresent(mutation -> entry.put("mutation", mutation));
        if (system.wanted().any()) {
            entry.put("entropy", AnalysisJson.entropies(system));
        }
        entry.put(
                "models",
                system.sections().stream()
                        .map(section -> {
                            Map<String, Object> model = model(section);
                            AnalysisJson.addTo(
                                    model,
                                    system.binding(),
                                    section,
                                    report.scans()
                                            .getOrDefault(section.solvent().key(), List.of()));
                            Iterable<Map<String, Object>> frames = () -> StreamSupport.stream(
                                            section.result().frames().spliterator(), false)
                                    .map(frame -> frame(section, frame))
                                    .iterator();
                            if (withFrames) {
                                model.put("frames", frames);
                            }
                            return model;
                        })
                        .toList());
        return entry;
    }

    private static Map<String, Object> model(Section section) {
        BindingResult result = section.result();
        Map<String, Object> summary = new LinkedHashMap<>();
        List<List<Term>> sums = Stream.concat(result.terms().stream().map(List::of), Stream.of(result.terms()))
                .toList();
        for (Species species : section.species()) {
            boolean subject = species == Species.DIFFERENCE || result.isStability();
            List<Statistic> statistics = subject ? List.of() : result.statistics(species, sums);
            Map<String, Object> rows = new LinkedHashMap<>();
            for (int k = 0; k < sums.size(); k++) {
                rows.put(
                        k < result.terms().size() ? result.terms().get(k).label() : "TOTAL",
                        subject
                                ? AnalysisJson.estimate(result.estimate(sums.get(k)))
                                : AnalysisJson.statistic(statistics.get(k)));
            }
            summary.put(key(species), rows);
        }
        return Json.object(
                "name",
                section.solvent().key(),
                "title",
                section.solvent().title(),
                "settings",
                section.solvent().model().settings(),
                "freeEnergy",
                AnalysisJson.estimate(section.estimate()),
                "summary",
                summary);
    }

    private static Map<String, Object> frame(Section section, FrameScore frame) {
        Map<String, Object> entry = Json.object("frame", frame.number());
        (section.result().isSingleTrajectory() ? section.species() : List.of(Species.COMPLEX))
                .forEach(species -> entry.put(
                        key(species),
                        Json.terms(frame.of(species), section.result().terms())));
        return entry;
    }

    static String key(Species species) {
        return species == Species.DIFFERENCE ? "delta" : species.name().toLowerCase(Locale.ROOT);
    }
}
