package org.debye.cli.internal.md;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.debye.cli.internal.dialect.Igb;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.dialect.Values;
import org.debye.cli.internal.pb.PbGroup;
import org.debye.cli.internal.pb.PbKeywords;
import org.debye.core.Coordinates;
import org.debye.core.Element;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Listener;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.SoluteMedium;
import org.debye.core.SolventModel;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.forcefield.ForceField;
import org.debye.gb.BornModel;
import org.debye.gb.ElementParameters;
import org.debye.gb.GeneralizedBorn;
import org.debye.gb.SurfaceArea;
import org.debye.pbsa.PbRadii;

/** The force field and the solvent that an input file asks for. */
final class EnergyModel {
    private static final Map<String, Element> ELEMENTS =
            Map.of("h", Element.H, "c", Element.C, "n", Element.N, "o", Element.O, "s", Element.S, "p", Element.P);
    /** Å. People write this or more to mean no cutoff. */
    private static final double NO_CUTOFF = 99;

    private final Values cntrl;
    private final Topology topology;
    private final double cutoff;
    private final Optional<GeneralizedBorn> born;
    private final Optional<SolventModel> solvent;
    private final Optional<RismSteps> rism;
    private final boolean dynamics;
    private final ForceField forceField;
    private boolean foldsPolarEnergy;

    EnergyModel(
            InputFile mdin,
            Control control,
            Topology topology,
            boolean radiiChosen,
            Optional<RismSteps> rism,
            Listener listener) {
        this.topology = topology;
        this.rism = rism;
        dynamics = control.isDynamics();
        cntrl = control.cntrl();
        int igb = cntrl.integer("igb");
        PbGroup pb = new PbGroup(cntrl, mdin.group("pb"));
        if (cntrl.integer("alpb") == 1 && !Set.of(1, 2, 5, 7).contains(igb)) {
            throw cntrl.error("alpb", "alpb=1 needs igb 1, 2, 5 or 7");
        }
        if (pb.isPolar() && igb != 0 && igb != 10) {
            throw cntrl.error("ipb", "ipb and igb=" + igb + " ask for two solvents; leave one out");
        }
        if (cntrl.integer("gbsa") == 2 && control.moves()) {
            throw cntrl.error("gbsa", "the numerical area of gbsa=2 has no forces; use gbsa=1");
        }
        cutoff = pb.isPolar() ? Double.POSITIVE_INFINITY : cntrl.real("cut", igb > 0 ? 9999 : 8);
        born = Igb.model(igb).map(model -> generalizedBorn(model).withCutoff(cutoff));
        solvent = pb.isPolar()
                ? Optional.of(poissonBoltzmann(pb, control.moves(), radiiChosen, listener))
                : born.<SolventModel>map(model -> model).or(() -> rism.map(RismSteps::model));
        forceField = ForceField.in(solvent.map(SolventModel::soluteMedium)
                        .orElse(SoluteMedium.uniform(cntrl.real(igb == 0 ? "dielc" : "intdiel"))))
                .withCutoff(cutoff)
                .withRigidBonds(control.rigidBonds("ntf"));
        solvent.ifPresent(model -> model.warnings(topology).forEach(listener::warning));
    }

    private GeneralizedBorn generalizedBorn(BornModel model) {
        GeneralizedBorn made = GeneralizedBorn.of(model)
                .withSalt(cntrl.real("saltcon"))
                .withSoluteDielectric(cntrl.real("intdiel"))
                .withSolventDielectric(cntrl.real("extdiel"))
                .withDescreeningReach(cntrl.real("rgbmax"))
                .withSurface(
                        List.of(SurfaceArea.NONE, SurfaceArea.LCPO, SurfaceArea.NUMERICAL)
                                .get(cntrl.integer("gbsa")),
                        cntrl.real("surften"),
                        0);
        made = cntrl.has("offset") ? made.withRadiusOffset(cntrl.real("offset")) : made;
        made = cntrl.has("gbneckscale") ? made.withNeckScale(cntrl.real("gbneckscale")) : made;
        made = cntrl.integer("alpb") == 1 ? made.withAlpb(cntrl.real("arad")) : made;
        for (Map.Entry<String, Element> element : ELEMENTS.entrySet()) {
            String suffix = "os".contains(element.getKey()) ? "os" : element.getKey();
            ElementParameters usual = ElementParameters.gbn2(element.getValue());
            List<String> names =
                    List.of("s" + element.getKey(), "gbalpha" + suffix, "gbbeta" + suffix, "gbgamma" + suffix);
            if (model == BornModel.GBN2 && names.stream().anyMatch(cntrl::has)) {
                made = made.withParameters(
                        element.getValue(),
                        new ElementParameters(
                                cntrl.real(names.get(0), usual.screening()), cntrl.real(names.get(1), usual.alpha()),
                                cntrl.real(names.get(2), usual.beta()), cntrl.real(names.get(3), usual.gamma())));
            }
        }
        return made;
    }

