package org.debye.md;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.debye.core.Coordinates;
import org.debye.core.Precision;
import org.debye.core.SoluteMedium;
import org.debye.core.Topology;
import org.debye.core.forcefield.ForceField;
import org.debye.core.internal.modes.Hessian;
import org.junit.jupiter.api.Test;

class NormalModesTest {
    private static final ForceField FIELD = ForceField.in(SoluteMedium.VACUUM);

    @Test
    void diatomicVibratesAtItsClosedForm() {
        Topology pair = Alanine.TOPOLOGY.subset(new int[] {4, 5});
        NormalModes modes = NormalModes.in(FIELD);
        Minimum minimum =
                modes.minimise(pair, Coordinates.wrap(0, 0, 0, 0.5, 0.7, 0.9), Minimiser.lbfgs(), Precision.DOUBLE);
        // Amber's carbonyl has K = 570 kcal/(mol Å²).
        double radians = Math.sqrt(
                2 * 570 * 4184e23 * (1 / pair.atom(0).mass() + 1 / pair.atom(1).mass()));
        assertArrayEquals(
                new double[] {0, 0, 0, 0, 0, radians / (2 * Math.PI * 2.99792458e10)},
                modes.waveNumbers(pair, minimum.positions(), Precision.DOUBLE),
                0.1);
    }

    @Test
    void hessianMatchesDifferencesOfForces() {
        for (ForceField field : List.of(FIELD, FIELD.withDistanceDielectric())) {
            Hessian termByTerm = new Hessian(Alanine.POSITIONS);
            field.addTo(termByTerm, Alanine.TOPOLOGY);
            Hessian differenced = new Hessian(Alanine.POSITIONS);
            differenced.addDifferences(field.bind(Alanine.TOPOLOGY, Precision.DOUBLE), 1e-4);
            assertArrayEquals(differenced.symmetric(), termByTerm.symmetric(), 1e-3);
        }
    }

    @Test
    void minimumInSolventHasSixRigidMotionsAndNoImaginaryMode() {
        NormalModes modes = NormalModes.in(FIELD, Alanine.WATER);
        Minimum minimum = modes.minimise(
                Alanine.TOPOLOGY,
                Alanine.POSITIONS,
                Minimiser.lbfgs().withGradientTolerance(1e-3).withMostEvaluations(10_000),
                Precision.SINGLE);
        double[] numbers = modes.waveNumbers(Alanine.TOPOLOGY, minimum.positions(), Precision.SINGLE);
        assertArrayEquals(new double[6], Arrays.copyOf(numbers, 6), 0.01);
        assertTrue(numbers[6] > 10);
    }
}
