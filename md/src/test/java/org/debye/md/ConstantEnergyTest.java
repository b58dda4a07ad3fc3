package org.debye.md;

import static org.debye.md.Alanine.BOLTZMANN;
import static org.debye.md.Alanine.POSITIONS;
import static org.debye.md.Alanine.RIGID;
import static org.debye.md.Alanine.TOPOLOGY;
import static org.debye.md.Alanine.WATER;
import static org.debye.md.Alanine.gas;
import static org.debye.md.Alanine.mean;
import static org.debye.md.Alanine.series;
import static org.debye.md.Alanine.solvated;
import static org.debye.md.Alanine.started;
import static org.debye.md.Alanine.variance;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.Precision;
import org.debye.core.Snapshot;
import org.debye.core.Term;
import org.debye.core.forcefield.ForceField.RigidBonds;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstantEnergyTest {
    private static double[] totals(double timeStep, int steps) {
        Simulation simulation = started(Dynamics.withTimeStep(timeStep));
        series(simulation, 10, Step::total);
        return series(simulation, steps, Step::total);
    }

    @Test
    void vectorPathDoesNotDriftOver100Picoseconds() {
        double[] totals = totals(0.002, 50_000);
        double early = mean(Arrays.copyOf(totals, 5000));
        assertEquals(early, mean(Arrays.copyOfRange(totals, 45_000, 50_000)), 0.2 * BOLTZMANN * 300);
    }

    @Test
    void errorFallsWithTheSquareOfTheStep() {
        assertEquals(4, Math.sqrt(variance(totals(0.001, 2000)) / variance(totals(0.0005, 4000))), 0.5);
    }

    @ParameterizedTest
    @EnumSource(names = {"TO_HYDROGEN", "ALL"})
    void rigidBondsKeepTheirLengths(RigidBonds rigid) {
        Simulation simulation = Dynamics.withTimeStep(0.002)
                .withConstraints(Constraints.NONE.withRigidBonds(rigid, 1e-8))
                .on(TOPOLOGY, solvated(rigid, Precision.DOUBLE));
        simulation.start(Snapshot.of(POSITIONS), 300);
        series(simulation, 200, Step::total);
        TermTable bonds = TOPOLOGY.interactions().terms(TermKind.BOND);
        long held = IntStream.range(0, bonds.size())
                .filter(k ->
                        Math.abs(Math.sqrt(simulation.positions().distanceSquared(bonds.atom(k, 0), bonds.atom(k, 1)))
                                        - bonds.parameter(k, 1))
                                < 1e-7)
                .count();
        assertEquals(rigid == RigidBonds.ALL ? 21 : 12, held);
        assertEquals(66 - held, simulation.degreesOfFreedom());
    }

    private static Simulation withSlowSolvent(int interval) {
        return Dynamics.withTimeStep(0.001)
                .on(TOPOLOGY, gas(RigidBonds.NONE, Precision.DOUBLE), WATER.bind(TOPOLOGY, Precision.DOUBLE), interval);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void continuedRunFollowsTheUnbrokenOne(int interval) {
        Simulation whole = withSlowSolvent(interval);
        whole.start(Snapshot.of(POSITIONS), 300);
        series(whole, 60, Step::total);
        Simulation continued = withSlowSolvent(interval);
        continued.resume(whole.snapshot());
        assertArrayEquals(series(whole, 60, Step::total), series(continued, 60, Step::total), 1e-8);
        assertArrayEquals(whole.positions().array(), continued.positions().array(), 1e-9);
        assertEquals(0.12, continued.time(), 1e-12);
    }

    @Test
    void multipleTimeStepsSaveEvaluationsAndStayNearSingleOnes() {
        Simulation single = withSlowSolvent(1);
        Simulation multiple = withSlowSolvent(2);
        single.start(Snapshot.of(POSITIONS), 300);
        multiple.start(Snapshot.of(POSITIONS), 300);
        series(single, 100, Step::total);
        assertEquals(
                50,
                Arrays.stream(series(multiple, 100, step -> step.potential().get(Term.GENERALIZED_BORN)))
                        .filter(energy -> energy != 0)
                        .count());
        assertArrayEquals(single.positions().array(), multiple.positions().array(), 0.01);
    }

    @Test
    void centringLeavesNoMomentum() {
        Simulation simulation = started(Dynamics.withTimeStep(0.002).withCentring(10));
        series(simulation, 10, Step::total);
        double[] v = simulation.snapshot().velocities();
        double[] x = simulation.positions().array();
        double[] momenta = new double[6];
        for (int k = 0; k < v.length; k++) {
            int b = k - k % 3 + (k + 1) % 3;
            int c = k - k % 3 + (k + 2) % 3;
            momenta[k % 3] += TOPOLOGY.atom(k / 3).mass() * v[k];
            momenta[3 + k % 3] += TOPOLOGY.atom(k / 3).mass() * (x[b] * v[c] - x[c] * v[b]);
        }
        assertArrayEquals(new double[3], Arrays.copyOf(momenta, 3), 1e-5);
        // Thermal angular momenta are some 300 amu Å²/ps; what is left comes from taking positions half a step on.
        assertArrayEquals(new double[6], momenta, 1);
        assertEquals(48, simulation.degreesOfFreedom());
    }

    @Test
    void frozenAtomsStay() {
        int[] frozen = IntStream.range(0, 9).toArray();
        Simulation simulation = Dynamics.withTimeStep(0.002)
                .withThermostat(Thermostat.langevin(300, 5))
                .withConstraints(RIGID.withFrozenAtoms(frozen))
                .on(TOPOLOGY, solvated(RigidBonds.TO_HYDROGEN, Precision.DOUBLE));
        simulation.start(Snapshot.of(POSITIONS), 300);
        series(simulation, 100, Step::total);
        assertArrayEquals(
                POSITIONS.select(frozen).array(),
                simulation.positions().select(frozen).array());
        assertNotEquals(POSITIONS.array()[65], simulation.positions().array()[65], 1e-3);
    }

    @Test
    void heavyHydrogensKeepTheTotalMass() {
        double[] masses = Masses.of(TOPOLOGY, 3.024);
        assertEquals(
                Arrays.stream(TOPOLOGY.perAtom(Atom::mass)).sum(),
                Arrays.stream(masses).sum(),
                1e-9);
        assertEquals(12, Arrays.stream(masses).filter(mass -> mass == 3.024).count());
    }

    @ParameterizedTest
    @CsvSource({"0.002, 0, clash", "0.002, 0.4, clash", "0.01, -1, step of 10.0 fs"})
    void blowUpNamesStepAtomAndCause(double timeStep, double gap, String cause) {
        Coordinates start = POSITIONS.copy();
        if (gap >= 0) {
            System.arraycopy(start.array(), 0, start.array(), 63, 3);
            start.array()[63] += gap;
        }
        Simulation simulation =
                Dynamics.withTimeStep(timeStep).on(TOPOLOGY, solvated(RigidBonds.NONE, Precision.SINGLE));
        String message = assertThrows(BlowUpException.class, () -> {
                    simulation.start(Snapshot.of(start), 300);
                    series(simulation, 1000, Step::total);
                })
                .getMessage();
        assertTrue(message.matches("the system blew up in step \\d+: atom \\d+ .*" + cause + ".*"), message);
        assertTrue(Arrays.stream(simulation.positions().array()).allMatch(Double::isFinite));
    }
}
