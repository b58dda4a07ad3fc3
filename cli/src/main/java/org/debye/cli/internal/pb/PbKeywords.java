package org.debye.cli.internal.pb;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.pbsa.DielectricSurface;
import org.debye.pbsa.Nonpolar;
import org.debye.pbsa.PbRadii;
import org.debye.pbsa.PoissonBoltzmann;
import org.jspecify.annotations.Nullable;

/** The keywords that mean the same in the &amp;pb groups of pbsa, sander and MMPBSA.py. */
public final class PbKeywords {
    private static final double COARSEST = 2;

    private PbKeywords() {}

    /** The surface, the equation and the boundary. */
    public static PoissonBoltzmann model(Values pb, int ipb, double probe) {
        PoissonBoltzmann model = PoissonBoltzmann.water()
                .withSurface(DielectricSurface.values()[pb.integer("sasopt")], probe)
                .withIonRadius(pb.real("iprob"))
                .withNonlinearEquation(pb.integer("npbopt") == 1)
                .withImmersedInterface(ipb >= 4);
        if (pb.integer("sasopt") == 2 && probe < 0.1) {
            throw pb.error("sasopt", "the density surface (sasopt=2) needs a probe radius above 0.1");
        }
        return pb.integer("bcopt") == 10 ? model.withPeriodicCell(pb.real("fillratio")) : model;
    }

    /** With inp=1, values that are still at their inp=2 defaults are replaced, by a slope and offset that differ between programs. */
    public static Nonpolar nonpolar(Values pb, int inp, double areaSlope, double areaOffset) {
        double slope = pb.real("cavity_surften");
        double offset = pb.real("cavity_offset");
        double probe = pb.real("sprob");
        if (inp == 0) {
            return Nonpolar.NONE;
        }
        if (pb.real("maxsph") < 16 || pb.real("maxsph") > 100_000) {
            throw pb.error("maxsph", "maxsph must be from 16 to 100000");
        }
        if (inp == 1) {
            return Nonpolar.area(
                            pb.isDefault("cavity_surften") ? areaSlope : slope,
                            pb.isDefault("cavity_offset") ? areaOffset : offset)
                    .withProbe(pb.isDefault("sprob") ? 1.4 : probe)
                    .withDots(pb.integer("maxsph"));
        }
        Nonpolar model = Nonpolar.cavityAndDispersion()
                .withCavity(slope, offset)
                .withProbe(probe)
                .withDots(pb.integer("maxsph"))
                .withMinimumRadii(pb.integer("use_rmin") == 1)
                .withDispersion(Nonpolar.Split.values()[pb.integer("decompopt") - 1], pb.real("rhow_effect"));
        return pb.integer("use_sav") == 1 ? model.withCavityVolume(pb.real("vprob")) : model.withCavityArea();
    }

    /** {@code chosen} says that the user has named a set of radii, which a default must not override. */
    public static PbRadii radii(Values pb, Topology solute, boolean chosen, Listener listener) {
        if (pb.integer("radiopt") == 0 || !solute.hasForceField()) {
            return PbRadii.TOPOLOGY;
        }
        boolean foreign = !PbRadii.suitTypesOf(solute);
        if (foreign && pb.has("radiopt")) {
            throw pb.error(
                    "radiopt",
                    "radiopt=1 goes by Amber's atom types, which " + solute.source() + " does not have; use radiopt=0");
        }
        if (foreign && !chosen) {
            listener.note(solute.source() + " does not have Amber's atom types, so radiopt=0 is the default");
        }
        if (chosen && pb.has("radiopt")) {
            listener.warning(
                    "radiopt=1 takes radii by atom type, so Poisson-Boltzmann does not use the set that was chosen");
        }
        return foreign || (chosen && !pb.has("radiopt")) ? PbRadii.TOPOLOGY : PbRadii.TAN_LUO;
    }

    public static String describe(PbRadii radii, Topology solute) {
        return switch (solute.hasForceField() ? radii : PbRadii.TOPOLOGY) {
            case TAN_LUO -> "Tan-Luo";
            case DISPLAY -> "PyMOL's";
            case TOPOLOGY -> solute.hasForceField() ? ShortForm.describeRadii(solute) : "the file's";
        };
    }

    /** The spacing of {@code --spacing}, or else of the input file. One that could step over the largest atom is refused. */
    public static double spacing(@Nullable String typed, double fromFile, PbRadii radii, Topology solute) {
        double spacing = ShortForm.positive("--spacing", typed, fromFile);
        if (spacing > COARSEST
                && spacing > Arrays.stream(radii.of(solute)).max().orElse(0)) {
            throw new InputException("a grid spacing of " + Numbers.plain(spacing)
                    + " Å is too coarse for atoms; the usual one is 0.5 Å, and the limit is "
                    + Numbers.plain(COARSEST));
        }
        return spacing;
    }

    /** Whether bcopt asks for the peer's singularity-free form, which also turns cutoffs off. */
    public static boolean isSingularityFree(Values pb) {
        return Set.of(6, 8, 9).contains(pb.integer("bcopt"));
    }

    public static void noteHints(List<String> hints, Listener listener) {
        if (!hints.isEmpty()) {
            listener.note("not needed, since Debye sizes its own grid and converges every solve: "
                    + String.join(", ", hints));
        }
    }
}