    /** Where atoms move, the defaults are space=0.25 and bcopt=6. */
    private SolventModel poissonBoltzmann(PbGroup group, boolean moves, boolean radiiChosen, Listener listener) {
        Values pb = group.pb();
        for (String name : List.of("phiout", "outlvlset", "outmlvlset")) {
            if (pb.integer(name) != 0) {
                throw pb.error(name, name + " asks for a map, which debye pbsa writes and debye md does not");
            }
        }
        if (cntrl.real("saltcon") > 0) {
            throw cntrl.error(
                    "saltcon", "saltcon is for generalized Born; Poisson-Boltzmann takes istrng in &pb, in mmol/L");
        }
        boolean singularityFree = group.isSingularityFree() || (moves && !pb.has("bcopt"));
        if (!singularityFree && pb.real("cutnb") > 0 && pb.real("cutnb") < NO_CUTOFF) {
            throw pb.error("cutnb", "debye md takes every pair, which costs little beside the solve; set cutnb=0");
        }
        foldsPolarEnergy = group.asksForTotal() && !singularityFree;
        group.noteHints(false, listener);
        PbRadii radii = PbKeywords.radii(pb, topology, radiiChosen, listener);
        return group.model(group.salt(listener))
                .withRadii(radii)
                .withSpacing(PbKeywords.spacing(null, pb.real("space", moves ? 0.25 : 0.5), radii, topology))
                .withNonpolar(group.nonpolar(group.inp()));
    }

    /** Empty for vacuum. */
    Optional<SolventModel> solvent() {
        return solvent;
    }

    Optional<GeneralizedBorn> born() {
        return born;
    }

    boolean isPoissonBoltzmann() {
        return solvent.isPresent() && born.isEmpty() && rism.isEmpty();
    }

    Optional<RismSteps> rism() {
        return rism;
    }

    /** Whether the solvent is solved on a grid, which is always worth the vector path. */
    boolean hasGrid() {
        return solvent.isPresent() && born.isEmpty();
    }

    /** Steps between the solvent's impulses. */
    int slowInterval() {
        return solvent.isEmpty()
                ? 1
                : Math.max(
                        cntrl.integer("nrespa"), rism.map(RismSteps::interval).orElse(1));
    }

    /** With every solution exact and owing nothing to another potential's. There must be a solvent. */
    Potential ownSolvation(Precision precision) {
        return solvent.orElseThrow().bindForSteps(topology, precision, 1);
    }

    /** There must be a solvent. */
    Potential solvation(Precision precision, int threads) {
        return rism.map(steps -> steps.potential(precision, threads, dynamics))
                .orElseGet(() -> solvent.orElseThrow().bindForSteps(topology, precision, threads));
    }

    /** Å. */
    double cutoff() {
        return cutoff;
    }

    /** The energies as the log gives them. */
    Energies asPrinted(Energies energies) {
        return foldsPolarEnergy
                ? energies.with(Term.COULOMB, energies.get(Term.COULOMB) + energies.get(Term.POISSON_BOLTZMANN))
                        .with(Term.POISSON_BOLTZMANN, 0)
                : energies;
    }

    Potential gasPhase(Precision precision, int threads) {
        return forceField.bind(topology, precision, threads);
    }

    Potential whole(Precision precision, int threads) {
        Potential gas = gasPhase(precision, threads);
        if (born.isPresent() && cntrl.integer("gbsa") == 2) {
            return withForcelessArea(
                    gas.plus(born.get().withSurface(SurfaceArea.NONE, 0, 0).bind(topology, precision)),
                    born.get().bind(topology, precision));
        }
        return solvent.isPresent() ? gas.plus(solvation(precision, threads)) : gas;
    }

    private static Potential withForcelessArea(Potential rest, Potential withArea) {
        return new Potential() {
            @Override
            public Energies energy(Coordinates positions) {
                return rest.energy(positions)
                        .with(Term.SURFACE, withArea.energy(positions).get(Term.SURFACE));
            }

            @Override
            public Energies energyAndForces(Coordinates positions, Forces forces) {
                return rest.energyAndForces(positions, forces)
                        .with(Term.SURFACE, withArea.energy(positions).get(Term.SURFACE));
            }
        };
    }
}
