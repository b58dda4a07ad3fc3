package org.debye.mmpbsa;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.StreamSupport;
import org.debye.core.Coordinates;
import org.debye.core.Term;
import org.debye.gb.GeneralizedBorn;
import org.junit.jupiter.api.Test;

class EntropyTest {
    /** From kcal/mol at 298.15 K to J/(mol K), and from 1 atm to 1 bar. */
    private static double molar(Entropy entropy) {
        return entropy.total() * 4184 / 298.15 + 8.314 * Math.log(1.01325);
    }

    /** Standard entropies of CODATA: argon, nitrogen and water vapour. */
    @Test
    void gasesHaveTheirMeasuredEntropies() {
        assertEquals(
                154.846,
                molar(Entropy.of(new double[] {39.948}, Coordinates.wrap(0, 0, 0), new double[0], 298.15)),
                0.01);
        assertEquals(
                191.609,
                molar(Entropy.of(
                        new double[] {14.007, 14.007},
                        Coordinates.wrap(0, 0, 0, 0, 1.0977, 0),
                        new double[] {2330},
                        298.15)),
                0.1);
        // Molecules to be scored have no symmetry, but water's number is 2.
        assertEquals(
                188.835 + 8.314 * Math.log(2),
                molar(Entropy.of(
                        new double[] {15.999, 1.008, 1.008},
                        Coordinates.wrap(0, 0, 0, 0.757, 0.586, 0, -0.757, 0.586, 0),
                        new double[] {1595, 3657, 3756},
                        298.15)),
                0.3);
    }

    @Test
    void interactionEntropiesFollowTheirDefinitions() {
        BindingResult result = Example.BINDING
                .score(List.of(GeneralizedBorn.obc2()), Example.FRAMES, Example.first(4))
                .get(0);
        double[] gas = StreamSupport.stream(result.energies(Species.DIFFERENCE).spliterator(), false)
                .mapToDouble(frame -> frame.get(Term.VAN_DER_WAALS) + frame.get(Term.COULOMB))
                .toArray();
        double mean = Arrays.stream(gas).average().orElseThrow();
        double thermal = 0.0019872043 * 300;
        InteractionEntropy entropy = new InteractionEntropy(result, 300);
        assertEquals(
                thermal
                        * Math.log(Arrays.stream(gas)
                                .map(value -> Math.exp((value - mean) / thermal))
                                .average()
                                .orElseThrow()),
                entropy.exponential(25).mean(),
                1e-3);
        assertEquals(
                Arrays.stream(gas)
                                .map(value -> Math.pow(value - mean, 2))
                                .average()
                                .orElseThrow()
                        / (2 * thermal),
                entropy.secondCumulant().mean(),
                0.05);
    }
}
