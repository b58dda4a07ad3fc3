package org.debye.cli.internal.mmpbsa;

import java.io.PrintWriter;
import java.util.List;
import org.debye.core.Term;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.mmpbsa.Species;
import org.debye.mmpbsa.Statistic;

/** The short table on standard output. */
final class Summary {
    private Summary() {}

    static void print(PrintWriter out, Report report) {
        for (Section section : report.sections()) {
            boolean stability = section.result().isStability();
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
                            describe(term), Numbers.fixed(row.mean(), 12, 2), Numbers.fixed(row.deviation(), 9, 2)));
                }
            }
            Statistic total = section.freeEnergy();
            out.println(Numbers.format(
                    "%n  %s = %s kcal/mol (SD %s, no entropy term)%n",
                    stability ? "G" : "ΔG", Numbers.fixed(total.mean(), 2), Numbers.fixed(total.deviation(), 2)));
        }
        out.println("Full results: " + report.options().results);
    }

    private static String describe(Term term) {
        return switch (term) {
            case VAN_DER_WAALS -> "van der Waals (VDWAALS)";
            case COULOMB -> "electrostatic (EEL)";
            case GENERALIZED_BORN -> "polar solvation (EGB)";
            case POISSON_BOLTZMANN -> "polar solvation (EPB)";
            case CAVITY -> "non-polar (ENPOLAR)";
            case DISPERSION -> "dispersion (EDISPER)";
            case SURFACE -> "non-polar (ESURF)";
            case RISM -> "solvation (ERISM)";
            case RISM_POLAR -> "polar (POLAR SOLV)";
            case RISM_APOLAR -> "non-polar (APOLAR SOLV)";
            default -> term.label();
        };
    }
}
