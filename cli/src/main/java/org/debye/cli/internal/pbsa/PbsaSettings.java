package org.debye.cli.internal.pbsa;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.dialect.Values;
import org.debye.cli.internal.pb.PairCutoffs;
import org.debye.cli.internal.pb.PbKeywords;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.pbsa.Ion;
import org.debye.pbsa.Membrane;
import org.debye.pbsa.Nonpolar;
import org.debye.pbsa.PbRadii;
import org.debye.pbsa.PbSolver;
import org.debye.pbsa.PoissonBoltzmann;

/** What an input file of pbsa and the short form ask for, with the settings that others imply. */
final class PbsaSettings {
    private static final List<PbSolver> SOLVERS = List.of(
            PbSolver.INCOMPLETE_CHOLESKY, PbSolver.MULTIGRID, PbSolver.CONJUGATE_GRADIENTS, PbSolver.OVER_RELAXATION);

    final Values cntrl;
    final Values pb;
    final PoissonBoltzmann model;
    final PbRadii radii;
    final Nonpolar nonpolar;
    final double spacing;
    final double salt;
    final boolean nonlinear;
    final int inp;
    final PairCutoffs cutoffs;

    PbsaSettings(PbsaOptions options, InputFile input, Topology solute, Listener listener) {
        cntrl = input.group("cntrl");
        pb = input.group("pb");
        boolean peerMap = pb.integer("phiout") == 1;
        radii = peerMap ? PbRadii.DISPLAY : PbKeywords.radii(pb, solute, options.radii != null, listener);
        if (peerMap && solute.hasForceField()) {
            listener.note(
                    "as in pbsa, phiout=1 takes PyMOL's radii and leaves out the non-polar terms; --dx FILE changes neither");
        }
        boolean areaOnly = options.inputFile().isEmpty() && !solute.hasForceField();
        inp = peerMap
                ? 0
                : areaOnly ? 1 : cntrl.has("inp") || !pb.has("npopt") ? cntrl.integer("inp") : pb.integer("npopt");
        spacing = PbKeywords.spacing(options.spacing, pb.real("space", 0.5), radii, solute);
        salt = options.salt == null ? pb.real("istrng") / 1000 : ShortForm.salt(options.salt);
        if (salt > ShortForm.SALTIEST) {
            throw pb.error(
                    "istrng",
                    "istrng is in mmol/L here, and must be at most " + Numbers.plain(1000 * ShortForm.SALTIEST));
        }
        if (options.salt == null && salt > 0 && salt < 1e-3) {
            listener.warning("istrng is in mmol/L here, so istrng=" + pb.text("istrng")
                    + " is almost no salt; 0.15 mol/L is istrng=150");
        }
        nonlinear = options.nonlinear || pb.integer("npbopt") == 1;
        nonpolar = PbKeywords.nonpolar(pb, inp, 0.0072, -1.008);
        double valence = pb.real("ivalence");
        PoissonBoltzmann chosen = PbKeywords.model(pb, cntrl.integer("ipb"), pb.real("dprob"))
                .withSoluteDielectric(
                        ShortForm.positive("--solute-dielectric", options.soluteDielectric, pb.real("epsin")))
                .withSolventDielectric(
                        ShortForm.positive("--solvent-dielectric", options.solventDielectric, pb.real("epsout")))
                .withTemperature(pb.real("pbtemp"))
                .withIons(List.of(
                        new Ion(valence, salt / (valence * valence)), new Ion(-valence, salt / (valence * valence))))
                .withNonlinearEquation(nonlinear)
                .withSpacing(spacing)
                .withRadii(radii)
                .withNonpolar(nonpolar);
        if (pb.has("solvopt") && cntrl.integer("ipb") < 4) {
            chosen = chosen.withSolver(SOLVERS.get(Math.min(SOLVERS.size(), pb.integer("solvopt")) - 1));
        }
        model = pb.integer("membraneopt") == 1 ? chosen.withMembrane(membrane()) : chosen;
        if (pb.integer("frcopt") > 0 && (cntrl.integer("ipb") >= 4 || !isPolar())) {
            throw pb.error("frcopt", "forces need ipb=1 or ipb=2");
        }
        cutoffs = isSingularityFree() ? PairCutoffs.NONE : PairCutoffs.of(pb, asksForTotal() ? "" : "cutfd", listener);
        noteHints(listener);
    }

    private Membrane membrane() {
        Membrane slab = Membrane.slab(pb.real(pb.has("epsmem") ? "epsmem" : "epsmemb"), pb.real("mthick"))
                .centredOnSolute(pb.real("mctrdz"));
        return pb.integer("poretype") == 1 ? slab.withPore(pb.real("poreradius")) : slab;
    }

    private void noteHints(Listener listener) {
        List<String> hints = new ArrayList<>(pb.hints());
        if (!PeerMaps.wanted(pb)) {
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

    boolean isPolar() {
        return cntrl.integer("ipb") > 0 || cntrl.integer("igb") == 10;
    }

    boolean isSingularityFree() {
        return PbKeywords.isSingularityFree(pb) || (pb.integer("frcopt") >= 2 && pb.integer("bcopt") == 5);
    }

    private boolean asksForTotal() {
        return pb.integer("npbopt") == 1
                || (pb.has("eneopt") ? pb.integer("eneopt") == 1 : pb.has("dbfopt") && pb.integer("dbfopt") == 0);
    }

    /** Whether the log gives the polar energy as part of EELEC. */
    boolean foldsPolarEnergy() {
        return asksForTotal() && !isSingularityFree();
    }

    boolean printsSurfaceCharge() {
        return !asksForTotal();
    }
}
