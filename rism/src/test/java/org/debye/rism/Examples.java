package org.debye.rism;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.Element;
import org.debye.core.Listener;
import org.debye.core.Precision;
import org.debye.core.Residue;
import org.debye.core.Topology;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.terms.LennardJones;
import org.debye.formats.Topologies;
import org.debye.formats.Trajectories;
import org.debye.rism.solvent.BuiltInSolvent;
import org.debye.rism.solvent.Closure;
import org.debye.rism.solvent.Liquid;
import org.debye.rism.solvent.Susceptibility;

/** Solutes and solvents for the tests. */
final class Examples {
    private static final Path DATA = Path.of(System.getProperty("debye.root"), "data");
    static final Topology ALANINE = Topologies.read(DATA.resolve("alanine-dipeptide/ala.prmtop"));
    static final Coordinates POSITIONS = Trajectories.firstFrame(DATA.resolve("alanine-dipeptide/ala.rst7"), ALANINE);
    static final Coordinates ORIGIN = Coordinates.wrap(0, 0, 0);
    private static final BuiltInSolvent SPCE = BuiltInSolvent.of(BuiltInSolvent.Kind.SPCE);
    static final Susceptibility WATER = solved(SPCE.liquid(Closure.KH));
    static final Susceptibility BRINE =
            solved(SPCE.withSalt(BuiltInSolvent.Salt.NACL, 1).liquid(Closure.KH));

    private Examples() {}

    static Susceptibility solved(Liquid liquid) {
        return liquid.solve(Listener.SILENT).susceptibility();
    }

    static Topology atom(double charge, double depth, double radius) {
        double sixth = Math.pow(2 * radius, 6);
        LennardJones table =
                new LennardJones(new int[1], 1, new double[] {depth * sixth * sixth}, new double[] {2 * depth * sixth});
        return new Topology(
                "atom",
                List.of(new Atom("X", "X", Element.C, 12, charge, radius, 1, 0)),
                List.of(new Residue("X", "", "1")),
                "",
                null,
                new Interactions(Interactions.Family.AMBER, Map.of(), List.of(), table));
    }

    static Rism small(Susceptibility solvent) {
        return Rism.in(solvent).withBox(Box.around(6, 0.5)).withCutoff(Double.POSITIVE_INFINITY);
    }

    static RismSolution solve(Rism model, Topology solute, Coordinates positions) {
        return model.solver(solute, Precision.SINGLE, 2).solve(positions);
    }

    static double freeEnergy(RismSolution solution) {
        return solution.thermodynamics().freeEnergy(Functional.CLOSURE);
    }
}
