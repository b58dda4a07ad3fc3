package org.debye.md;

import static org.debye.md.Alanine.POSITIONS;
import static org.debye.md.Alanine.TOPOLOGY;
import static org.debye.md.Alanine.solvated;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.core.Coordinates;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.forcefield.ForceField.RigidBonds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class MinimiserTest {
    static Stream<Minimiser> methods() {
        return Stream.of(
                Minimiser.steepestDescent(),
                Minimiser.conjugateGradients(0),
                Minimiser.conjugateGradients(10),
                Minimiser.lbfgs());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void twoSpringsMeetAtTheirWeightedMean(Minimiser method) {
        int[] all = IntStream.range(0, 22).toArray();
        Potential springs = new PositionalRestraints(all, POSITIONS, 1)
                .plus(new PositionalRestraints(new int[] {0}, Coordinates.wrap(new double[66]), 3));
        Minimum found =
                method.withGradientTolerance(1e-7).minimise(TOPOLOGY, springs, Coordinates.wrap(new double[66]));
        assertEquals(Minimum.Status.CONVERGED, found.status());
        assertArrayEquals(
                IntStream.range(0, 66)
                        .mapToDouble(k -> POSITIONS.array()[k] / (k < 3 ? 4 : 1))
                        .toArray(),
                found.positions().array(),
                1e-5);
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "TO_HYDROGEN"})
    void methodsAndPrecisionsFindOneMinimum(RigidBonds rigid) {
        BiFunction<Minimiser, Precision, Minimum> run = (method, precision) -> method.withMostEvaluations(20_000)
                .withConstraints(Constraints.NONE.withRigidBonds(rigid, 1e-8))
                .minimise(TOPOLOGY, solvated(rigid, precision), POSITIONS);
        Minimum exact = run.apply(Minimiser.lbfgs(), Precision.DOUBLE);
        for (Minimum found : List.of(
                exact,
                run.apply(Minimiser.lbfgs(), Precision.SINGLE),
                run.apply(Minimiser.conjugateGradients(10), Precision.DOUBLE))) {
            assertEquals(Minimum.Status.CONVERGED, found.status());
            assertEquals(exact.energies().total(), found.energies().total(), 1e-3);
        }
    }

    @Test
    void clashIsMended() {
        Coordinates start = POSITIONS.copy();
        System.arraycopy(start.array(), 0, start.array(), 63, 3);
        start.array()[63] += 0.2;
        assertTrue(Minimiser.lbfgs()
                        .minimise(TOPOLOGY, solvated(RigidBonds.NONE, Precision.SINGLE), start)
                        .energies()
                        .total()
                < 0);
    }
}
