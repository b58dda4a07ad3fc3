package org.debye.mmpbsa;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.core.Coordinates;
import org.debye.core.Precision;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.gb.BornModel;
import org.debye.gb.GeneralizedBorn;
import org.debye.mmpbsa.ResidueEnergies.Column;
import org.debye.mmpbsa.ResidueEnergies.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DecompositionTest {
    private static final int[] ALL = IntStream.range(0, 98).toArray();
    private static final Decomposition FULL =
            Decomposition.of(ALL).withPairs(ALL).withSpecies(true).withParts(true);

    private static BindingResult score(BornModel model, Precision precision) {
        return Example.BINDING
                .score(
                        List.of(GeneralizedBorn.of(model).withSalt(0.15)),
                        FULL,
                        Example.FRAMES,
                        Example.first(1).withPrecision(precision))
                .get(0);
    }

    private static double share(
            BindingResult result, Species species, Part part, int residue, int other, Column column) {
        return result.residues()
                .orElseThrow()
                .statistics(species, part, residue, other)
                .get(column.ordinal())
                .mean();
    }

    @ParameterizedTest
    @EnumSource(names = {"HCT", "OBC2"})
    void sharesAddUp(BornModel model) {
        BindingResult result = score(model, Precision.SINGLE);
        BindingResult plain = Example.BINDING
                .score(List.of(GeneralizedBorn.of(model).withSalt(0.15)), Example.FRAMES, Example.first(1))
                .get(0);
        Map<Column, Term> terms = Map.of(
                Column.VAN_DER_WAALS,
                Term.VAN_DER_WAALS,
                Column.ELECTROSTATIC,
                Term.COULOMB,
                Column.POLAR,
                Term.GENERALIZED_BORN);
        for (Species species : List.of(Species.COMPLEX, Species.DIFFERENCE)) {
            terms.forEach((column, term) -> assertEquals(
                    plain.energies(species).iterator().next().get(term),
                    Arrays.stream(ALL)
                            .mapToDouble(
                                    residue -> share(result, species, Part.WHOLE, residue, ResidueEnergies.ALL, column))
                            .sum(),
                    0.01));
        }
        for (int residue : ALL) {
            for (Column column : terms.keySet()) {
                double whole = share(result, Species.DIFFERENCE, Part.WHOLE, residue, ResidueEnergies.ALL, column);
                assertEquals(
                        whole,
                        Arrays.stream(ALL)
                                .mapToDouble(
                                        other -> share(result, Species.DIFFERENCE, Part.WHOLE, residue, other, column))
                                .sum(),
                        2e-3);
                assertEquals(
                        whole,
                        Stream.of(Part.SIDE_CHAIN, Part.BACKBONE)
                                .mapToDouble(part ->
                                        share(result, Species.DIFFERENCE, part, residue, ResidueEnergies.ALL, column))
                                .sum(),
                        1e-6);
            }
        }
    }

    @Test
    void vectorSharesMatchTheirPlainTwins() {
        BindingResult vector = score(BornModel.OBC2, Precision.SINGLE);
        BindingResult plain = score(BornModel.OBC2, Precision.DOUBLE);
        for (int residue : ALL) {
            for (int other : new int[] {ResidueEnergies.ALL, 29, 87, 91}) {
                for (Column column : Column.values()) {
                    assertEquals(
                            share(plain, Species.DIFFERENCE, Part.WHOLE, residue, other, column),
                            share(vector, Species.DIFFERENCE, Part.WHOLE, residue, other, column),
                            5e-3);
                }
            }
        }
    }

    @Test
    void coulombPairIsHalfOfTheSumOverItsAtoms() {
        Topology complex = Example.COMPLEX;
        Coordinates positions = Example.firstFrame();
        double sum = 0;
        for (int i = complex.residueStart(29); i < complex.residueStart(30); i++) {
            for (int j = complex.residueStart(91); j < complex.residueStart(92); j++) {
                sum += 332.0522
                        * complex.atom(i).charge()
                        * complex.atom(j).charge()
                        / Math.sqrt(positions.distanceSquared(i, j));
            }
        }
        assertEquals(
                sum / 2,
                share(
                        score(BornModel.OBC2, Precision.SINGLE),
                        Species.DIFFERENCE,
                        Part.WHOLE,
                        29,
                        91,
                        Column.ELECTROSTATIC),
                1e-3);
    }
}
