package org.debye.md;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.md.internal.ForceExtrapolation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ForceExtrapolationTest {
    /** Springs between the atoms give forces that are linear in the positions, which a basis of enough frames must reproduce. */
    private static final class Springs implements Potential {
        @Override
        public Energies energy(Coordinates positions) {
            return Energies.ZERO;
        }

        @Override
        public Energies energyAndForces(Coordinates positions, Forces forces) {
            for (int atom = 1; atom < positions.atomCount(); atom++) {
                forces.addPair(positions, atom - 1, atom, atom);
            }
            return Energies.ZERO;
        }
    }

    private static Coordinates along(double time) {
        Coordinates moved = Alanine.POSITIONS.copy();
        Arrays.setAll(moved.array(), k -> moved.array()[k] + time * Math.sin(k) + time * time * Math.cos(3 * k));
        return moved;
    }

    @ParameterizedTest
    @EnumSource(names = {"POSITIONS", "OFFSETS"})
    void linearForcesAreExact(ForceExtrapolation.Fit fit) {
        ForceExtrapolation extrapolation = new ForceExtrapolation(Alanine.TOPOLOGY, new Springs(), 3, fit, 99, true);
        extrapolation.setEvaluating(false);
        Forces forces = new Forces(Alanine.TOPOLOGY.atomCount());
        for (int step = 0; step < 4; step++) {
            forces.clear();
            extrapolation.energyAndForces(along(0.1 * step), forces);
            assertEquals(step < 3, extrapolation.wasEvaluated());
        }
        Forces exact = new Forces(Alanine.TOPOLOGY.atomCount());
        new Springs().energyAndForces(along(0.3), exact);
        assertArrayEquals(exact.array(), forces.array(), 1e-8);
    }
}
