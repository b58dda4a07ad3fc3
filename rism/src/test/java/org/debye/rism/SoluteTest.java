package org.debye.rism;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.Listener;
import org.debye.core.Precision;
import org.debye.core.Residue;
import org.debye.core.Topology;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.terms.LennardJones;
import org.debye.rism.internal.iteration.PlainIterate;
import org.debye.rism.solvent.BuiltInSolvent;
import org.debye.rism.solvent.Closure;
import org.debye.rism.solvent.Liquid;
import org.debye.rism.solvent.LiquidSolution;
import org.debye.rism.solvent.LiquidThermodynamics;
import org.debye.rism.solvent.Molecule;
import org.debye.rism.solvent.Site;
import org.junit.jupiter.api.Test;

class SoluteTest {
    /** A solute that is one of the liquid's own atoms must have the structure and free energy that 1D-RISM gives it. */
    @Test
    void anAtomOfTheLiquidFeelsAtHome() {
        // A shallow well, since the box cuts off its tail.
        Molecule argon = new Molecule("Ar", List.of(new Site("Ar", 1, 40, 0, 0.01, 1.91)), new double[3]);
        LiquidSolution bulk = Liquid.at(300)
                .withSpecies(argon, 20)
                .withClosure(Closure.KH)
                .withGrid(2048, 0.025)
                .solve(Listener.SILENT);
        Rism model = Rism.in(bulk.susceptibility()).withBox(Box.around(16, 0.4)).withCutoff(Double.POSITIVE_INFINITY);
        RismSolution solution = Examples.solve(model, Examples.atom(0, 0.01, 1.91), Examples.ORIGIN);
        assertEquals(
                bulk.thermodynamics().chemicalPotential(LiquidThermodynamics.Form.PETTITT_ROSSKY, 0),
                Examples.freeEnergy(solution),
                0.01);
        assertEquals(bulk.thermodynamics().volume(0), solution.thermodynamics().volume(), 0.3);
        assertEquals(
                bulk.correlation(LiquidSolution.Correlation.DISTRIBUTION, 0, 0)[160],
                solution.map(RismSolution.SiteMap.DISTRIBUTION, 0).at(4, 0, 0),
                2e-3);
    }

    @Test
    void saltScreensAnIonWholly() {
        RismSolution solution = Examples.solve(
                Examples.small(Examples.BRINE).withBox(Box.around(14, 0.5)),
                Examples.atom(1, 0.35, 1.2),
                Examples.ORIGIN);
        assertEquals(-1, solution.thermodynamics().total(Thermodynamics.Share.EXCESS_CHARGE), 5e-3);
    }

    @Test
    void forcesAreTheGradient() {
        Rism model = Examples.small(Examples.WATER)
                .withBox(Box.fixed(new int[] {48, 48, 48}, new double[] {24, 24, 24})
                        .withCentre(Box.Centre.MASS, true))
                .withZeroNetForce(false)
                .withClosures(List.of(Closure.KH), List.of(1e-8));
        RismSolver solver = model.solver(Examples.ALANINE, Precision.DOUBLE, 2);
        double[] forces = solver.solve(Examples.POSITIONS).forces().array();
        double[] direction = new Random(2).doubles(forces.length, -1, 1).toArray();
        double step = 1e-3;
        DoubleUnaryOperator energy = distance -> {
            Coordinates moved = Examples.POSITIONS.copy();
            PlainIterate.addScaled(moved.array(), distance, direction);
            return solver.energy(moved).total();
        };
        assertEquals(
                (energy.applyAsDouble(-step) - energy.applyAsDouble(step)) / (2 * step),
                PlainIterate.dot(forces, direction),
                0.01);
    }

