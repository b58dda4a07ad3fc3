package org.debye.pbsa;

import static org.debye.pbsa.Examples.ALANINE;
import static org.debye.pbsa.Examples.WATER;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.core.Coordinates;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ForcesTest {
    static Stream<PoissonBoltzmann> polarModels() {
        return Stream.of(
                WATER,
                WATER.withSalt(0.15).withSoluteDielectric(2),
                WATER.withSurface(DielectricSurface.SOLVENT_ACCESSIBLE, 1.4));
    }

    /** Atoms move along a random direction all at once, so that each difference tests every force. */
    private static void compare(PoissonBoltzmann model, double step, double share) {
        Potential potential = model.bind(ALANINE.topology(), Precision.SINGLE);
        double[] xyz = ALANINE.positions().array();
        Forces forces = new Forces(xyz.length / 3);
        potential.energyAndForces(ALANINE.positions(), forces);
        double size = Math.sqrt(
                Arrays.stream(forces.array()).map(force -> force * force).sum());
        assertTrue(size > 0.01);
        for (int seed = 0; seed < 4; seed++) {
            double[] direction = seed == 0
                    ? forces.array()
                    : new Random(seed).doubles(xyz.length, -1, 1).toArray();
            double length = Math.sqrt(Arrays.stream(direction).map(x -> x * x).sum());
            DoubleUnaryOperator energy = distance -> potential
                    .energy(Coordinates.wrap(IntStream.range(0, xyz.length)
                            .mapToDouble(k -> xyz[k] + distance * direction[k] / length)
                            .toArray()))
                    .total();
            double along = IntStream.range(0, xyz.length)
                    .mapToDouble(k -> forces.array()[k] * direction[k] / length)
                    .sum();
            assertEquals((energy.applyAsDouble(-step) - energy.applyAsDouble(step)) / (2 * step), along, share * size);
        }
        for (int axis = 0; axis < 3; axis++) {
            int first = axis;
            assertEquals(
                    0,
                    IntStream.range(0, xyz.length / 3)
                            .mapToDouble(atom -> forces.array()[3 * atom + first])
                            .sum(),
                    share * size);
        }
    }

    @ParameterizedTest
    @MethodSource("polarModels")
    void polarForces(PoissonBoltzmann model) {
        compare(model.withSpacing(0.25), 0.1, 0.03);
    }

    static Stream<Nonpolar> nonpolarModels() {
        Nonpolar dispersion = Nonpolar.cavityAndDispersion().withCavity(0, 0);
        return Stream.of(
                Nonpolar.area(1, 0),
                dispersion,
                dispersion.withDispersion(Nonpolar.Split.WCA, 1),
                dispersion.withDispersion(Nonpolar.Split.SIX_TWELVE, 1));
    }

    /** Dots come and go as atoms move, so it takes many of them and a long step to see the slope. */
    @ParameterizedTest
    @MethodSource("nonpolarModels")
    void nonpolarForces(Nonpolar model) {
        compare(
                WATER.withSolventDielectric(1).withRadii(PbRadii.TAN_LUO).withNonpolar(model.withDots(100_000)),
                0.2,
                0.03);
    }

    /** The volume is counted on a lattice, so it takes a long step to see its slope. */
    @Test
    void volumeForces() {
        compare(WATER.withSolventDielectric(1).withNonpolar(Nonpolar.area(1, 0).withCavityVolume(1.3)), 0.6, 0.06);
    }

    @Test
    void warmStartGivesTheColdAnswer() {
        Potential warm = WATER.withSalt(0.15).bindForSteps(ALANINE.topology(), Precision.SINGLE, 2);
        Coordinates positions = ALANINE.positions().copy();
        Random random = new Random(1);
        for (double shift : new double[] {0.01, 0.01, 0.3, 0.01}) {
            Arrays.setAll(positions.array(), k -> positions.array()[k] + shift * random.nextGaussian());
            Forces warmForces = new Forces(22);
            Forces coldForces = new Forces(22);
            assertEquals(
                    WATER.withSalt(0.15)
                            .bind(ALANINE.topology(), Precision.SINGLE)
                            .energyAndForces(positions, coldForces)
                            .total(),
                    warm.energyAndForces(positions, warmForces).total(),
                    5e-3);
            assertArrayEquals(coldForces.array(), warmForces.array(), 1e-2);
        }
    }
}
