package org.debye.core.forcefield;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Molecules;
import org.debye.core.Partners;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.SoluteMedium;
import org.debye.core.SpeciesEnergies;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.terms.CmapGrid;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.terms.LennardJones;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForceFieldTest {
    private static final ForceField VACUUM = ForceField.in(SoluteMedium.VACUUM);

    @Test
    void forcesAreTheGradient() {
        Potential potential = ForceField.in(SoluteMedium.uniform(2)).bind(Molecules.chains(1, 30), Precision.DOUBLE);
        Coordinates positions = Molecules.positions(2, 30);
        Forces forces = new Forces(30);
        potential.energyAndForces(positions, forces);
        for (int k = 0; k < 90; k++) {
            positions.array()[k] += 1e-5;
            double above = potential.energy(positions).total();
            positions.array()[k] -= 2e-5;
            double below = potential.energy(positions).total();
            positions.array()[k] += 1e-5;
            assertEquals((below - above) / 2e-5, forces.array()[k], 1e-4);
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1e9", "16,1e9", "17,1e9", "1100,1e9", "1100,9.1"})
    void vectorKernelsMatchTheirTwins(int atoms, double cutoff) {
        Topology topology = Molecules.chains(3, atoms);
        Coordinates positions = Molecules.positions(4, atoms);
        Forces plainForces = new Forces(atoms);
        Forces vectorForces = new Forces(atoms);
        Energies plain =
                VACUUM.withCutoff(cutoff).bind(topology, Precision.DOUBLE).energyAndForces(positions, plainForces);
        Potential vector = VACUUM.withCutoff(cutoff).bind(topology, Precision.SINGLE, 2);
        assertEquals(plain.total(), vector.energy(positions).total(), 5e-3);
        assertEquals(
                plain.total(), vector.energyAndForces(positions, vectorForces).total(), 5e-3);
        assertArrayEquals(plainForces.array(), vectorForces.array(), 2e-3);
    }

    @Test
    void switchedPairsHaveTheirGradientOnBothPaths() {
        ForceField field = VACUUM.withSwitching(3, 7);
        Topology topology = Molecules.chains(3, 200);
        Coordinates positions = Molecules.positions(4, 200);
        Forces plainForces = new Forces(200);
        Forces vectorForces = new Forces(200);
        Potential plain = field.bind(topology, Precision.DOUBLE);
        double energy = plain.energyAndForces(positions, plainForces).total();
        assertEquals(
                energy,
                field.bind(topology, Precision.SINGLE, 2)
                        .energyAndForces(positions, vectorForces)
                        .total(),
                5e-3);
        assertArrayEquals(plainForces.array(), vectorForces.array(), 2e-3);
        positions.array()[100] += 1e-5;
        double above = plain.energy(positions).total();
        positions.array()[100] -= 2e-5;
        assertEquals(
                (plain.energy(positions).total() - above) / 2e-5, plainForces.array()[100], 1e-4);
    }

    @Test
    void sharedSumsMatchSeparateOnes() {
        Partners partners = Partners.cut(
                Molecules.chains(5, 40, 21, 33), IntStream.range(40, 61).toArray());
        Coordinates positions = Molecules.positions(6, 94);
        SpeciesEnergies plain = VACUUM.bind(partners, Precision.DOUBLE).energies(positions);
        SpeciesEnergies shared = VACUUM.bind(partners, Precision.SINGLE).energies(positions);
        for (Term term : Term.values()) {
            assertEquals(plain.complex().get(term), shared.complex().get(term), 1e-3);
            assertEquals(plain.ligand().get(term), shared.ligand().get(term), 1e-3);
            assertEquals(plain.difference().get(term), shared.difference().get(term), 1e-3);
        }
    }

    @Test
    void partsWithOtherParametersShareNothing() {
        Partners partners = Partners.cut(
                Molecules.chains(5, 10, 10), IntStream.range(10, 20).toArray());
        assertTrue(
                partners.withTopologies(partners.receptor(), partners.ligand()).shareParameters());
        assertFalse(partners.withTopologies(partners.receptor(), Molecules.chains(6, 10))
                .shareParameters());
    }

    @Test
    void straightAngleHasItsTrueEnergyAndFiniteForces() {
        Topology atoms = Molecules.named("X:C,C,C");
        TermTable angle = new TermTable.Builder(TermKind.ANGLE)
                .add(new int[] {0, 1, 2}, 50, Math.PI - 0.1)
                .build();
        Topology topology = new Topology(
                "",
                atoms.atoms(),
                atoms.residues(),
                "",
                null,
                new Interactions(
                        Interactions.Family.AMBER, Map.of(TermKind.ANGLE, angle), List.of(), LennardJones.none(3)));
        Forces forces = new Forces(3);
        assertEquals(
                0.5,
                VACUUM.bind(topology, Precision.DOUBLE)
                        .energyAndForces(Coordinates.wrap(-1, 0, 0, 0, 0, 0, 1, 1e-9, 0), forces)
                        .total(),
                1e-7);
        assertEquals(10, forces.array()[7], 1e-6);
    }

    @Test
    void cmapFollowsASmoothPeriodicFunction() {
        DoubleBinaryOperator exact = (phi, psi) -> Math.sin(phi) * Math.cos(2 * psi) + Math.cos(phi - psi);
        CmapGrid map = new CmapGrid(
                24,
                IntStream.range(0, 576)
                        .mapToDouble(k -> exact.applyAsDouble(
                                Math.toRadians(Math.floorDiv(k, 24) * 15.0 - 180), Math.toRadians(k % 24 * 15.0 - 180)))
                        .toArray());
        for (double phi = -Math.PI; phi <= Math.PI; phi += 0.37) {
            assertEquals(exact.applyAsDouble(phi, -0.99 * phi), map.energy(phi, -0.99 * phi, new double[2]), 3e-4);
        }
    }
}
