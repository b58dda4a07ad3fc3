package org.debye.pbsa;

import static org.debye.pbsa.Examples.KIRKWOOD;
import static org.debye.pbsa.Examples.WATER;
import static org.debye.pbsa.Examples.ion;
import static org.debye.pbsa.Examples.kappa;
import static org.debye.pbsa.Examples.kirkwood;
import static org.debye.pbsa.Examples.polar;
import static org.debye.pbsa.Examples.solve;
import static org.debye.pbsa.Examples.spheres;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.debye.core.GridMap;
import org.debye.core.Precision;
import org.debye.core.Term;
import org.debye.formats.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedFormTest {
    @ParameterizedTest
    @CsvSource({"2, 1, 80, 0.5", "1.3, 2, 40, 0.5", "3, 4, 5, 0.8", "2, 20, 2, 0.4"})
    void bornIon(double radius, double inside, double outside, double spacing) {
        double exact = -332.0637 / (2 * radius) * (1 / inside - 1 / outside);
        assertEquals(
                exact,
                polar(
                        WATER.withSoluteDielectric(inside)
                                .withSolventDielectric(outside)
                                .withSpacing(spacing),
                        ion(1, radius)),
                3e-4 * Math.abs(exact));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.15, 1})
    void ionInSalt(double salt) {
        double kappa = kappa(salt, 80);
        assertEquals(
                -332.0637 / 2 * ((1 - 1 / 80.0) / 2 + kappa / (80 * (1 + 4 * kappa))),
                polar(WATER.withSalt(salt), ion(1, 2)),
                0.015);
    }

    @Test
    void potentialAroundAnIon() {
        Structure ion = ion(1, 2);
        PoissonBoltzmann model = WATER.withSalt(0.15);
        GridMap map = model.solve(
                        ion.topology(),
                        ion.positions(),
                        model.gridAround(ion.topology(), ion.positions(), 8),
                        Precision.SINGLE)
                .map(PbMap.POTENTIAL);
        double kappa = kappa(0.15, 80);
        for (double r : new double[] {4.5, 6, 9}) {
            double exact = 332.0637 * Math.exp(-kappa * (r - 4)) / (80 * (1 + 4 * kappa) * r);
            assertEquals(exact, map.at(0.11, r - 0.17, 0.23), 0.01 * exact);
        }
    }

    /** The default scheme's second-order error is so small here that a first-order one is left. */
    @ParameterizedTest
    @CsvSource({"false, 1", "true, 2"})
    void schemesConvergeAtTheirOrder(boolean immersed, int order) {
        PoissonBoltzmann model = WATER.withImmersedInterface(immersed);
        double coarse = polar(model.withSpacing(0.5), KIRKWOOD) - kirkwood(1, 80);
        double fine = polar(model.withSpacing(0.25), KIRKWOOD) - kirkwood(1, 80);
        assertEquals(0, coarse, 0.001 * Math.abs(kirkwood(1, 80)));
        assertEquals(order, Math.log(coarse / fine) / Math.log(2), 0.4, coarse + " then " + fine);
    }

    @ParameterizedTest
    @CsvSource({"1, 80, 0.5", "4, 20, 0.5", "1, 80, 0.7", "2, 80, 0.35"})
    void errorEstimateCoversKirkwood(double inside, double outside, double spacing) {
        GridError error = WATER.withSoluteDielectric(inside)
                .withSolventDielectric(outside)
                .withSpacing(spacing)
                .gridError(KIRKWOOD.topology(), KIRKWOOD.positions(), Precision.SINGLE);
        assertEquals(kirkwood(inside, outside), error.energy(), error.uncertainty());
        assertTrue(error.uncertainty() < 0.02 * Math.abs(error.energy()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.15})
    void errorEstimateCoversBorn(double salt) {
        Structure ion = ion(2, 1.7);
        double kappa = kappa(salt, 80);
        GridError error = WATER.withSalt(salt).gridError(ion.topology(), ion.positions(), Precision.SINGLE);
        assertEquals(
                -332.0637 * 2 * ((1 - 1 / 80.0) / 1.7 + kappa / (80 * (1 + 3.7 * kappa))),
                error.energy(),
                error.uncertainty());
    }

    /** The free energy is the work of charging, ∫ φ dq, which does not involve the ions' integral. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 2})
    void nonlinearEnergyIsTheWorkOfCharging(double valence) {
        PoissonBoltzmann model = WATER.withSoluteDielectric(10)
                .withNonlinearEquation(true)
                .withIons(List.of(new Ion(valence, 0.1), new Ion(-1, 0.1 * valence)));
        double work = 0;
        for (int k = 1; k <= 8; k++) {
            PbSolution solution = solve(model, ion(-k, 3));
            double potential = 2 * (solution.energies().total() - solution.ionEnergy()) / -k;
            work -= (k == 8 ? 1 : k % 2 == 1 ? 4 : 2) * potential / 3;
        }
        double energy = polar(model, ion(-8, 3));
        assertEquals(work, energy, 0.05);
        assertTrue(energy < polar(model.withNonlinearEquation(false), ion(-8, 3)) - 1);
    }

    @Test
    void ionInTheMiddleOfASlab() {
        double exact = 332.0637 / 4 * (1 / 4.0 - 1) - 332.0637 / (4 * 30) * Math.log(2 * 80 / 84.0);
        assertEquals(exact, polar(WATER.withMembrane(Membrane.slab(4, 30).centredAt(0.23)), ion(1, 2)), 0.25);
    }

    @Test
    void saltStaysOutOfTheSlab() {
        PoissonBoltzmann model = WATER.withMembrane(Membrane.slab(2, 20)).withSalt(0.5);
        Structure ion = ion(1, 2);
        GridMap ions = model.solve(
                        ion.topology(),
                        ion.positions(),
                        model.gridAround(ion.topology(), ion.positions(), 12),
                        Precision.SINGLE)
                .map(PbMap.ION_ACCESS);
        assertEquals(0, ions.at(9, 9, 9));
        assertEquals(1, ions.at(9, 9, 11));
    }

    /** A tube of atoms through the slab, too tight for lipids, with an ion in its middle. */
    @Test
    void channelsStaySolvent() {
        Structure tube = spheres(IntStream.rangeClosed(0, 16 * 11)
                .mapToObj(k -> k == 0
                        ? new double[] {0, 0, 0, 1, 1.5}
                        : new double[] {
                            7 * Math.cos(k * Math.PI / 8),
                            7 * Math.sin(k * Math.PI / 8),
                            2 * Math.floorDiv(k - 1, 16) - 10,
                            0,
                            2
                        })
                .toArray(double[][]::new));
        Membrane slab = Membrane.slab(1, 20);
        double channel = polar(WATER.withMembrane(slab.withChannels(2.7)), tube);
        assertEquals(polar(WATER.withMembrane(slab.withPore(6.5)), tube), channel, 0.1);
        assertTrue(channel < polar(WATER.withMembrane(slab), tube) - 50);
    }

    /** Hünenberger and McCammon, J. Chem. Phys. 110, 1856 (1999). */
    @ParameterizedTest
    @EnumSource(names = {"MULTIGRID", "OVER_RELAXATION"})
    void ionInAPeriodicCell(PbSolver solver) {
        double edge = 33 * 0.5;
        double outside = 10;
        double ratio = 2 / edge;
        double finiteSize = 4 * Math.PI / 3 * ratio * ratio - 16 * Math.PI * Math.PI / 45 * Math.pow(ratio, 5);
        double exact =
                -332.0637 / 2 * ((1 - 1 / outside) * (1 / 2.0 + finiteSize / edge) + 2.837297 / (outside * edge));
        assertEquals(
                exact,
                polar(WATER.withSolventDielectric(outside).withPeriodicCell(4).withSolver(solver), ion(1, 2)),
                0.1);
    }

    @Test
    void nonpolarTermsOfOneSphere() {
        Structure ion = ion(1, 2);
        assertEquals(
                0.005 * 4 * Math.PI * 3.4 * 3.4 + 1,
                solve(WATER.withNonpolar(Nonpolar.area(0.005, 1)), ion)
                        .energies()
                        .get(Term.CAVITY),
                1e-9);
        assertEquals(
                4 * Math.PI / 3 * 125,
                solve(WATER.withNonpolar(Nonpolar.area(1, 0).withCavityVolume(3)), ion)
                        .energies()
                        .get(Term.CAVITY),
                3);
        assertEquals(4 * Math.PI * 25, solve(WATER, ion(1, 5)).surfaceArea(), 2);
    }
}
