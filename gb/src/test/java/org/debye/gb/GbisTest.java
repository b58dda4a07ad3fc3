package org.debye.gb;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.terms.Interactions;
import org.junit.jupiter.api.Test;

class GbisTest {
    private static final GeneralizedBorn GBIS = GeneralizedBorn.obc2()
            .withGbis(new Gbis(1, 0.8, 4.85, 310, true))
            .withSolventDielectric(78.5)
            .withSalt(0.2)
            .withCutoff(9)
            .withDescreeningReach(10)
            .withSurface(SurfaceArea.NONE, 0, 0);

    /** Carbon's radius is 1.7 Å whatever the topology says, and the Debye length of 0.2 mol/L at 310 K is 6.94 Å. */
    @Test
    void loneAtomHasBornsEnergyWithTheFullScreening() {
        Topology carbon = Examples.ALANINE.subset(new int[] {4});
        assertEquals(
                -332.0522 / 2 * Math.pow(carbon.atom(0).charge(), 2) * (1 - Math.exp(-1.61 / 6.94) / 78.5) / 1.61,
                GBIS.bind(carbon, Precision.DOUBLE)
                        .energy(Coordinates.wrap(0, 0, 0))
                        .total(),
                1e-3);
    }

    @Test
    void shiftedForcesAreTheGradient() {
        Potential potential = GBIS.bind(Examples.ALANINE, Precision.DOUBLE);
        Coordinates positions = Examples.ALANINE_POSITIONS.copy();
        Forces forces = new Forces(positions.atomCount());
        potential.energyAndForces(positions, forces);
        for (int k = 0; k < forces.array().length; k++) {
            positions.array()[k] += 1e-5;
            double above = potential.energy(positions).total();
            positions.array()[k] -= 2e-5;
            assertEquals((potential.energy(positions).total() - above) / 2e-5, forces.array()[k], 1e-5);
            positions.array()[k] += 1e-5;
        }
    }

    @Test
    void areaByBondsAloneIsThatByAmbersTypes() {
        Topology amber = Examples.COMPLEX;
        Topology foreign = new Topology(
                "",
                amber.atoms().stream()
                        .map(atom -> new Atom(
                                atom.name(),
                                "O2",
                                atom.element(),
                                atom.mass(),
                                atom.charge(),
                                atom.radius(),
                                atom.screening(),
                                atom.residue()))
                        .toList(),
                amber.residues(),
                "",
                null,
                amber.interactions().with(Interactions.Family.GROMACS, Map.of()));
        ToDoubleFunction<Topology> area = topology -> GeneralizedBorn.obc2()
                .bind(topology)
                .energy(Examples.COMPLEX_POSITIONS)
                .get(Term.SURFACE);
        assertEquals(area.applyAsDouble(amber), area.applyAsDouble(foreign), 1e-9);
    }
}
