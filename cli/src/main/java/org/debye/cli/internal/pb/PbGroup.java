package org.debye.cli.internal.pb;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.Listener;
import org.debye.core.internal.text.Numbers;
import org.debye.pbsa.Ion;
import org.debye.pbsa.Membrane;
import org.debye.pbsa.Nonpolar;
import org.debye.pbsa.PbSolver;
import org.debye.pbsa.PoissonBoltzmann;

/** The &amp;pb group as pbsa and sander both read it. */
public record PbGroup(Values cntrl, Values pb) {
    private static final List<PbSolver> SOLVERS = List.of(
            PbSolver.INCOMPLETE_CHOLESKY, PbSolver.MULTIGRID, PbSolver.CONJUGATE_GRADIENTS, PbSolver.OVER_RELAXATION);

    /** mol/L. */
    public double salt(Listener listener) {
        double salt = pb.real("istrng") / 1000;
        if (salt > ShortForm.SALTIEST) {
            throw pb.error(
                    "istrng",
                    "istrng is in mmol/L here, and must be at most " + Numbers.plain(1000 * ShortForm.SALTIEST));
        }
        if (salt > 0 && salt < 1e-3) {
            listener.warning("istrng is in mmol/L here, so istrng=" + pb.text("istrng")
                    + " is almost no salt; 0.15 mol/L is istrng=150");
        }
        return salt;
    }

    public int inp() {
        return cntrl.has("inp") || !pb.has("npopt") ? cntrl.integer("inp") : pb.integer("npopt");
    }

    public Nonpolar nonpolar(int inp) {
        return PbKeywords.nonpolar(pb, inp, 0.0072, -1.008);
    }

    /** All but the spacing, the radii and the non-polar terms. The ionic strength is in mol/L. */
    public PoissonBoltzmann model(double salt) {
        double valence = pb.real("ivalence");
        PoissonBoltzmann model = PbKeywords.model(pb, cntrl.integer("ipb"), pb.real("dprob"))
                .withSoluteDielectric(pb.real("epsin"))
                .withSolventDielectric(pb.real("epsout"))
                .withTemperature(pb.real("pbtemp"))
                .withIons(List.of(
                        new Ion(valence, salt / (valence * valence)), new Ion(-valence, salt / (valence * valence))));
        if (pb.has("solvopt") && cntrl.integer("ipb") < 4) {
            model = model.withSolver(SOLVERS.get(Math.min(SOLVERS.size(), pb.integer("solvopt")) - 1));
        }
        return pb.integer("membraneopt") == 1 ? model.withMembrane(membrane()) : model;
    }

    private Membrane membrane() {
        Membrane slab = Membrane.slab(pb.real(pb.has("epsmem") ? "epsmem" : "epsmemb"), pb.real("mthick"))
                .centredOnSolute(pb.real("mctrdz"));
        return pb.integer("poretype") == 1 ? slab.withPore(pb.real("poreradius")) : slab;
    }

    /** {@code mapped} says that a map is written, whose box some of the peer's grid settings choose. */
    public void noteHints(boolean mapped, Listener listener) {
        List<String> hints = new ArrayList<>(pb.hints());
        if (!mapped) {
            Stream.of("nfocus", "nbuffer", "fillratio")
                    .filter(name -> pb.has(name) && !(name.equals("fillratio") && pb.integer("bcopt") == 10))
                    .forEach(hints::add);
        }
        if (pb.integer("bcopt") == 1) {
            hints.add("bcopt=1");
        }
        if (pb.has("solvopt") && cntrl.integer("ipb") >= 4) {
            hints.add("solvopt");
        }
        PbKeywords.noteHints(hints, listener);
    }

    public boolean isPolar() {
        return cntrl.integer("ipb") > 0 || cntrl.integer("igb") == 10;
    }

    public boolean isSingularityFree() {
        return PbKeywords.isSingularityFree(pb) || (pb.integer("frcopt") >= 2 && pb.integer("bcopt") == 5);
    }

    /** Whether the peer would give only the sum of the Coulomb and polar energies. */
    public boolean asksForTotal() {
        return pb.integer("npbopt") == 1
                || (pb.has("eneopt") ? pb.integer("eneopt") == 1 : pb.has("dbfopt") && pb.integer("dbfopt") == 0);
    }
}
