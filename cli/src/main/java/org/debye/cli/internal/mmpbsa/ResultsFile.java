package org.debye.cli.internal.mmpbsa;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.debye.cli.internal.console.Version;
import org.debye.core.Term;
import org.debye.core.internal.text.Numbers;
import org.debye.mmpbsa.Entropy;
import org.debye.mmpbsa.MutationEffect;
import org.debye.mmpbsa.Species;
import org.debye.mmpbsa.Statistic;

/** Writes FINAL_RESULTS_MMPBSA.dat in MMPBSA.py's layout, which users' scripts parse. */
final class ResultsFile {
    private static final String RULE = "-".repeat(79) + "\n";
    static final String BREAK = RULE + RULE;
    private static final Set<Term> CHARMM_TERMS = Set.of(Term.UREY_BRADLEY, Term.IMPROPER, Term.CMAP);

    private ResultsFile() {}

    static void write(Writer out, Report report) throws IOException {
        for (String comment : comments(report)) {
            out.write(("| " + comment.replaceAll("\\R", " ")).stripTrailing() + "\n");
        }
        out.write(BREAK);
        EntropySections.write(out, report);
        for (int model = 0; model < report.sections().size(); model++) {
            for (Scored system : report.systems()) {
                section(out, system, system.sections().get(model));
            }
            if (report.comparedMutant().isPresent()) {
                change(out, report, model);
            }
            List<MutationEffect> scan = report.scans()
                    .getOrDefault(report.sections().get(model).solvent().key(), List.of());
            if (!scan.isEmpty()) {
                out.write("\nALANINE SCAN (wild type - mutant):\n" + heading("Mutant"));
                for (MutationEffect effect : scan) {
                    out.write(row(effect.mutation().toString(), effect.change().statistic()));
                }
                out.write("\n" + BREAK);
            }
        }
    }

    private static void section(Writer out, Scored system, Section section) throws IOException {
        out.write("\n"
                + system.binding()
                        .mutation()
                        .map(mutation -> mutation + " MUTANT:\n")
                        .orElse("") + section.solvent().heading() + ":\n\n");
        if (!section.consistent()) {
            out.write(
                    "WARNING: INCONSISTENCIES EXIST WITHIN INTERNAL POTENTIAL\nTERMS. THE VALIDITY OF THESE RESULTS ARE HIGHLY QUESTIONABLE\n\n");
        }
        for (Species species : section.species()) {
            if (section.verbose() > 0 || section.result().isStability() || species == Species.DIFFERENCE) {
                table(out, section, species);
            }
        }
        out.write(BREAK);
        for (Scored.Corrected corrected : section.corrections()) {
            out.write("Using " + corrected.kind().title + " Entropy Approximation: "
                    + (section.result().isStability() ? "FREE ENERGY (G) = " : "DELTA G binding = ")
                    + value(corrected.kind(), corrected.freeEnergy()) + "\n" + BREAK);
        }
    }

    private static String value(Scored.Kind kind, Statistic value) {
        return kind == Scored.Kind.QUASI_HARMONIC
                ? Numbers.fixed(value.mean(), 9, 4)
                : withDeviation(value, kind == Scored.Kind.MODES ? 12 : 9, 7);
    }

    static String withDeviation(Statistic value, int width, int deviationWidth) {
        return Numbers.fixed(value.mean(), width, 4) + " +/- " + Numbers.fixed(value.deviation(), deviationWidth, 4);
    }

    private static void change(Writer out, Report report, int model) throws IOException {
        Scored mutant = report.comparedMutant().orElseThrow();
        String subject = "(" + mutant.binding().mutation().orElseThrow() + ") "
                + (report.ligandMask().isPresent() ? "DELTA DELTA G binding = " : "DELTA G = ");
        Statistic change = report.mutationChange(model).statistic();
        out.write("\nRESULT OF ALANINE SCANNING: " + subject + Numbers.fixed(change.mean(), 9, 4) + "  +/- "
                + Numbers.fixed(change.deviation(), 9, 4) + "\n");
        for (int k = 0; k < report.sections().get(model).corrections().size(); k++) {
            Scored.Corrected wild = report.sections().get(model).corrections().get(k);
            Scored.Corrected other = mutant.sections().get(model).corrections().get(k);
            Statistic difference = wild.estimate()
                    .map(whole -> whole.minus(other.estimate().orElseThrow()).statistic())
                    .orElse(change.minus(other.penalty().minus(wild.penalty())));
            out.write(Numbers.format(
                    "\n%27s %s%s\n",
                    "(" + wild.kind().title.toLowerCase(Locale.ROOT) + " entropy)",
                    subject,
                    value(wild.kind(), difference)));
        }
        out.write(BREAK);
    }

