package org.debye.cli.internal.pbsa;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.debye.cli.internal.console.Mdout;
import org.debye.core.Atom;
import org.debye.core.Energies;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.pbsa.PolarForces;

/** pbsa's mdout and force.dat, whose lines users' scripts parse. */
final class PbsaLog {
    private PbsaLog() {}

    static String text(
            PbsaResult result, Map<String, Path> files, List<String> input, List<String> warnings, long startNanos) {
        PbsaSettings settings = result.settings();
        StringBuilder text =
                new StringBuilder(Mdout.opening(files, input, result.molecule().topology())).append(Mdout.section(2));
        settings.model.settings().forEach((name, value) -> text.append(Mdout.comment(" " + name + ": " + value)));
        text.append(Mdout.section(3));
        if (settings.pb.integer("npbverb") == 1) {
            Topology topology = result.molecule().topology();
            double[] radii = settings.model.radii(topology);
            text.append(" Atom  Name  Type      Charge      Radius\n");
            for (int k = 0; k < radii.length; k++) {
                Atom atom = topology.atom(k);
                text.append(Numbers.format(
                        "%5d  %-4s  %-4s %11.6f %11.6f\n", k + 1, atom.name(), atom.type(), atom.charge(), radii[k]));
            }
        }
        text.append(Mdout.section(4));
        solvation(result, text);
        text.append(energies(result));
        if (settings.cntrl.integer("imin") == 1) {
            text.append(
                            "\n\n  Maximum number of minimization cycles reached.\n\n\n                    FINAL RESULTS\n\n\n")
                    .append(energies(result));
        }
        return text + Mdout.closing(warnings, startNanos);
    }

    private static void solvation(PbsaResult result, StringBuilder text) {
        PbsaSettings settings = result.settings();
        result.solution().ifPresent(solution -> {
            if (settings.pb.integer("npbverb") == 1) {
                text.append(" Grid: " + result.describeGrid() + " A, and growing cells around them\n Iterations: "
                        + solution.iterations() + "\n");
            }
            if (settings.pb.integer("saopt") == 1) {
                text.append(line("Total molecular surface", solution.surfaceArea()));
            }
            if (settings.printsSurfaceCharge()) {
                text.append(line("Total surface charge ", solution.surfaceCharge()));
                text.append(line("Reaction field energy ", result.energies().get(Term.POISSON_BOLTZMANN)));
            }
        });
        result.error()
                .ifPresent(error -> text.append(line("Grid uncertainty of the polar energy", error.uncertainty())));
        if (settings.inp > 0) {
            text.append(line("Cavity solvation energy", result.energies().get(Term.CAVITY)));
        }
        if (settings.inp > 1) {
            text.append(line("Dispersion solvation energy", result.energies().get(Term.DISPERSION)));
        }
    }

    /** A blank stays before a number that fills its twelve columns. */
    private static String line(String label, double value) {
        return " " + label + " " + Numbers.fixed(value, 11, 4) + "\n";
    }

    private static String energies(PbsaResult result) {
        Energies energies = result.energies();
        double polar = energies.get(Term.POISSON_BOLTZMANN);
        double folded = result.settings().foldsPolarEnergy() ? polar : 0;
        return "\n NSTEP =        1   TIME(PS) =       0.000  TEMP(K) =     0.00  PRESS =     0.0\n"
                + Mdout.terms(14, "Etot   =", energies.total(), "EKtot   =", 0, "EPtot      =", 0)
                + Mdout.terms(14, "BOND   =", 0, "ANGLE   =", 0, "DIHED      =", 0)
                + Mdout.terms(14, "1-4 NB =", 0, "1-4 EEL =", 0, "VDWAALS    =", energies.get(Term.VAN_DER_WAALS))
                + Mdout.terms(
                        14,
                        "EELEC  =",
                        energies.get(Term.COULOMB) + folded,
                        "EPB     =",
                        polar - folded,
                        "RESTRAINT  =",
                        0)
                + " ECAVITY= " + Numbers.fixed(energies.get(Term.CAVITY), 14, 4) + "  EDISPER = "
                + Numbers.fixed(energies.get(Term.DISPERSION), 14, 4) + "\n "
                + "-".repeat(78) + "\n";
    }

    static void forces(Writer out, PolarForces forces, int frcopt) throws IOException {
        if (frcopt < 3) {
            block(out, "qE", forces.reactionField());
        }
        if (frcopt == 2) {
            block(out, "contact", forces.contact());
            block(out, "reentry", forces.reentrant());
        }
        block(out, "DB", forces.boundary());
    }

    private static void block(Writer out, String name, double[] forces) throws IOException {
        out.write("  :::: Atomic " + name + " forces ::::\n");
        for (int k = 0; k < forces.length; k++) {
            out.write(Numbers.fortranExponent(forces[k], 20, 6) + (k % 3 == 2 ? "\n" : ""));
        }
    }
}
