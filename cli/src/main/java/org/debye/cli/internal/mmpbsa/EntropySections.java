package org.debye.cli.internal.mmpbsa;

import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.debye.core.internal.text.Numbers;
import org.debye.mmpbsa.Entropy;
import org.debye.mmpbsa.Estimate;
import org.debye.mmpbsa.HarmonicEntropy;
import org.debye.mmpbsa.InteractionEntropy;
import org.debye.mmpbsa.Species;

/** The entropy sections of the results file. Tables hold T × S. */
final class EntropySections {
    static final Map<String, ToDoubleFunction<Entropy>> PARTS = parts();

    private EntropySections() {}

    private static Map<String, ToDoubleFunction<Entropy>> parts() {
        Map<String, ToDoubleFunction<Entropy>> parts = new LinkedHashMap<>();
        parts.put("Translational", Entropy::translational);
        parts.put("Rotational", Entropy::rotational);
        parts.put("Vibrational", Entropy::vibrational);
        parts.put("Total", Entropy::total);
        return Collections.unmodifiableMap(parts);
    }

    static void write(Writer out, Report report) throws IOException {
        Entropies wanted = report.first().wanted();
        if (wanted.quasiHarmonic) {
            for (Scored system : report.systems()) {
                quasiHarmonic(out, system);
            }
            if (report.comparedMutant().isPresent()) {
                change(
                        out,
                        report,
                        Numbers.fixed(
                                total(report.first())
                                        - total(report.comparedMutant().get()),
                                9,
                                4));
            }
        }
        if (wanted.modes) {
            for (Scored system : report.systems()) {
                modes(out, system);
            }
            if (report.comparedMutant().isPresent()) {
                change(
                        out,
                        report,
                        ResultsFile.withDeviation(
                                modeTotal(report.first())
                                        .minus(modeTotal(report.comparedMutant().get()))
                                        .statistic(),
                                9,
                                9));
            }
        }
        for (Scored.Kind kind : List.of(Scored.Kind.INTERACTION, Scored.Kind.CUMULANT)) {
            for (Scored system : report.systems()) {
                fluctuations(out, system, kind);
            }
        }
    }

    private static double total(Scored system) {
        return Objects.requireNonNull(system.quasiHarmonic().get(system.subject()))
                .total();
    }

    private static Estimate modeTotal(Scored system) {
        return system.harmonic().orElseThrow().estimate(system.subject(), Entropy::total);
    }

    private static void change(Writer out, Report report, String value) throws IOException {
        out.write("\nRESULT OF ALANINE SCANNING: ("
                + report.comparedMutant().orElseThrow().binding().mutation().orElseThrow() + ") DELTA "
                + (report.ligandMask().isPresent() ? "DELTA S binding = " : "S = ") + value + "\n" + ResultsFile.BREAK);
    }

    private static String heading(Scored system, String method) {
        return system.binding()
                        .mutation()
                        .map(mutation -> "\n" + mutation + " MUTANT\n")
                        .orElse("") + "ENTROPY RESULTS (" + method + ":\n";
    }

    private static void quasiHarmonic(Writer out, Scored system) throws IOException {
        out.write(heading(system, "QUASI-HARMONIC APPROXIMATION) CALCULATED WITH PTRAJ")
                + "           Translational      Rotational      Vibrational           Total\n");
        for (Map.Entry<Species, Entropy> entry : system.quasiHarmonic().entrySet()) {
            Entropy entropy = entry.getValue();
            out.write((entry.getKey() == Species.DIFFERENCE
                            ? "\nDELTA S: "
                            : Numbers.format(
                                    "%-9s",
                                    ResultsFile.capitalised(entry.getKey().name()) + ":"))
                    + Numbers.fixed(entropy.translational(), 15, 4) + Numbers.fixed(entropy.rotational(), 16, 4)
                    + Numbers.fixed(entropy.vibrational(), 17, 4) + Numbers.fixed(entropy.total(), 16, 4) + "\n");
        }
        out.write("\n" + ResultsFile.BREAK);
    }

    private static void modes(Writer out, Scored system) throws IOException {
        HarmonicEntropy modes = system.harmonic().orElseThrow();
        out.write(heading(system, "HARMONIC APPROXIMATION) CALCULATED WITH NMODE") + "\n");
        for (Species species :
                List.of(Species.values()).subList(0, system.subject().ordinal() + 1)) {
            out.write(ResultsFile.tableHeading(species, "Entropy Term"));
            for (Map.Entry<String, ToDoubleFunction<Entropy>> part : PARTS.entrySet()) {
                boolean sum = part.getKey().equals("Total")
                        && species == Species.DIFFERENCE
                        && !modes.frames(species).isEmpty();
                out.write((sum ? "\n" : "")
                        + ResultsFile.row(
                                sum ? "DELTA S total=" : part.getKey(),
                                modes.estimate(species, part.getValue()).statistic()));
            }
            out.write("\n\n");
        }
        out.write(ResultsFile.BREAK);
    }

    /** They depend on the solvent only through the solute's dielectric constant, so most runs have one. */
    private static void fluctuations(Writer out, Scored system, Scored.Kind kind) throws IOException {
        Set<Double> written = new HashSet<>();
        for (Section section : system.sections()) {
            for (Scored.Corrected corrected : section.corrections()) {
                if (corrected.kind() == kind && written.add(corrected.penalty().mean())) {
                    out.write(heading(system, kind.title.toUpperCase(Locale.ROOT) + " ENTROPY)")
                            + (written.size() > 1
                                    ? "| With the dielectric constant of "
                                            + section.solvent().title() + "\n"
                                    : ""));
                    out.write(Numbers.format(
                            "%-14s %s\n",
                            "Sigma",
                            Numbers.fixed(
                                    new InteractionEntropy(section.result(), system.wanted().temperature).deviation(),
                                    20,
                                    4)));
                    out.write(Numbers.format(
                                    "%-14s %s\n\n", "-TdS", ResultsFile.withDeviation(corrected.penalty(), 20, 9))
                            + ResultsFile.BREAK);
                }
            }
        }
    }
}