    private static List<String> comments(Report report) {
        List<String> lines = new ArrayList<>(List.of("Run on " + Instant.now().truncatedTo(ChronoUnit.SECONDS), ""));
        if (!report.input().text().isEmpty()) {
            lines.add("Input file:");
            lines.addAll(report.input().text());
            lines.add("");
        }
        lines.add("Debye Version=" + Version.NUMBER);
        report.options()
                .topologyFiles()
                .forEach((role, path) -> lines.add(Numbers.format(
                        "%-32s %s",
                        role.equals("solvated")
                                ? "Solvated complex topology file:"
                                : capitalised(role) + " topology file:",
                        path)));
        report.options()
                .allTrajectories()
                .forEach(path -> lines.add(Numbers.format("%-32s %s", "Initial mdcrd(s):", path)));
        lines.add("");
        report.receptorMask().ifPresent(mask -> lines.add(Numbers.format("%-32s \"%s\"", "Receptor mask:", mask)));
        report.ligandMask().ifPresent(mask -> lines.add(Numbers.format("%-32s \"%s\"", "Ligand mask:", mask)));
        report.sections().forEach(section -> lines.add(section.solvent().title()));
        lines.add("");
        if (report.frameCount() > 0) {
            lines.add("Calculations performed using " + report.frameCount() + " complex frames.");
        }
        report.first()
                .harmonic()
                .ifPresent(modes -> lines.add("NMODE calculations performed using "
                        + modes.frames(Species.COMPLEX).size() + " frames."));
        Entropies wanted = report.first().wanted();
        if (wanted.any()) {
            lines.add("Entropies are multiplied by " + Numbers.plain(wanted.temperature) + " K.");
        }
        if (wanted.modes || wanted.quasiHarmonic) {
            lines.add("They are for 1 atm. For 1 mol/L, each species loses "
                    + Numbers.fixed(Entropy.toOneMolar(wanted.temperature), 3)
                    + ", which makes binding that much stronger.");
        }
        if (report.comparedMutant().isPresent() || !report.scans().isEmpty()) {
            lines.add("A mutation's result is wild type - mutant: negative for a residue that helps binding.");
        }
        report.skipped().forEach(frame -> lines.add("Skipped frame " + frame.number() + ": " + frame.reason()));
        report.warnings().forEach(warning -> lines.add("Warning: " + warning));
        lines.add("");
        lines.add("All units are reported in kcal/mole.");
        return lines;
    }

    private static void table(Writer out, Section section, Species species) throws IOException {
        boolean difference = species == Species.DIFFERENCE;
        out.write(tableHeading(species, "Energy Component"));
        List<String> labels = List.copyOf(section.columns(species).keySet());
        List<Statistic> rows = section.statistics(species);
        List<Statistic> own = difference ? section.statistics(Species.COMPLEX) : rows;
        int terms = section.terms().size();
        for (int k = 0; k < rows.size(); k++) {
            if (k < terms
                    && Section.isZero(rows.get(k))
                    && Section.isZero(own.get(k))
                    && (!difference || CHARMM_TERMS.contains(section.terms().get(k)))) {
                continue;
            }
            out.write((k == terms || k == terms + 2 ? "\n" : "") + row(labels.get(k), rows.get(k)));
        }
        out.write("\n\n");
    }

    static String tableHeading(Species species, String first) {
        return (species == Species.DIFFERENCE
                        ? "Differences (Complex - Receptor - Ligand)"
                        : capitalised(species.name()))
                + ":\n" + heading(first);
    }

    private static String heading(String first) {
        return Numbers.format("%-28sAverage              Std. Dev.   Std. Err. of Mean\n", first) + RULE;
    }

    static String row(String label, Statistic row) {
        return Numbers.format(
                "%-14s %s %s %s\n",
                label,
                Numbers.fixed(row.mean(), 20, 4),
                Numbers.fixed(row.deviation(), 21, 4),
                Numbers.fixed(row.standardError(), 19, 4));
    }

    static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1).toLowerCase(Locale.ROOT);
    }
}
