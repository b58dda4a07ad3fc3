package org.debye.cli.internal.mmpbsa;

import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.SoluteMedium;
import org.debye.core.forcefield.ForceField;
import org.debye.core.internal.text.Checks;
import org.debye.gb.BornModel;
import org.debye.gb.GeneralizedBorn;
import org.debye.gb.SurfaceArea;
import org.debye.md.Minimiser;
import org.debye.md.NormalModes;
import org.debye.trajectory.FrameRange;

/** Which entropies a run is asked for, and their settings. */
final class Entropies {
    /** A cycle of the peer's minimiser is a whole Newton step. */
    private static final int EVALUATIONS_PER_CYCLE = 10;

    final boolean quasiHarmonic;
    final boolean modes;
    final boolean interaction;
    final boolean cumulant;

    /** K. */
    final double temperature;

    /** Per cent. */
    final double segment;

    private final Values nmode;

    Entropies(MmpbsaOptions options, InputFile input) {
        Values general = input.group("general");
        Set<AnalysisOptions.Entropy> flags = options.analyses.entropies;
        nmode = input.group("nmode");
        modes = asksForModes(options, input);
        quasiHarmonic = general.integer("entropy") == 1
                || general.isOn("qh_entropy")
                || flags.contains(AnalysisOptions.Entropy.QH);
        interaction = general.integer("entropy") == 2
                || general.isOn("interaction_entropy")
                || flags.contains(AnalysisOptions.Entropy.IE);
        cumulant = general.isOn("c2_entropy") || flags.contains(AnalysisOptions.Entropy.C2);
        temperature = general.real("entropy_temp", general.real("temperature"));
        String name = general.has("entropy_seg") ? "entropy_seg" : "ie_segment";
        segment = general.checked(name, () -> Checks.within("the percentage", general.real(name), 100));
    }

    static boolean asksForModes(MmpbsaOptions options, InputFile input) {
        return input.group("nmode").isPresent() || options.analyses.entropies.contains(AnalysisOptions.Entropy.NMODE);
    }

    boolean any() {
        return quasiHarmonic || modes || interaction || cumulant;
    }

    /** Dividing the charges by √dielc divides every dielectric's effect by it. */
    NormalModes normalModes() {
        double dielectric = nmode.real("dielc");
        ForceField field = ForceField.in(SoluteMedium.uniform(dielectric));
        return nmode.integer("nmode_igb") == 0
                ? NormalModes.in(field.withDistanceDielectric())
                : NormalModes.in(
                        field,
                        GeneralizedBorn.of(BornModel.HCT)
                                .withSoluteDielectric(dielectric)
                                .withSolventDielectric(78.5 * dielectric)
                                .withSalt(nmode.checked(
                                        "nmode_istrng",
                                        () -> Checks.within(
                                                "the salt in mol/L", nmode.real("nmode_istrng"), ShortForm.SALTIEST)))
                                .withDescreeningReach(15)
                                .withSurface(SurfaceArea.NONE, 0, 0));
    }

    Minimiser minimiser() {
        return Minimiser.lbfgs().withGradientTolerance(nmode.real("drms")).withMostEvaluations((int)
                Math.min(1e9, EVALUATIONS_PER_CYCLE * nmode.real("maxcyc")));
    }

    /** They count within those that are scored. */
    FrameRange modeFrames(FrameRange scored) {
        ToDoubleFunction<String> frame =
                name -> (double) scored.first() + (nmode.real(name) - 1) * (double) scored.stride();
        long first = (long) frame.applyAsDouble("nmstartframe");
        long last = nmode.has("nmendframe")
                ? Math.min(scored.last(), (long) frame.applyAsDouble("nmendframe"))
                : scored.last();
        if (first > last) {
            throw nmode.error(
                    "nmstartframe",
                    "nmstartframe=" + nmode.text("nmstartframe")
                            + " is past the last frame for normal modes; it counts within the frames that are scored");
        }
        return new FrameRange(first, last, (long) (nmode.real("nminterval") * (double) scored.stride()));
    }
}
