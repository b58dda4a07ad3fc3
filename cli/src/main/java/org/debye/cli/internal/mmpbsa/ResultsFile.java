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
import org.debye.mmpbsa.Species;
import org.debye.mmpbsa.Statistic;

/** Writes FINAL_RESULTS_MMPBSA.dat in MMPBSA.py's layout, which users' scripts parse. */
final class ResultsFile {
    private static final String RULE = "-".repeat(79) + "\n";
    private static final Set<Term> CHARMM_TERMS = Set.of(Term.UREY_BRADLEY, Term.IMPROPER, Term.CMAP);

    private ResultsFile() {}

    static void write(Writer out, Report report) throws IOException {
        for (String comment : comments(report)) {
            out.write(("| " + comment.replaceAll("\\R", " ")).stripTrailing() + "\n");
        }
        out.write(RULE + RULE);
        for (Section section : report.sections()) {
            out.write("\n" + section.solvent().heading() + ":\n\n");
            if (!section.consistent()) {
                out.write(
                        "WARNING: INCONSISTENCIES EXIST WITHIN INTERNAL POTENTIAL\nTERMS. THE VALIDITY OF THESE RESULTS ARE HIGHLY QUESTIONABLE\n\n");
            }
            for (Species species : section.species()) {
                if (section.verbose() > 0 || section.result().isStability() || species == Species.DIFFERENCE) {
                    table(out, section, species);
                }
            }
            out.write(RULE + RULE);
        }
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
                .trajectoryFiles()
                .forEach(path -> lines.add(Numbers.format("%-32s %s", "Initial mdcrd(s):", path)));
        lines.add("");
        report.receptorMask().ifPresent(mask -> lines.add(Numbers.format("%-32s \"%s\"", "Receptor mask:", mask)));
        report.ligandMask().ifPresent(mask -> lines.add(Numbers.format("%-32s \"%s\"", "Ligand mask:", mask)));
        report.sections().forEach(section -> lines.add(section.solvent().title()));
        lines.add("");
        lines.add("Calculations performed using " + report.frameCount() + " complex frames.");
        report.skipped().forEach(frame -> lines.add("Skipped frame " + frame.number() + ": " + frame.reason()));
        report.warnings().forEach(warning -> lines.add("Warning: " + warning));
        lines.add("");
        lines.add("All units are reported in kcal/mole.");
        return lines;
    }

    private static void table(Writer out, Section section, Species species) throws IOException {
        boolean difference = species == Species.DIFFERENCE;
        out.write(difference ? "Differences (Complex - Receptor - Ligand):\n" : capitalised(species.name()) + ":\n");
        out.write("Energy Component            Average              Std. Dev.   Std. Err. of Mean\n" + RULE);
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
            Statistic row = rows.get(k);
            out.write(k == terms || k == terms + 2 ? "\n" : "");
            out.write(Numbers.format(
                    "%-14s %s %s %s\n",
                    labels.get(k),
                    Numbers.fixed(row.mean(), 20, 4),
                    Numbers.fixed(row.deviation(), 21, 4),
                    Numbers.fixed(row.standardError(), 19, 4)));
        }
        out.write("\n\n");
    }

    static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1).toLowerCase(Locale.ROOT);
    }
}
