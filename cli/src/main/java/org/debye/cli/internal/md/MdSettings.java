package org.debye.cli.internal.md;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.debye.cli.internal.dialect.Igb;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.Coordinates;
import org.debye.core.Element;
import org.debye.core.Energies;
import org.debye.core.Forces;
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

/** What the &amp;cntrl group asks for, in physical terms. {@code solvent} is empty for vacuum. */
record MdSettings(
        ForceField forceField,
        Optional<GeneralizedBorn> solvent,
        SurfaceArea area,
        double surfaceTension,
        double cutoff) {
    private static final Map<String, Element> ELEMENTS =
            Map.of("h", Element.H, "c", Element.C, "n", Element.N, "o", Element.O, "s", Element.S, "p", Element.P);

    static MdSettings of(Values cntrl) {
        int igb = cntrl.integer("igb");
        if (cntrl.real("ntb", igb > 0 ? 0 : 1) != 0) {
            throw cntrl.error(
                    "ntb",
                    (cntrl.has("ntb") ? "ntb=" + cntrl.integer("ntb") : "igb=0 without ntb=0")
                            + " asks for a periodic box, which Debye does not have; set ntb=0, and igb for a solvent");
        }
        if (cntrl.integer("imin") == 0) {
            throw cntrl.error(
                    "imin",
                    "imin=0 asks for dynamics, which this version of Debye does not have; imin=1 and imin=5 give energies");
        }
        if (cntrl.integer("maxcyc") > 1) {
            throw cntrl.error(
                    "maxcyc",
                    "maxcyc=" + cntrl.integer("maxcyc")
                            + " asks for minimisation, which this version of Debye does not have; maxcyc=1 gives the energy");
        }
        if (cntrl.integer("alpb") == 1 && !Set.of(1, 2, 5, 7).contains(igb)) {
            throw cntrl.error("alpb", "alpb=1 needs igb 1, 2, 5 or 7");
        }
        double cutoff = cntrl.real("cut", igb > 0 ? 9999 : 8);
        Optional<GeneralizedBorn> solvent =
                Igb.model(igb).map(model -> solvent(model, cntrl).withCutoff(cutoff));
        SoluteMedium medium = solvent.map(SolventModel::soluteMedium)
                .orElse(SoluteMedium.uniform(cntrl.real(igb == 0 ? "dielc" : "intdiel")));
        ForceField forceField = ForceField.in(medium)
                .withCutoff(cutoff)
                .withRigidBonds(ForceField.RigidBonds.values()[cntrl.integer("ntf") - 1]);
        SurfaceArea area = solvent.isEmpty()
                ? SurfaceArea.NONE
                : List.of(SurfaceArea.NONE, SurfaceArea.LCPO, SurfaceArea.NUMERICAL)
                        .get(cntrl.integer("gbsa"));
        return new MdSettings(
                forceField,
                solvent.map(model -> model.withSurface(area, cntrl.real("surften"), 0)),
                area,
                cntrl.real("surften"),
                cutoff);
    }

    private static GeneralizedBorn solvent(BornModel model, Values cntrl) {
        GeneralizedBorn solvent = GeneralizedBorn.of(model)
                .withSalt(cntrl.real("saltcon"))
                .withSoluteDielectric(cntrl.real("intdiel"))
                .withSolventDielectric(cntrl.real("extdiel"))
                .withDescreeningReach(cntrl.real("rgbmax"));
        solvent = cntrl.has("offset") ? solvent.withRadiusOffset(cntrl.real("offset")) : solvent;
        solvent = cntrl.has("gbneckscale") ? solvent.withNeckScale(cntrl.real("gbneckscale")) : solvent;
        solvent = cntrl.integer("alpb") == 1 ? solvent.withAlpb(cntrl.real("arad")) : solvent;
        for (Map.Entry<String, Element> element : ELEMENTS.entrySet()) {
            String suffix = "os".contains(element.getKey()) ? "os" : element.getKey();
            ElementParameters usual = ElementParameters.gbn2(element.getValue());
            List<String> names =
                    List.of("s" + element.getKey(), "gbalpha" + suffix, "gbbeta" + suffix, "gbgamma" + suffix);
            if (model == BornModel.GBN2 && names.stream().anyMatch(cntrl::has)) {
                solvent = solvent.withParameters(
                        element.getValue(),
                        new ElementParameters(
                                cntrl.real(names.get(0), usual.screening()),
                                cntrl.real(names.get(1), usual.alpha()),
                                cntrl.real(names.get(2), usual.beta()),
                                cntrl.real(names.get(3), usual.gamma())));
            }
        }
        return solvent;
    }

    /** Evaluates one structure after another, as the values of a {@link SinglePoint}. */
    Function<Coordinates, double[]> evaluator(Topology topology, Precision precision) {
        boolean forceless = area == SurfaceArea.NUMERICAL;
        Potential gas = forceField.bind(topology, precision);
        Potential withForces = solvent.map(model -> gas.plus(
                        (forceless ? model.withSurface(SurfaceArea.NONE, 0, 0) : model).bind(topology, precision)))
                .orElse(gas);
        Optional<Potential> withArea = solvent.filter(model -> forceless).map(model -> model.bind(topology, precision));
        Forces forces = new Forces(topology.atomCount());
        return positions -> {
            forces.clear();
            Energies energies = withForces.energyAndForces(positions, forces);
            return SinglePoint.of(
                            withArea.map(model -> energies.with(
                                            Term.SURFACE,
                                            model.energy(positions).get(Term.SURFACE)))
                                    .orElse(energies),
                            forces)
                    .values();
        };
    }
}
