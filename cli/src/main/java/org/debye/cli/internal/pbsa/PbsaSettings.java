package org.debye.cli.internal.pbsa;

import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.dialect.Values;
import org.debye.cli.internal.pb.PairCutoffs;
import org.debye.cli.internal.pb.PbGroup;
import org.debye.cli.internal.pb.PbKeywords;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.debye.pbsa.Nonpolar;
import org.debye.pbsa.PbRadii;
import org.debye.pbsa.PoissonBoltzmann;

/** What an input file of pbsa and the short form ask for, with the settings that others imply. */
final class PbsaSettings {
    private final PbGroup group;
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
        group = new PbGroup(cntrl, pb);
        boolean peerMap = pb.integer("phiout") == 1;
        radii = peerMap ? PbRadii.DISPLAY : PbKeywords.radii(pb, solute, options.radii != null, listener);
        if (peerMap && solute.hasForceField()) {
            listener.note(
                    "as in pbsa, phiout=1 takes PyMOL's radii and leaves out the non-polar terms; --dx FILE changes neither");
        }
        boolean areaOnly = options.inputFile().isEmpty() && !solute.hasForceField();
        inp = peerMap ? 0 : areaOnly ? 1 : group.inp();
        spacing = PbKeywords.spacing(options.spacing, pb.real("space", 0.5), radii, solute);
        salt = options.salt == null ? group.salt(listener) : ShortForm.salt(options.salt);
        nonlinear = options.nonlinear || pb.integer("npbopt") == 1;
        nonpolar = group.nonpolar(inp);
        model = group.model(salt)
                .withSoluteDielectric(
                        ShortForm.positive("--solute-dielectric", options.soluteDielectric, pb.real("epsin")))
                .withSolventDielectric(
                        ShortForm.positive("--solvent-dielectric", options.solventDielectric, pb.real("epsout")))
                .withNonlinearEquation(nonlinear)
                .withSpacing(spacing)
                .withRadii(radii)
                .withNonpolar(nonpolar);
        if (pb.integer("frcopt") > 0 && (cntrl.integer("ipb") >= 4 || !isPolar())) {
            throw pb.error("frcopt", "forces need ipb=1 or ipb=2");
        }
        cutoffs = isSingularityFree()
                ? PairCutoffs.NONE
                : PairCutoffs.of(pb, group.asksForTotal() ? "" : "cutfd", listener);
        group.noteHints(PeerMaps.wanted(pb), listener);
    }

    boolean isPolar() {
        return group.isPolar();
    }

    boolean isSingularityFree() {
        return group.isSingularityFree();
    }

    /** Whether the log gives the polar energy as part of EELEC. */
    boolean foldsPolarEnergy() {
        return group.asksForTotal() && !isSingularityFree();
    }

    boolean printsSurfaceCharge() {
        return !group.asksForTotal();
    }
}
