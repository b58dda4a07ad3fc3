package org.debye.colvars;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.debye.colvars.internal.Course;
import org.debye.colvars.internal.Recording;
import org.debye.colvars.internal.atoms.Vec;
import org.debye.colvars.internal.biases.GridValues;
import org.debye.core.Coordinates;
import org.debye.core.Forces;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Potential;
import org.debye.core.forcefield.ForceField;
import org.debye.md.Constraints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BiasesTest {
    private static final double THERMAL = 0.001987191 * 300;
    private static final String GROUPS = "group1 { atomNumbers 1 }|group2 { atomNumbers 2 }|}|";
    private static final String D = "colvar {|name d|width 0.5|lowerBoundary 1|upperBoundary 6|distance {|" + GROUPS;
    private static final String HILLS =
            "metadynamics {|colvars d|hillWeight 0.3|gaussianSigmas 0.6|newHillFrequency 1|wellTempered on|biasTemperature 900|outputEnergy on|";
    private static final String EVERYTHING = D
            + "extendedLagrangian on|extendedFluctuation 0.3|outputVelocity on|outputEnergy on|outputAppliedForce on|runAve on|runAveLength 3|corrFunc on|corrFuncLength 3|}|"
            + HILLS
            + "}|abf {|colvars d|fullSamples 2|}|histogram { colvars d }|harmonic {|colvars d|centers 2|targetCenters 4|targetNumSteps 30|outputAccumulatedWork on|}";

    @TempDir
    Path folder;

    private static Coordinates wandering(long step) {
        return Fixtures.pair(3.4 + 2 * Math.sin(0.4 * (double) step));
    }

    @Test
    void forcesMatchFiniteDifferences() {
        Fixtures.writeXyz(folder, "ref.xyz", Fixtures.shaken(1, 1));
        Course course = Fixtures.course(
                folder,
                D + "}|colvar {|name u|distanceDir {|" + GROUPS
                        + "}|colvar {|name q|orientation {|atoms { atomNumbers 1 2 9 30 }|refPositionsFile ref.xyz|} }|harmonic {|colvars q d u|centers (-1, 2, 0, 1) 3 (0, 1, 1)|}|harmonicWalls {|colvars d|lowerWalls 5|}|metadynamics {|colvars u q|useGrids off|hillWeight 2|hillWidth 2|newHillFrequency 1|}");
        Potential bias = course.addedTo(Fixtures.NOTHING, Constraints.NONE);
        LongStream.range(0, 4).forEach(step -> Fixtures.observe(course, step, Fixtures.shaken(step, 0.3)));
        Coordinates positions = Fixtures.shaken(7, 0.3);
        Forces forces = new Forces(positions.atomCount());
        bias.energyAndForces(positions, forces);
        for (int k = 0; k < 6; k++) {
            positions.array()[k] += 1e-5;
            double ahead = bias.energy(positions).total();
            positions.array()[k] -= 2e-5;
            assertEquals((bias.energy(positions).total() - ahead) / 2e-5, forces.array()[k], 1e-5);
            positions.array()[k] += 1e-5;
        }
    }

    @Test
    void aSlowPullAgainstAFixedPointDoesTheWorkOfTheSpring() {
        Course course = Fixtures.course(
                folder,
                D
                        + "}|harmonic {|colvars d|centers 2|targetCenters 3|targetNumSteps 1000|forceConstant 4|outputEnergy on|outputCenters on|outputAccumulatedWork on|}");
        Coordinates fixed = Fixtures.pair(2);
        LongStream.range(0, 1100).forEach(step -> Fixtures.observe(course, step, fixed));
        assertArrayEquals(new double[] {2, 8, 3, 8 * 1.001}, Fixtures.row(course), 1e-9);
    }

    @Test
    void stagesHoldTheirCentres() {
        Course course = Fixtures.course(
                folder,
                D
                        + "}|harmonic {|colvars d|centers 2|targetCenters 4|targetNumSteps 2|targetNumStages 2|outputCenters on|}");
        assertArrayEquals(
                new double[] {2, 2, 3, 3, 4, 4, 4},
                LongStream.range(0, 7)
                        .mapToDouble(step -> Fixtures.observe(course, step, Fixtures.pair(2))[1])
                        .toArray());
    }

    @Test
    void aGridHoldsTheSumOfHillsAtItsCentresAndBeyondItsEdge() {
        Course gridded = Fixtures.course(folder, D + "outputAppliedForce on|}|" + HILLS + "}");
        Course summed = Fixtures.course(folder, D + "outputAppliedForce on|}|" + HILLS + "useGrids off|}");
        double[] visits = {1.25, 1.75, 5.75, 3.25, 1.25, 0.6, 5.25, 6.3, 1.25};
        for (int step = 0; step < visits.length; step++) {
            assertArrayEquals(
                    Fixtures.observe(summed, step, Fixtures.pair(visits[step])),
                    Fixtures.observe(gridded, step, Fixtures.pair(visits[step])),
                    1e-12);
        }
    }

    /** With no force on the atoms, all that is left is the entropy of a sphere: 2kT/r. */
    @Test
    void theTotalForceOnADistanceHasItsJacobian() {
        Course course = Fixtures.course(folder, D + "outputTotalForce on|}");
        Potential potential = course.addedTo(Fixtures.NOTHING, Constraints.NONE);
        Coordinates positions = Fixtures.pair(1, 2, 2);
        double mean = LongStream.range(0, 4000)
                .mapToDouble(step -> {
                    course.setStepsDone(step);
                    potential.energyAndForces(positions, new Forces(positions.atomCount()));
                    return Fixtures.row(course)[1];
                })
                .average()
                .orElseThrow();
        assertEquals(2 * THERMAL / 3, mean, 0.025);
    }

    @Test
    void aRigidBondHasNoTotalForce() {
        Course course = Fixtures.course(folder, D + "}|abf { colvars d }");
        Potential potential = course.addedTo(
                Fixtures.NOTHING, Constraints.NONE.withRigidBonds(ForceField.RigidBonds.TO_HYDROGEN, 1e-6));
        course.setStepsDone(0);
        assertTrue(assertThrows(
                        InputException.class,
                        () -> potential.energyAndForces(Fixtures.pair(1.1), new Forces(Fixtures.COMPLEX.atomCount())))
                .getMessage()
                .contains("extendedLagrangian"));
    }

    /** One atom moves by Brownian dynamics in U = 2(r − 3)², so that A = U − 2kT ln r. */
    @ParameterizedTest
    @CsvSource({
        "'',abf {|colvars d|},.pmf",
        "extendedLagrangian on|extendedFluctuation 0.2|extendedLangevinDamping 20,abf {|colvars d|},.czar.pmf",
        "'',metadynamics {|colvars d|hillWeight 0.02|gaussianSigmas 0.12|newHillFrequency 50|wellTempered on|biasTemperature 900|},.pmf"
    })
    void profilesMatchTheClosedForm(String extra, String bias, String ending) {
        Course course = Fixtures.course(
                folder,
                "colvar {|name d|width 0.05|lowerBoundary 1.5|upperBoundary 4.5|" + extra
                        + "|distance {|group1 { dummyAtom (0, 0, 0) }|group2 { atomNumbers 1 }|}|}|" + bias);
        Potential potential = course.addedTo(Fixtures.NOTHING, Constraints.NONE);
        Coordinates positions = Coordinates.wrap(3, 0, 0);
        Forces forces = new Forces(1);
        SplittableRandom random = new SplittableRandom(1);
        double mobility = 0.002;
        for (int step = 0; step < 400_000; step++) {
            Vec at = Vec.at(positions.array(), 0);
            at.unit().times(-4 * (at.length() - 3)).storeIn(forces.array(), 0);
            course.setStepsDone(step);
            potential.energyAndForces(positions, forces);
            Arrays.setAll(
                    positions.array(),
                    k -> positions.array()[k]
                            + mobility * forces.array()[k]
                            + Math.sqrt(2 * mobility * THERMAL) * random.nextGaussian());
        }
        GridValues profile = course.config.biases.get(0).grids.get(ending).get();
        DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
        for (int bin = 10; bin < 50; bin++) {
            double r = profile.bins().axes.get(0).centre(bin);
            gaps.accept(profile.values()[bin] - 2 * (r - 3) * (r - 3) + 2 * THERMAL * Math.log(r));
        }
        assertEquals(gaps.getMin(), gaps.getMax(), 0.3);
    }

    @Test
    void aGradientInTwoDimensionsIsIntegrated() {
        String axis =
                "|width 0.5|lowerBoundary 0|upperBoundary 4|distanceZ {|ref { dummyAtom (0, 0, 0) }|main { atomNumbers 1 }|";
        Course course = Fixtures.course(
                folder,
                "colvar {|name x" + axis + "axis (1, 0, 0)|} }|colvar {|name z" + axis
                        + "period 4|} }|abf {|colvars x z|applyBias off|}");
        Potential potential = course.addedTo(Fixtures.NOTHING, Constraints.NONE);
        DoubleBinaryOperator energy = (x, z) -> 0.3 * x * x + Math.cos(Math.PI * z / 2);
        for (int step = 0; step <= 64; step++) {
            double x = 0.25 + 0.5 * (step % 8);
            double z = 0.25 + 0.5 * Math.floorDiv(step, 8);
            Forces forces = new Forces(1);
            new Vec(-0.6 * x, 0, (energy.applyAsDouble(x, z - 0.25) - energy.applyAsDouble(x, z + 0.25)) / 0.5)
                    .storeIn(forces.array(), 0);
            course.setStepsDone(step);
            potential.energyAndForces(Coordinates.wrap(x, 0, z), forces);
        }
        assertArrayEquals(
                IntStream.range(0, 9 * 8)
                        .mapToDouble(k -> 1 + energy.applyAsDouble(0.5 * Math.floorDiv(k, 8), 0.5 * (k % 8)))
                        .toArray(),
                course.config.biases.get(0).grids.get(".pmf").get().values(),
                1e-6);
    }

    @Test
    void statisticsOfAKnownSeries() throws IOException {
        Course course = Fixtures.course(
                folder,
                D + "runAve on|runAveLength 3|corrFunc on|corrFuncType coordinate|corrFuncLength 2|corrFuncOffset 1|}");
        try (Recording files = new Recording(course, folder.resolve("out"), folder.resolve("out.traj"), 2, false)) {
            files.open();
            LongStream.range(0, 4).forEach(step -> Fixtures.observe(course, step, Fixtures.pair((double) step + 1)));
            files.commit();
        }
        assertEquals(
                List.of("#       step  d", "           0  1.00000000000000e+00", "           2  3.00000000000000e+00"),
                Files.readAllLines(folder.resolve("out.traj")));
        assertEquals(
                "           3  3.00000000000000e+00  1.00000000000000e+00",
                Files.readAllLines(folder.resolve("d.runave.dat")).get(2));
        assertEquals(
                (3 + 8) / 2.0 / 7.5,
                Double.parseDouble(Files.readAllLines(folder.resolve("d.corrfunc.dat"))
                        .get(2)
                        .substring(12)),
                1e-14);
    }

    private void assertGoesOnLikeAnUnbrokenRun(Path state) throws IOException {
        Course whole = Fixtures.course(folder, EVERYTHING);
        Course second = Fixtures.course(folder, EVERYTHING);
        LongStream.range(0, 20).forEach(step -> Fixtures.observe(whole, step, wandering(step)));
        second.restore(state, Listener.SILENT);
        for (int step = 20; step < 40; step++) {
            assertArrayEquals(
                    Fixtures.observe(whole, step, wandering(step)),
                    Fixtures.observe(second, step - 20, wandering(step)),
                    1e-10);
        }
    }

    @Test
    void aSavedStateGoesOn() throws IOException {
        Course first = Fixtures.course(folder, EVERYTHING);
        LongStream.range(0, 20).forEach(step -> Fixtures.observe(first, step, wandering(step)));
        Path state = folder.resolve("saved");
        first.save(state, 20);
        assertGoesOnLikeAnUnbrokenRun(state);
        assertThrows(
                InputException.class,
                () -> Fixtures.course(folder, EVERYTHING.replace("upperBoundary 6", "upperBoundary 7"))
                        .restore(state, Listener.SILENT));
        Files.writeString(state, Files.readString(state).replace("\nend\n", "\n"));
        assertThrows(InputException.class, () -> first.restore(state, Listener.SILENT));
    }

    @Test
    void aStateOfVersion1GoesOn() throws IOException {
        assertGoesOnLikeAnUnbrokenRun(
                Path.of(System.getProperty("debye.root"), "colvars/src/test/resources/version-1.colvars.state"));
    }
}
