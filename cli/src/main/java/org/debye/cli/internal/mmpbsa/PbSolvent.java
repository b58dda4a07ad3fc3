package org.debye.cli.internal.mmpbsa;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.dialect.Values;
import org.debye.cli.internal.pb.PairCutoffs;
import org.debye.cli.internal.pb.PbKeywords;
import org.debye.core.Coordinates;
import org.debye.core.Element;
import org.debye.core.FrameReader;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Precision;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.Trajectories;
import org.debye.pbsa.Membrane;
import org.debye.pbsa.Nonpolar;
import org.debye.pbsa.PbRadii;
import org.debye.pbsa.PoissonBoltzmann;
import org.debye.trajectory.FrameRange;
import org.debye.trajectory.Stripping;

/** Turns MMPBSA.py's &amp;pb group into a solvent model. */
record PbSolvent(MmpbsaOptions options, InputFile input, ScoredSystem system, FrameRange frames, Listener listener) {
    /** Å. The phosphorus layers of any bilayer are farther apart. */
    private static final double THINNEST_BILAYER = 15;

    /** kcal/(mol Å²). */
    private static final double AREA_TENSION = 0.005;

    NamedSolvent make(double salt, double inside) {
        Values pb = input.group("pb");
        Topology complex = system.binding().complex();
        boolean apbs = pb.integer("sander_apbs") == 1;
        if (apbs) {
            listener.note("sander_apbs=1 runs Debye's own solver, with radiopt=0 and inp=1");
        }
        PbKeywords.noteHints(pb.hints(), listener);
        PbRadii radii = apbs
                ? PbRadii.TOPOLOGY
                : PbKeywords.radii(
                        pb,
                        complex,
                        options.radii != null || input.group("general").has("PBRadii"),
                        listener);
        int inp = apbs ? 1 : pb.integer("inp");
        double spacing = PbKeywords.spacing(options.spacing, 1 / pb.real("scale"), radii, complex);
        PoissonBoltzmann model = PbKeywords.model(pb, pb.integer("ipb"), pb.real("prbrad"))
                .withSoluteDielectric(inside)
                .withSolventDielectric(pb.real("exdi"))
                .withSalt(salt)
                .withSpacing(spacing)
                .withRadii(radii)
                .withNonpolar(PbKeywords.nonpolar(pb, inp, AREA_TENSION, 0));
        if (pb.integer("memopt") == 1) {
            model = model.withMembrane(membrane(pb));
        }
        boolean nonlinear = pb.integer("npbopt") == 1;
        boolean total = nonlinear || pb.integer("eneopt") == 1;
        if (total) {
            listener.note("EEL and EPB are listed apart; with these settings MMPBSA.py lists their sum as EEL");
        }
        PairCutoffs cutoffs = PbKeywords.isSingularityFree(pb)
                ? PairCutoffs.NONE
                : PairCutoffs.of(pb, total ? "" : "cutnb", listener);
        return new NamedSolvent(
                "pb",
                "POISSON BOLTZMANN",
                "MM-PBSA, " + (nonlinear ? "nonlinear, " : "") + (pb.integer("memopt") == 1 ? "membrane, " : "")
                        + Numbers.fixed(spacing, 2) + " Å grid, inp=" + inp + ", " + ShortForm.describeSalt(salt) + ", "
                        + PbKeywords.describe(radii, complex) + " radii",
                cutoffs.equals(PairCutoffs.NONE) ? model : new TruncatedSolvent(model, cutoffs));
    }

    /** The change of inp=1's default term on binding, in one frame. */
    static double areaTerm(ScoredSystem system, long frame, Precision precision) {
        Coordinates positions = system.firstPositions(new FrameRange(frame, frame, 1));
        return PoissonBoltzmann.water()
                .withSolventDielectric(1)
                .withNonpolar(Nonpolar.area(AREA_TENSION, 0))
                .bind(system.binding().partners().orElseThrow(), precision)
                .energies(positions)
                .difference()
                .total();
    }

