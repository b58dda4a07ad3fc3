package org.debye.cli.internal.md;

import java.util.List;
import org.debye.cli.internal.console.Mdout;
import org.debye.core.Energies;
import org.debye.core.Term;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.text.Numbers;

/** The lines of energy terms in the blocks of the log, whose names and order differ between dynamics and minimisation. */
final class TermLines {
    private final MdJob job;
    private final Interactions.Family family;

    TermLines(MdJob job) {
        this.job = job;
        family = job.topology().interactions().family();
    }

    private String solventName() {
        return job.model().rism().isPresent()
                ? "ERISM"
                : job.model().isPoissonBoltzmann() ? "EPB" : job.cntrl().integer("igb") > 0 ? "EGB" : "";
    }

    /** What stands in sander's place for hydrogen bonds. */
    static double polar(Energies e) {
        return e.sum(
                List.of(Term.GENERALIZED_BORN, Term.POISSON_BOLTZMANN, Term.RISM, Term.RISM_POLAR, Term.RISM_APOLAR));
    }

    private boolean hasSurface() {
        return job.cntrl().integer("gbsa") > 0 && !job.model().isPoissonBoltzmann();
    }

    /** {@code unrestrained} is the energy without the restraints. */
    String ofDynamics(Energies e, double unrestrained) {
        int width = 14;
        return Mdout.terms(
                        width,
                        "BOND   =",
                        e.get(Term.BOND),
                        "ANGLE   =",
                        e.get(Term.ANGLE),
                        "DIHED      =",
                        e.get(Term.DIHEDRAL))
                + charmm(width, "UB     =", e)
                + Mdout.terms(
                        width,
                        "1-4 NB =",
                        e.get(Term.VAN_DER_WAALS_14),
                        "1-4 EEL =",
                        e.get(Term.COULOMB_14),
                        "VDWAALS    =",
                        e.get(Term.VAN_DER_WAALS))
                + Mdout.terms(
                        width,
                        "EELEC  =",
                        e.get(Term.COULOMB),
                        Numbers.format("%-8s=", solventName().isEmpty() ? "EHBOND" : solventName()),
                        polar(e),
                        "RESTRAINT  =",
                        e.get(Term.RESTRAINT))
                + extras(width, e, "ESURF=", "ECAVITY=", "CMAP   =")
                + (e.get(Term.RESTRAINT) == 0
                        ? ""
                        : " EAMBER (non-restraint)  = " + Numbers.fixed(unrestrained, width, 4) + "\n");
    }

    String ofMinimisation(Energies e) {
        int width = 13;
        return Mdout.terms(
                        width,
                        "BOND    =",
                        e.get(Term.BOND),
                        "ANGLE   =",
                        e.get(Term.ANGLE),
                        "DIHED      =",
                        e.get(Term.DIHEDRAL))
                + charmm(width, "UB      =", e)
                + Mdout.terms(
                        width,
                        "VDWAALS =",
                        e.get(Term.VAN_DER_WAALS),
                        "EEL     =",
                        e.get(Term.COULOMB),
                        Numbers.format("%-11s=", solventName().isEmpty() ? "HBOND" : solventName()),
                        polar(e))
                + Mdout.terms(
                        width,
                        "1-4 VDW =",
                        e.get(Term.VAN_DER_WAALS_14),
                        "1-4 EEL =",
                        e.get(Term.COULOMB_14),
                        "RESTRAINT  =",
                        e.get(Term.RESTRAINT))
                + extras(width, e, "ESURF   =", "ECAVITY =", "CMAP    =")
                + (e.get(Term.RESTRAINT) == 0
                        ? ""
                        : " EAMBER  = " + Numbers.fixed(e.total() - e.get(Term.RESTRAINT), width, 4) + "\n");
    }

    private String charmm(int width, String first, Energies e) {
        return job.topology().interactions().hasCharmmTerms()
                ? Mdout.terms(
                        width,
                        first,
                        e.get(Term.UREY_BRADLEY),
                        "IMP     =",
                        e.get(Term.IMPROPER),
                        "CMAP       =",
                        e.get(Term.CMAP))
                : "";
    }

    private String extras(int width, Energies e, String surface, String cavity, String cmap) {
        return (hasSurface() ? " " + surface + " " + Numbers.fixed(e.get(Term.SURFACE), width, 4) + "\n" : "")
                + (job.model().isPoissonBoltzmann()
                        ? " " + cavity + " " + Numbers.fixed(e.get(Term.CAVITY), width, 4) + "  EDISPER = "
                                + Numbers.fixed(e.get(Term.DISPERSION), width, 4) + "\n"
                        : "")
                + (family == Interactions.Family.AMBER_WITH_CMAP
                        ? " " + cmap + " " + Numbers.fixed(e.get(Term.CMAP), width, 4) + "\n"
                        : "");
    }
}