    @Test
    void placeAndAtomOrderDoNotMatter() {
        Rism model = Examples.small(Examples.WATER);
        double expected = Examples.freeEnergy(Examples.solve(model, Examples.ALANINE, Examples.POSITIONS));
        Coordinates moved = Examples.POSITIONS.copy();
        Arrays.setAll(moved.array(), k -> moved.array()[k] + 1000.123 * (k % 3 - 0.7));
        assertEquals(expected, Examples.freeEnergy(Examples.solve(model, Examples.ALANINE, moved)), 1e-3);

        int count = Examples.ALANINE.atomCount();
        int[] reversed = IntStream.range(0, count).map(k -> count - 1 - k).toArray();
        LennardJones table = Examples.ALANINE.interactions().lennardJones();
        Topology backwards = new Topology(
                "reversed",
                Arrays.stream(reversed)
                        .mapToObj(Examples.ALANINE::atom)
                        .map(atom -> new Atom("X", "X", atom.element(), atom.mass(), atom.charge(), 1, 1, 0))
                        .toList(),
                List.of(new Residue("X", "", "1")),
                "",
                null,
                new Interactions(
                        Interactions.Family.AMBER,
                        Map.of(),
                        List.of(),
                        new LennardJones(
                                Arrays.stream(reversed)
                                        .map(atom -> table.types()[atom])
                                        .toArray(),
                                table.typeCount(),
                                table.a(),
                                table.b())));
        assertEquals(
                expected,
                Examples.freeEnergy(Examples.solve(model, backwards, Examples.POSITIONS.select(reversed))),
                1e-3);
    }

    @Test
    void entropyIsTheSlopeInTemperature() {
        Molecule water = BuiltInSolvent.of(BuiltInSolvent.Kind.SPCE)
                .liquid(Closure.KH)
                .molecules()
                .get(0);
        DoubleFunction<Thermodynamics> at = temperature -> Examples.solve(
                        Examples.small(Examples.solved(Liquid.at(temperature)
                                        .withSpecies(water, 55.296)
                                        .withDielectric(78.497, 0.5)
                                        .withGrid(4096, 0.025)))
                                .withEntropy(true),
                        Examples.atom(-1, 0.1, 2.4),
                        Examples.ORIGIN)
                .thermodynamics();
        Thermodynamics middle = at.apply(298);
        Thermodynamics colder = at.apply(294);
        Thermodynamics warmer = at.apply(302);
        for (Functional functional : List.of(Functional.CLOSURE, Functional.PC_PLUS)) {
            assertEquals(
                    298 * (warmer.freeEnergy(functional) - colder.freeEnergy(functional)) / 8,
                    middle.freeEnergy(functional) - middle.energy(functional),
                    0.03);
        }
    }

    /** The grid is large enough for the coarse start, which the plain path lacks. */
    @Test
    void startsDoNotChangeTheAnswer() {
        Rism model = Rism.in(Examples.WATER).withBox(Box.fixed(new int[] {80, 84, 80}, new double[] {24, 25.2, 24}));
        RismSolver solver = model.solver(Examples.ALANINE, Precision.SINGLE, 2);
        Coordinates moved = Examples.POSITIONS.copy();
        moved.array()[0] += 0.02;
        RismSolution first = solver.solve(moved);
        RismSolution warm = solver.solve(Examples.POSITIONS);
        assertTrue(warm.iterations() < first.iterations());
        assertEquals(
                Examples.freeEnergy(Examples.solve(model, Examples.ALANINE, Examples.POSITIONS)),
                Examples.freeEnergy(warm),
                1e-3);
    }

    @Test
    void remediesReachTheSameAnswer() {
        Rism model = Examples.small(Examples.WATER).withClosures(List.of(Closure.pse(2)), List.of(1e-5));
        Topology ion = Examples.atom(2, 0.5, 1.4);
        RismSolution reckless = Examples.solve(model.withIteration(1.6, 2, 10, 20_000), ion, Examples.ORIGIN);
        assertFalse(reckless.remedies().isEmpty());
        assertEquals(
                Examples.freeEnergy(Examples.solve(model, ion, Examples.ORIGIN)), Examples.freeEnergy(reckless), 0.01);
    }

    @Test
    void sitesLieInTheFirstShell() {
        List<Peak> peaks = Examples.solve(
                        Examples.small(Examples.WATER).withBox(Box.around(6, 0.25)),
                        Examples.atom(1, 0.3526, 1.212),
                        Examples.ORIGIN)
                .peaks(0);
        // Water's oxygens stand about 2.4 Å from a sodium ion.
        for (Peak peak : peaks.subList(0, 3)) {
            assertEquals(2.4, Math.sqrt(peak.x() * peak.x() + peak.y() * peak.y() + peak.z() * peak.z()), 0.2);
        }
    }
}