    private Membrane membrane(Values pb) {
        if (options.hasOwnTrajectories()) {
            throw pb.error("memopt", "a membrane has its place only in the complex's frames; leave out -yr and -yl");
        }
        double centre = number(pb, "mctrdz");
        double thickness = number(pb, "mthick");
        if (thickness <= 0) {
            throw pb.error("mthick", "mthick must be above 0, not " + pb.text("mthick"));
        }
        boolean follows = false;
        if (Double.isNaN(centre) || Double.isNaN(thickness)) {
            double[] leaflets = leaflets(pb, Double.isNaN(centre) ? "mctrdz" : "mthick");
            thickness = Double.isNaN(thickness) ? leaflets[2] - leaflets[1] : thickness;
            centre = Double.isNaN(centre) ? leaflets[0] : centre;
        }
        double[] xyz = system.firstPositions(frames).array();
        DoubleSummaryStatistics heights = IntStream.range(0, xyz.length / 3)
                .mapToDouble(atom -> xyz[3 * atom + 2])
                .summaryStatistics();
        if (heights.getMin() > centre + thickness / 2 || heights.getMax() < centre - thickness / 2) {
            follows = number(pb, "mctrdz") == 0;
            if (!follows) {
                listener.warning("the membrane around z = " + Numbers.fixed(centre, 1)
                        + " does not meet the complex, which spans z = " + Numbers.fixed(heights.getMin(), 1) + " to "
                        + Numbers.fixed(heights.getMax(), 1) + " in the first frame");
            }
        }
        listener.note("the membrane is " + Numbers.fixed(thickness, 1) + " Å thick and centred "
                + (follows
                        ? "on the complex in each frame, since a slab at z = 0 would miss it"
                        : "at z = " + Numbers.fixed(centre, 2)));
        Membrane slab = Membrane.slab(pb.real("emem"), thickness);
        slab = follows ? slab.centredOnSolute(0) : slab.centredAt(centre);
        return pb.integer("poretype") == 1 ? slab.withChannels(pb.real("mprob")) : slab;
    }

    /** NaN for "automatic". */
    private static double number(Values pb, String name) {
        if (Double.isNaN(pb.real(name)) && !pb.text(name).equalsIgnoreCase("automatic")) {
            throw pb.error(name, name + " must be a number or automatic, not " + Words.quote(pb.text(name)));
        }
        return pb.real(name);
    }

    /** The mean z of the phosphorus atoms that are stripped from the first frame, then of those below and above that. */
    private double[] leaflets(Values pb, String name) {
        Topology whole = system.stripping()
                .map(Stripping::solvated)
                .orElseThrow(() -> pb.error(
                        name, name + "=automatic needs the lipids; give their topology with -sp, or give a number"));
        BitSet kept = new BitSet();
        Arrays.stream(system.stripping().orElseThrow().kept()).forEach(kept::set);
        double[] xyz;
        try (FrameReader reader = Trajectories.open(options.trajectoryFiles()).read(whole, Listener.SILENT)) {
            long skipped = 1;
            while (skipped < frames.first() && reader.skip()) {
                skipped++;
            }
            xyz = Optional.ofNullable(reader.next())
                    .orElseThrow(() -> new InputException("the trajectory has no frame " + frames.first()))
                    .positions()
                    .array();
        }
        double[] heights = IntStream.range(0, whole.atomCount())
                .filter(atom -> !kept.get(atom) && whole.atom(atom).element().equals(Element.P))
                .mapToDouble(atom -> xyz[3 * atom + 2])
                .toArray();
        double middle = Arrays.stream(heights).average().orElse(Double.NaN);
        double lower = Arrays.stream(heights).filter(z -> z < middle).average().orElse(Double.NaN);
        double upper = Arrays.stream(heights).filter(z -> z > middle).average().orElse(Double.NaN);
        if (!(upper - lower > THINNEST_BILAYER)) {
            throw pb.error(
                    name,
                    name
                            + "=automatic finds no two layers of lipid phosphorus among the stripped atoms; give a number");
        }
        return new double[] {middle, lower, upper};
    }
}
