package org.debye.md;

import static org.debye.md.Alanine.POSITIONS;
import static org.debye.md.Alanine.TOPOLOGY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.core.Coordinates;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.md.internal.Superposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RestraintsTest {
    static Stream<Potential> restraints() {
        List<int[]> sites = List.of(new int[] {0, 1, 2}, new int[] {6}, new int[] {10, 12}, new int[] {18, 21});
        Stream<FlatWell> wells = Stream.of(
                FlatWell.harmonic(0.3, 7), new FlatWell(-9, -8, -0.4, -0.3, 2, 3), new FlatWell(20, 21, 22, 23, 2, 3));
        return Stream.concat(
                Stream.of(new PositionalRestraints(new int[] {3, 9}, Coordinates.wrap(new double[66]), 2)),
                wells.flatMap(well -> Stream.of(
                        GeometricRestraint.of(TOPOLOGY, sites.subList(0, 2), well),
                        GeometricRestraint.of(TOPOLOGY, sites.subList(0, 3), well),
                        GeometricRestraint.of(TOPOLOGY, sites, well),
                        GeometricRestraint.ofInverseSixth(TOPOLOGY, sites.get(0), sites.get(2), well))));
    }

    @ParameterizedTest
    @MethodSource("restraints")
    void forcesAreTheGradient(Potential restraint) {
        Forces forces = new Forces(22);
        assertEquals(
                restraint.energy(POSITIONS).total(),
                restraint.energyAndForces(POSITIONS, forces).total());
        for (int k = 0; k < 66; k++) {
            Coordinates moved = POSITIONS.copy();
            moved.array()[k] += 1e-5;
            double ahead = restraint.energy(moved).total();
            moved.array()[k] -= 2e-5;
            assertEquals((restraint.energy(moved).total() - ahead) / 2e-5, forces.array()[k], 1e-5);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 30", "1.5, 2.5", "2.5, 0", "4, 20", "6, 160"})
    void wellHasFiveBranches(double value, double energy) {
        assertEquals(energy, new FlatWell(1, 2, 3, 5, 10, 20).energy(value), 1e-12);
    }

    @Test
    void superpositionUndoesARotationButNotAMirror() {
        double[] x = POSITIONS.array();
        Coordinates turned = Coordinates.wrap(IntStream.range(0, 66)
                .mapToDouble(k -> 5 + x[k - k % 3 + (k + 1) % 3])
                .toArray());
        assertEquals(0, Superposition.rmsd(POSITIONS, turned), 1e-6);
        assertTrue(Superposition.rmsd(
                        POSITIONS,
                        Coordinates.wrap(Arrays.stream(x).map(value -> -value).toArray()))
                > 0.5);
    }
}
