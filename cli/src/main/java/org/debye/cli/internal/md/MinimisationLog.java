package org.debye.cli.internal.md;

import org.debye.cli.internal.console.Mdout;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.Energies;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.text.Numbers;

/** The text of sander's mdout for single points. */
final class MinimisationLog {
    private static final int WIDTH = 13;

    private final Topology topology;
    private final Values cntrl;
    private final MdSettings settings;

    MinimisationLog(Topology topology, Values cntrl, MdSettings settings) {
        this.topology = topology;
        this.cntrl = cntrl;
        this.settings = settings;
    }

    /** Sections 2 and 3, and the heading of the results. */
    String controlData() {
        return Mdout.section(2)
                + "General flags:\n" + Numbers.format("     imin    =%8d, nmropt  =%8d\n", cntrl.integer("imin"), 0)
                + "\nNature and format of input:\n"
                + Numbers.format("     ntx     =%8d, irest   =%8d, ntrx    =%8d\n", 1, 0, 1)
                + "\nNature and format of output:\n"
                + Numbers.format(
                        "     ntxo    =%8d, ntpr    =%8d, ntwx    =%8d, ioutfm  =%8d\n",
                        cntrl.integer("ntxo"),
                        (int) cntrl.real("ntpr", 50),
                        cntrl.integer("ntwx"),
                        cntrl.integer("ioutfm"))
                + "\nPotential function:\n"
                + Numbers.format(
                        "     ntf     =%8d, ntb     =%8d, igb     =%8d, gbsa    =%8d\n",
                        cntrl.integer("ntf"), 0, cntrl.integer("igb"), cntrl.integer("gbsa"))
                + Numbers.format(
                        "     dielc   =%10.5f, cut     =%10.5f, intdiel =%10.5f\n",
                        cntrl.real("dielc"), settings.cutoff(), cntrl.real("intdiel"))
                + Numbers.format(
                        "     saltcon =%10.5f, extdiel =%10.5f, rgbmax  =%10.5f, surften =%10.5f\n",
                        cntrl.real("saltcon"), cntrl.real("extdiel"), cntrl.real("rgbmax"), settings.surfaceTension())
                + Numbers.format("     alpb    =%8d, arad    =%10.5f\n", cntrl.integer("alpb"), cntrl.real("arad"))
                + "\nEnergy minimization:\n"
                + Numbers.format(
                        "     maxcyc  =%8d, ncyc    =%8d, ntmin   =%8d\n",
                        cntrl.integer("maxcyc"), (int) cntrl.real("ncyc", 10), (int) cntrl.real("ntmin", 1))
                + Mdout.section(3) + " begin time read from input coords =     0.000 ps\n"
                + Mdout.section(4);
    }

    /** One structure; {@code set} is its number with imin=5, and 0 otherwise. */
    String structure(long set, SinglePoint point) {
        String block = block(point);
        String run = block + "\n\n  Maximum number of minimization cycles reached.\n\n\n" + " ".repeat(20)
                + "FINAL RESULTS\n\n" + block;
        return set == 0
                ? run
                : Numbers.format(
                        "minimizing coord set #%6d\n%sminimization completed, ENE=%s RMS= %s\n",
                        set,
                        run,
                        Numbers.fortranExponent(point.energies().total(), 15, 7),
                        Numbers.fortranExponent(point.rms(), 12, 5));
    }

    String block(SinglePoint point) {
        Energies e = point.energies();
        boolean chamber = topology.interactions().family() == Interactions.Family.CHAMBER;
        return "\n\n   NSTEP       ENERGY          RMS            GMAX         NAME    NUMBER\n"
                + Numbers.format(
                        " %6d    %13.4E  %13.4E  %13.4E     %-4s  %7d\n\n",
                        1,
                        e.total(),
                        point.rms(),
                        point.largest(),
                        topology.atom(point.largestAtom()).name(),
                        point.largestAtom() + 1)
                + Mdout.terms(
                        WIDTH,
                        "BOND    =",
                        e.get(Term.BOND),
                        "ANGLE   =",
                        e.get(Term.ANGLE),
                        "DIHED      =",
                        e.get(Term.DIHEDRAL))
                + (chamber
                        ? Mdout.terms(
                                WIDTH,
                                "UB      =",
                                e.get(Term.UREY_BRADLEY),
                                "IMP     =",
                                e.get(Term.IMPROPER),
                                "CMAP       =",
                                e.get(Term.CMAP))
                        : "")
                + Mdout.terms(
                        WIDTH,
                        "VDWAALS =",
                        e.get(Term.VAN_DER_WAALS),
                        "EEL     =",
                        e.get(Term.COULOMB),
                        cntrl.integer("igb") == 0 ? "HBOND      =" : "EGB        =",
                        e.get(Term.GENERALIZED_BORN))
                + Mdout.terms(
                        WIDTH,
                        "1-4 VDW =",
                        e.get(Term.VAN_DER_WAALS_14),
                        "1-4 EEL =",
                        e.get(Term.COULOMB_14),
                        "RESTRAINT  =",
                        0)
                + (cntrl.integer("gbsa") > 0 ? " ESURF   = " + Numbers.fixed(e.get(Term.SURFACE), WIDTH, 4) + "\n" : "")
                + (topology.interactions().family() == Interactions.Family.AMBER_WITH_CMAP
                        ? " CMAP    = " + Numbers.fixed(e.get(Term.CMAP), WIDTH, 4) + "\n"
                        : "");
    }
}
