package org.debye.cli.internal.mmpbsa;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.Solutes;
import org.debye.mmpbsa.Binding;
import org.debye.mmpbsa.Entropy;
import org.debye.mmpbsa.Estimate;
import org.debye.mmpbsa.Interval;
import org.debye.mmpbsa.MutationEffect;
import org.debye.mmpbsa.ResidueEnergies;
import org.debye.mmpbsa.Species;
import org.debye.mmpbsa.Statistic;

/** The parts of the --json document for errors, residues, scans and entropies. */
final class AnalysisJson {
    private static final int MOST_POINTS = 1000;
    private static final int MOST_PREFIXES = 100;
    private static final List<String> COLUMNS =
            List.of("internal", "vanDerWaals", "electrostatic", "polar", "nonPolar");

    private AnalysisJson() {}

    static Map<String, Object> statistic(Statistic statistic) {
        return Json.object("mean", statistic.mean(), "sd", statistic.deviation(), "sem", statistic.standardError());
    }

    static Map<String, Object> estimate(Estimate estimate) {
        return with(statistic(estimate.statistic()), estimate.interval());
    }

    private static Map<String, Object> with(Map<String, Object> entry, Optional<Interval> interval) {
        interval.ifPresent(found -> entry.put(
                "interval",
                Json.object("low", found.low(), "high", found.high(), "effectiveFrames", found.effectiveFrames())));
        return entry;
    }

    static void addTo(Map<String, Object> model, Binding binding, Section section, List<MutationEffect> scan) {
        model.put(
                "trace",
                section.estimate().trace(MOST_POINTS).stream()
                        .map(sample -> Json.object("frame", sample.frame(), "value", sample.value()))
                        .toList());
        model.put(
                "runningMean",
                section.estimate().progress(MOST_PREFIXES).stream()
                        .map(point -> with(Json.object("frame", point.frame(), "mean", point.mean()), point.interval()))
                        .toList());
        model.put(
                "withEntropy",
                section.corrections().stream()
                        .map(corrected -> Json.object(
                                "method",
                                corrected.kind().key,
                                "minusTdS",
                                statistic(corrected.penalty()),
                                "freeEnergy",
                                corrected
                                        .estimate()
                                        .map(AnalysisJson::estimate)
                                        .orElse(statistic(corrected.freeEnergy()))))
                        .toList());
        section.result().residues().ifPresent(energies -> residues(model, binding, energies));
        if (!scan.isEmpty()) {
            model.put(
                    "scan",
                    scan.stream()
                            .map(effect -> {
                                Map<String, Object> entry =
                                        residue(binding, effect.mutation().residue());
                                entry.putAll(Json.object(
                                        "mutation",
                                        effect.mutation(),
                                        "wildTypeMinusMutant",
                                        estimate(effect.change()),
                                        "terms",
                                        Json.terms(
                                                effect.terms(),
                                                section.result().terms().stream()
                                                        .filter(term -> !term.isInternal())
                                                        .toList())));
                                return entry;
                            })
                            .toList());
        }
    }

    private static Map<String, Object> residue(Binding binding, int residue) {
        Map<String, Object> entry = Json.object(
                "number",
                residue + 1,
                "name",
                binding.complex().residues().get(residue).name());
        if (Solutes.isForeign(binding.complex())) {
            entry.put("ownNumber", binding.complex().residueNumber(residue));
        }
        binding.partners()
                .ifPresent(partners -> entry.put(
                        "partner",
                        Arrays.binarySearch(
                                                partners.ligandAtoms(),
                                                binding.complex().residueStart(residue))
                                        >= 0
                                ? "ligand"
                                : "receptor"));
        return entry;
    }

    private static void residues(Map<String, Object> model, Binding binding, ResidueEnergies energies) {
        Species species = binding.partners().isPresent() ? Species.DIFFERENCE : Species.COMPLEX;
        model.put(
                "residues",
                Arrays.stream(energies.settings().residues())
                        .mapToObj(residue -> {
                            Map<String, Object> entry = residue(binding, residue);
                            List<Statistic> columns = energies.statistics(
                                    species, ResidueEnergies.Part.WHOLE, residue, ResidueEnergies.ALL);
                            IntStream.range(0, COLUMNS.size())
                                    .forEach(k -> entry.put(
                                            COLUMNS.get(k), columns.get(k).mean()));
                            entry.put("total", estimate(energies.total(residue)));
                            return entry;
                        })
                        .toList());
        int[] paired = energies.settings().pairedResidues();
        if (paired.length > 0) {
            model.put(
                    "pairs",
                    Json.object(
                            "residues",
                            Arrays.stream(paired)
                                    .mapToObj(residue -> residue(binding, residue))
                                    .toList(),
                            "total",
                            Arrays.stream(paired)
                                    .mapToObj(residue -> Arrays.stream(paired)
                                            .mapToObj(other -> energies.statistics(
                                                            species, ResidueEnergies.Part.WHOLE, residue, other)
                                                    .get(ResidueEnergies.Column.TOTAL.ordinal())
                                                    .mean())
                                            .toList())
                                    .toList()));
        }
    }

    /** T × S of each species. */
    static Map<String, Object> entropies(Scored system) {
        Map<String, Object> all = Json.object("temperature", system.wanted().temperature);
        List<Species> species =
                List.of(Species.values()).subList(0, system.subject().ordinal() + 1);
        if (!system.quasiHarmonic().isEmpty()) {
            all.put(
                    Scored.Kind.QUASI_HARMONIC.key,
                    table(
                            species,
                            (one, part) ->
                                    part.applyAsDouble(system.quasiHarmonic().get(one))));
        }
        system.harmonic()
                .ifPresent(modes -> all.put(
                        Scored.Kind.MODES.key, table(species, (one, part) -> estimate(modes.estimate(one, part)))));
        return all;
    }

    private static Map<String, Object> table(
            List<Species> species, BiFunction<Species, ToDoubleFunction<Entropy>, Object> cell) {
        Map<String, Object> table = new LinkedHashMap<>();
        for (Species one : species) {
            Map<String, Object> row = new LinkedHashMap<>();
            EntropySections.PARTS.forEach(
                    (name, part) -> row.put(name.toLowerCase(Locale.ROOT), cell.apply(one, part)));
            table.put(JsonReport.key(one), row);
        }
        return table;
    }
}
