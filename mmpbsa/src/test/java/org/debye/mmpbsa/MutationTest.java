package org.debye.mmpbsa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.debye.core.InputException;
import org.debye.core.SolventModel;
import org.debye.core.Topology;
import org.debye.gb.GeneralizedBorn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MutationTest {
    private static final Topology WILD = Example.COMPLEX;

    /** The example has prolines, charged residues and both kinds of terminus. */
    @ParameterizedTest
    @EnumSource
    void everyMutantHasAWholeChargeAndSoundHydrogens(Mutation.Target target) {
        Coordinates positions = Example.firstFrame();
        int[] possible = IntStream.range(0, 98)
                .filter(residue -> Mutation.obstacle(WILD, residue, target).isEmpty())
                .toArray();
        assertTrue(possible.length > 85);
        for (int residue : possible) {
            Mutation mutation = Mutation.of(WILD, residue, target);
            Topology mutant = mutation.mutant();
            Coordinates moved = mutation.apply(positions);
            int start = mutant.residueStart(residue);
            int end = mutant.residueStart(residue + 1);
            int terminus = residue == 0 || residue == 85 ? 1 : residue == 84 || residue == 97 ? -1 : 0;
            assertEquals(
                    terminus,
                    IntStream.range(start, end)
                            .mapToDouble(atom -> mutant.atom(atom).charge())
                            .sum(),
                    1e-3,
                    mutation.toString());
            assertEquals(
                    (target == Mutation.Target.ALA ? 10 : 7) + (terminus > 0 ? 2 : -terminus),
                    end - start,
                    mutation.toString());
            for (int atom = start; atom < end; atom++) {
                if (mutant.atom(atom).element().isHydrogen()) {
                    assertEquals(
                            1.05,
                            Math.sqrt(moved.distanceSquared(atom, AminoAcids.bonded(mutant, atom, false)[0])),
                            0.06,
                            mutation.toString());
                }
            }
        }
    }

    @Test
    void scanEqualsSeparateRunsAndRanksTheHotSpotFirst() {
        List<SolventModel> water = List.of(GeneralizedBorn.obc2().withSalt(0.15));
        List<Mutation> mutations = IntStream.of(88, 91, 95)
                .mapToObj(residue -> Mutation.of(WILD, residue, Mutation.Target.ALA))
                .toList();
        List<MutationEffect> effects = Example.BINDING
                .scan(mutations, water, Example.FRAMES, Example.first(2))
                .get(0);
        ToDoubleFunction<Binding> energy = binding -> binding.score(water, Example.FRAMES, Example.first(2))
                .get(0)
                .freeEnergy()
                .mean();
        assertEquals("W92A", effects.get(0).mutation().toString());
        for (MutationEffect effect : effects) {
            assertEquals(
                    energy.applyAsDouble(Example.BINDING)
                            - energy.applyAsDouble(Example.BINDING.mutated(effect.mutation())),
                    effect.change().statistic().mean(),
                    0.01);
        }
    }

    @Test
    void topologyWithoutAMutationIsRefused() {
        assertTrue(assertThrows(InputException.class, () -> Mutation.between(WILD, WILD))
                .getMessage()
                .contains("none differs"));
    }
}
