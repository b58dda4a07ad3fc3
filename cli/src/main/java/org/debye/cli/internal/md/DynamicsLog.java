package org.debye.cli.internal.md;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.Mdout;
import org.debye.core.Energies;
import org.debye.core.Term;
import org.debye.core.internal.text.Numbers;
import org.debye.md.Step;

/** The text of sander's mdout and mden for dynamics. */
final class DynamicsLog {
    private static final List<String> TABLE = List.of(
            "Nsteps time(ps) Etot EKinetic",
            "Temp T_solute T_solv Pres_scal_solu",
            "Pres_scal_solv BoxX BoxY BoxZ",
            "volume pres_X pres_Y pres_Z",
            "Pressure EKCoM_x EKCoM_y EKCoM_z",
            "EKComTot VIRIAL_x VIRIAL_y VIRIAL_z",
            "VIRIAL_tot E_pot E_vdw E_el",
            "E_hbon E_bon E_angle E_dih",
            "E_14vdw E_14el E_const E_pol",
            "AV_permMoment AV_indMoment AV_totMoment Density dV/dlambda");

    private final TermLines terms;

    DynamicsLog(MdJob job) {
        terms = new TermLines(job);
    }

    String block(Step at, DynamicsBlock block) {
        return "\n NSTEP =" + Numbers.fixed((double) at.number(), 9, 0) + "   TIME(PS) ="
                + Numbers.fixed(at.time(), 12, 3)
                + "  TEMP(K) =" + Numbers.fixed(block.temperature(), 9, 2) + "  PRESS =     0.0\n"
                + Mdout.terms(
                        14, "Etot   =", block.total(), "EKtot   =", block.kinetic(), "EPtot      =", block.potential())
                + terms.ofDynamics(block.terms(), block.unrestrained())
                + " " + "-".repeat(78) + "\n\n";
    }

    /** Empty if no step was averaged. */
    String averages(Step last, Averages averages) {
        return averages.count() == 0
                ? ""
                : Numbers.format("\n      A V E R A G E S   O V E R %7d S T E P S\n\n", averages.count())
                        + block(last, averages.mean()) + "\n      R M S  F L U C T U A T I O N S\n\n"
                        + block(last, averages.fluctuation());
    }

    static String tableHeading() {
        return table(name -> Numbers.format(" %-16s", name), " ");
    }

    /** The columns for a periodic box are 0, and the solvent has none of its own, as in sander. */
    static String tableRow(Step at, DynamicsBlock block) {
        Energies e = block.terms();
        return table(
                name -> name.equals("Nsteps")
                        ? Numbers.format(" %8d ", at.number())
                        : cell(
                                switch (name) {
                                    case "time(ps)" -> at.time();
                                    case "Etot" -> block.total();
                                    case "EKinetic" -> block.kinetic();
                                    case "Temp", "T_solute" -> block.temperature();
                                    case "Pres_scal_solu", "Pres_scal_solv" -> 1;
                                    case "E_pot" -> block.potential();
                                    case "E_vdw" -> e.get(Term.VAN_DER_WAALS);
                                    case "E_el" -> e.get(Term.COULOMB);

                                    case "E_bon" -> e.get(Term.BOND);
                                    case "E_angle" -> e.get(Term.ANGLE);
                                    case "E_dih" -> e.get(Term.DIHEDRAL);
                                    case "E_14vdw" -> e.get(Term.VAN_DER_WAALS_14);
                                    case "E_14el" -> e.get(Term.COULOMB_14);
                                    case "E_const" -> e.get(Term.RESTRAINT);
                                    default -> 0;
                                }),
                "");
    }

    /** E16.10 has no room for both a sign and the leading 0. */
    private static String cell(double value) {
        return " " + Numbers.fortranExponent(value, 16, 10).replace("-0.", "-.") + " ";
    }

    private static String table(Function<String, String> cell, String indent) {
        return IntStream.range(0, TABLE.size())
                .mapToObj(line -> "L" + line + indent
                        + Arrays.stream(TABLE.get(line).split(" ", -1))
                                .map(cell)
                                .collect(Collectors.joining()) + "\n")
                .collect(Collectors.joining());
    }
}
