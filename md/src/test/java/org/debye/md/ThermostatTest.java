package org.debye.md;

import static org.debye.md.Alanine.BOLTZMANN;
import static org.debye.md.Alanine.POSITIONS;
import static org.debye.md.Alanine.TOPOLOGY;
import static org.debye.md.Alanine.mean;
import static org.debye.md.Alanine.series;
import static org.debye.md.Alanine.started;
import static org.debye.md.Alanine.variance;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.core.Potential;
import org.debye.core.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Tolerances are about four standard errors. */
class ThermostatTest {
    private static final double THERMAL = BOLTZMANN * 300;

    @ParameterizedTest
    @CsvSource({"0.002, 0", "0.004, 3.024"})
    void langevinKineticEnergyIsCanonical(double timeStep, double hydrogenMass) {
        Dynamics dynamics = Dynamics.withTimeStep(timeStep).withThermostat(Thermostat.langevin(300, 10));
        Simulation simulation = started(hydrogenMass > 0 ? dynamics.withHydrogenMass(hydrogenMass) : dynamics);
        series(simulation, 1000, Step::kinetic);
        double[] kinetic = series(simulation, 100_000, Step::kinetic);
        assertEquals(1, mean(kinetic) / (27 * THERMAL), 0.02);
        assertEquals(1, variance(kinetic) / (27 * THERMAL * THERMAL), 0.09);
    }

    @Test
    void langevinSamplesAHarmonicWellExactly() {
        Potential well = new PositionalRestraints(IntStream.range(0, 22).toArray(), POSITIONS, 50);
        Simulation simulation = Dynamics.withTimeStep(0.004)
                .withThermostat(Thermostat.langevin(300, 50))
                .on(TOPOLOGY, well);
        simulation.start(Snapshot.of(POSITIONS), 300);
        assertEquals(1, mean(series(simulation, 50_000, step -> step.potential().total())) / (33 * THERMAL), 0.008);
    }

    static Stream<Thermostat> baths() {
        return Stream.of(Thermostat.berendsen(400, 0.1), Thermostat.redraws(400, 20));
    }

    @ParameterizedTest
    @MethodSource("baths")
    void otherBathsReachTheirTemperature(Thermostat bath) {
        Simulation simulation = started(Dynamics.withTimeStep(0.001).withThermostat(bath));
        series(simulation, 1000, Step::temperature);
        assertEquals(400, mean(series(simulation, 30_000, Step::temperature)), 12);
    }

    @Test
    void seedFixesTheTrajectory() {
        LongFunction<double[]> run = seed -> series(
                started(Dynamics.withTimeStep(0.002)
                        .withThermostat(Thermostat.langevin(300, 1))
                        .withSeed(seed)),
                500,
                Step::total);
        assertArrayEquals(run.apply(7), run.apply(7));
        assertNotEquals(run.apply(7)[499], run.apply(8)[499]);
    }

    /** The shares are those of 50 ns in OpenMM 7.7, from tests/physics. The left-handed basin is too rare for 1 ns. */
    @Test
    void backboneFindsOpenMmsBasins() {
        Simulation simulation = started(
                Dynamics.withTimeStep(0.004).withHydrogenMass(3.024).withThermostat(Thermostat.langevin(300, 1)));
        GeometricRestraint phi = torsion(4, 6, 8, 14);
        GeometricRestraint psi = torsion(6, 8, 14, 16);
        double[] basins = new double[3];
        for (int sample = 0; sample < 5000; sample++) {
            series(simulation, 50, Step::total);
            double f = Math.toDegrees(phi.value(simulation.positions()));
            double p = Math.toDegrees(psi.value(simulation.positions()));
            if (f <= 0 || f >= 120) {
                basins[p > -120 && p < 50 ? 2 : f > -110 && f <= 0 ? 1 : 0]++;
            }
        }
        double all = Arrays.stream(basins).sum();
        assertArrayEquals(
                new double[] {0.160, 0.456, 0.384},
                Arrays.stream(basins).map(count -> count / all).toArray(),
                0.12);
    }

    private static GeometricRestraint torsion(int... atoms) {
        return GeometricRestraint.of(
                TOPOLOGY,
                Arrays.stream(atoms).mapToObj(atom -> new int[] {atom}).toList(),
                FlatWell.harmonic(0, 0));
    }
}
