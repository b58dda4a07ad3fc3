package org.debye.cli.internal.mmpbsa;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.debye.cli.internal.console.TermNames;
import org.debye.core.Term;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.mmpbsa.Binding;
import org.debye.mmpbsa.Entropy;
import org.debye.mmpbsa.Estimate;
import org.debye.mmpbsa.MutationEffect;
import org.debye.mmpbsa.ResidueEnergies;
import org.debye.mmpbsa.Species;
import org.debye.mmpbsa.Statistic;

/** The short table on standard output. */
final class Summary {
    private Summary() {}

    private static final int MOST_RESIDUES = 10;

    static void print(PrintWriter out, Report report) {
        for (int model = 0; model < report.sections().size(); model++) {
            Section section = report.sections().get(model);
            terms(out, report, section);
            if (report.comparedMutant().isPresent()) {
                Scored mutant = report.comparedMutant().get();
                out.println("  " + mutant.binding().mutation().orElseThrow() + ", wild type − mutant: "
                        + withInterval(report.mutationChange(model)) + " (negative if the residue helps)"
                        + System.lineSeparator());
            }
            section.result()
                    .residues()
                    .ifPresent(energies -> residues(out, report.first().binding(), energies));
            scan(out, report.scans().getOrDefault(section.solvent().key(), List.of()));
        }
        if (report.sections().isEmpty()) {
            Scored system = report.first();
            Optional.ofNullable(system.quasiHarmonic().get(system.subject()))
                    .ifPresent(entropy -> out.println(
                            "Quasi-harmonic entropy times T: " + Numbers.fixed(entropy.total(), 2) + " kcal/mol"));
            system.harmonic()
                    .ifPresent(modes -> out.println("Normal-mode entropy times T: "
                            + withInterval(modes.estimate(system.subject(), Entropy::total))));
        }
        out.println("Full results: " + report.options().results()
                + (report.decomposition().isPresent() ? " and " + report.options().shares : ""));
    }

    private static String withInterval(Estimate estimate) {
        return Numbers.fixed(estimate.statistic().mean(), 2)
                + estimate.interval()
                        .map(interval -> " ± " + Numbers.fixed(interval.halfWidth(), 2))
                        .orElse("") + " kcal/mol";
    }

    private static String row(String name, Estimate estimate) {
        return Numbers.format(
                        "  %-26s %s %s",
                        name,
                        Numbers.fixed(estimate.statistic().mean(), 12, 2),
                        estimate.interval()
                                .map(interval -> Numbers.fixed(interval.halfWidth(), 9, 2))
                                .orElse(""))
                .stripTrailing();
    }

    private static void residues(PrintWriter out, Binding binding, ResidueEnergies energies) {
        out.println(Numbers.format("  %-26s %12s %9s", "largest shares", "mean", "± 95 %"));
        Arrays.stream(energies.settings().residues())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        residue -> -Math.abs(energies.total(residue).statistic().mean())))
                .limit(MOST_RESIDUES)
                .forEach(residue -> out.println(row(
                        binding.complex().residues().get(residue).name() + " "
                                + binding.complex().residueNumber(residue),
                        energies.total(residue))));
        out.println();
    }

    private static void scan(PrintWriter out, List<MutationEffect> effects) {
        if (!effects.isEmpty()) {
            out.println("  Alanine scan: ΔG(wild type) − ΔG(mutant), negative for a residue that helps binding");
            out.println(Numbers.format("  %-26s %12s %9s", "mutant", "mean", "± 95 %"));
            effects.forEach(effect -> out.println(row(effect.mutation().toString(), effect.change())));
            out.println();
        }
    }

    private static void terms(PrintWriter out, Report report, Section section) {
        boolean stability = section.result().isStability();
        out.print(report.first()
                .binding()
                .mutation()
                .map(mutation -> "Mutant " + mutation + ", ")
                .orElse(""));
        out.println(section.solvent().title() + ", " + Words.count(report.frameCount(), "frame"));
        out.println(
                stability
                        ? "No ligand was named, so this is the energy of the whole system; --ligand MASK gives a binding energy"
                        : "Receptor " + report.receptorMask().orElseThrow() + ", ligand "
                                + report.ligandMask().orElseThrow());
        out.println(Numbers.format("%n  %-26s %12s %9s", "kcal/mol", "mean", "SD"));
        List<Statistic> rows = section.statistics(stability ? Species.COMPLEX : Species.DIFFERENCE);
        for (int k = 0; k < section.terms().size(); k++) {
            Term term = section.terms().get(k);
            Statistic row = rows.get(k);
            if (!term.isInternal() || Math.abs(row.mean()) + row.deviation() > 1e-6) {
                out.println(Numbers.format(
                        "  %-26s %s %s",
                        TermNames.describe(term.label()),
                        Numbers.fixed(row.mean(), 12, 2),
                        Numbers.fixed(row.deviation(), 9, 2)));
            }
        }
        Statistic total = section.freeEnergy();
        out.println(Numbers.format(
                "%n  %s = %s kcal/mol (SD %s, no entropy term)",
                stability ? "G" : "ΔG", Numbers.fixed(total.mean(), 2), Numbers.fixed(total.deviation(), 2)));
        section.estimate()
                .interval()
                .ifPresent(interval -> out.println("  95 % interval " + Numbers.fixed(interval.low(), 2) + " to "
                        + Numbers.fixed(interval.high(), 2) + ", from "
                        + Words.count(Math.max(1, Math.round(interval.effectiveFrames())), "effective frame")));
        for (Scored.Corrected corrected : section.corrections()) {
            out.println("  " + corrected.kind().title + " entropy adds "
                    + Numbers.fixed(corrected.penalty().mean(), 2) + ", which gives "
                    + corrected
                            .estimate()
                            .map(Summary::withInterval)
                            .orElse(Numbers.fixed(corrected.freeEnergy().mean(), 2) + " kcal/mol"));
        }
        out.println();
    }
}
