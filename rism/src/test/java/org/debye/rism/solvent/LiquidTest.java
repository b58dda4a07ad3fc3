package org.debye.rism.solvent;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.debye.core.Listener;
import org.debye.rism.internal.iteration.PlainIterate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiquidTest {
    private static final Molecule WATER = BuiltInSolvent.molecule("cSPCE");

    private static Liquid water(double temperature) {
        return Liquid.at(temperature)
                .withSpecies(WATER, 55.296)
                .withDielectric(78.497, 0.5)
                .withClosure(Closure.KH)
                .withGrid(4096, 0.025);
    }

    /** Amber's rism1d gives this compressibility, in Å³. */
    @Test
    void waterIsAmbers() {
        assertEquals(
                1.948364,
                water(298).solve(Listener.SILENT).susceptibility().bulk().compressibility(),
                2e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hnc", "py"})
    void aThinGasFollowsBoltzmann(String closure) {
        Molecule argon = new Molecule("Ar", List.of(new Site("Ar", 1, 40, 0, 0.238, 1.91)), new double[3]);
        double[] g = Liquid.at(200)
                .withSpecies(argon, 1e-5)
                .withClosure(Closure.parse(closure, 1))
                .withGrid(1000, 0.02)
                .solve(Listener.SILENT)
                .correlation(LiquidSolution.Correlation.DISTRIBUTION, 0, 0);
        for (int i = 150; i < 400; i += 10) {
            double sixth = Math.pow(3.82 / (0.02 * i), 6);
            assertEquals(Math.exp(-0.238 * sixth * (sixth - 2) / (0.0019872 * 200)), g[i], 1e-4);
        }
    }

    @Test
    void derivativesAreSlopes() {
        DoubleFunction<double[]> g = temperature ->
                water(temperature).solve(Listener.SILENT).correlation(LiquidSolution.Correlation.DISTRIBUTION, 0, 1);
        double[] slopes = g.apply(298.05);
        PlainIterate.addScaled(slopes, -1, g.apply(297.95));
        double[] derivative =
                water(298).solve(Listener.SILENT).correlation(LiquidSolution.Correlation.DISTRIBUTION_DERIVATIVE, 0, 1);
        assertArrayEquals(
                Arrays.stream(slopes).map(change -> change * 298 / 0.1).toArray(), derivative, 2e-3);
    }

    @Test
    void eachIonIsScreenedWholly() {
        LiquidSolution brine = BuiltInSolvent.of(BuiltInSolvent.Kind.TIP3P)
                .withSalt(BuiltInSolvent.Salt.KCL, 0.5)
                .liquid(Closure.pse(2))
                .solve(Listener.SILENT);
        List<Susceptibility.Component> sites = brine.susceptibility().components();
        for (int ion = 2; ion < 4; ion++) {
            double around = 0;
            for (int site = 0; site < 4; site++) {
                around += sites.get(site).density()
                        * sites.get(site).site().charge()
                        * brine.correlation(LiquidSolution.Correlation.TOTAL_WAVES, ion, site)[0];
            }
            assertEquals(-sites.get(ion).site().charge(), around, 1e-3);
        }
    }

    @Test
    void eliminationPivots() {
        Random random = new Random(4);
        Matrices matrix = new Matrices(3, 3);
        Matrices solution = new Matrices(3, 1);
        for (int k = 1; k < 9; k++) {
            matrix.at[k / 3][k % 3] = random.doubles(Matrices.BLOCK, -1, 1).toArray();
        }
        for (int k = 0; k < 3; k++) {
            solution.at[k][0] = random.doubles(Matrices.BLOCK).toArray();
        }
        Matrices sides = new Matrices(3, 1);
        sides.setProduct(matrix, solution);
        matrix.solve(sides);
        for (int k = 0; k < 3; k++) {
            assertArrayEquals(solution.at[k][0], sides.at[k][0], 1e-10);
        }
    }
}
