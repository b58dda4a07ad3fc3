package org.debye.cli.internal.md;

import java.util.Arrays;
import java.util.function.Function;
import org.debye.cli.internal.console.Mdout;
import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.internal.text.Numbers;

/** The start of the log, up to the heading of the results. Parsers take settings from it. */
final class ControlData {
    private ControlData() {}

    static String of(MdJob job) {
        Values cntrl = job.cntrl();
        Function<String, String> plain = names -> line(Arrays.stream(names.split(" ", -1))
                .map(name -> name.endsWith(".")
                        ? real(name.replace(".", ""), cntrl.real(name.replace(".", "")))
                        : whole(name, (long) cntrl.real(name)))
                .toArray(String[]::new));
        String motion = job.control().isDynamics()
                ? "\nMolecular dynamics:\n"
                        + line(
                                Numbers.format("nstlim  =%10d", job.control().steps()),
                                Numbers.format("nscm    =%10d", job.control().centringInterval()),
                                Numbers.format("nrespa  =%10d", cntrl.integer("nrespa")))
                        + plain.apply("t. dt. vlimit.")
                        + "\nTemperature regulation:\n"
                        + line(
                                whole("ntt", cntrl.integer("ntt")),
                                whole("ig", job.control().seed()),
                                whole("vrand", cntrl.integer("vrand")))
                        + plain.apply("temp0. tempi. gamma_ln. tautp.")
                        + (job.options().heavyHydrogens ? Mdout.comment(" Hydrogen masses are repartitioned") : "")
                : "\nEnergy minimization:\n" + plain.apply("maxcyc ncyc ntmin") + plain.apply("dx0. drms.");
        return Mdout.opening(job.files(), job.mdin().text(), job.topology())
                + Mdout.section(2)
                + "General flags:\n" + plain.apply("imin nmropt")
                + "\nNature and format of input:\n" + plain.apply("ntx irest")
                + "\nNature and format of output:\n" + plain.apply("ntxo ntpr ntwr ntave")
                + plain.apply("ntwx ntwv ntwf ntwe") + plain.apply("ioutfm ntwprt")
                + "\nPotential function:\n"
                + line(
                        whole("ntf", cntrl.integer("ntf")),
                        whole("ntb", 0),
                        whole("igb", cntrl.integer("igb")),
                        whole("ipb", cntrl.integer("ipb")))
                + line(
                        real("dielc", cntrl.real("dielc")),
                        real("cut", Math.min(9999, job.model().cutoff())),
                        real("intdiel", cntrl.real("intdiel")))
                + (job.model().hasGrid()
                        ? Mdout.comment((job.model().isPoissonBoltzmann() ? " Poisson-Boltzmann: " : " 3D-RISM: ")
                                + job.model()
                                        .solvent()
                                        .orElseThrow()
                                        .settings()
                                        .toString()
                                        .replaceAll("[{}]", "")
                                        .replace('=', ' '))
                        : plain.apply("saltcon. extdiel. rgbmax. surften.") + plain.apply("gbsa alpb arad."))
                + (job.topology().hasRadii() ? Mdout.comment(" Radii: " + ShortForm.describeRadii(job.topology())) : "")
                + "\nFrozen or restrained atoms:\n" + plain.apply("ibelly ntr restraint_wt.")
                + motion
                + "\nSHAKE:\n"
                + line(whole("ntc", cntrl.integer("ntc")), Numbers.format("tol     =%10.3E", cntrl.real("tol")))
                + Mdout.section(3)
                + " begin time read from input coords ="
                + Numbers.fixed(
                        Double.isNaN(job.start().time()) ? 0 : job.start().time(), 10, 3) + " ps\n";
    }

    private static String line(String... pairs) {
        return "     " + String.join(", ", pairs) + "\n";
    }

    private static String whole(String name, long value) {
        return Numbers.format("%-8s=%8d", name, value);
    }

    private static String real(String name, double value) {
        return Numbers.format("%-8s=%10.5f", name, value);
    }
}
