package org.debye.gb;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.Stream;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Mask;
import org.debye.core.Partners;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.SpeciesEnergies;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The build runs this at each vector width. */
class VectorTwinTest {
    /** A few times the random walk of 1.4 million terms of some 4 kcal/mol, each rounded at 1e-7. */
    private static final double ROUNDING = 3e-3;

    static Stream<GeneralizedBorn> solvents() {
        return Stream.concat(
                Arrays.stream(BornModel.values())
                        .map(model -> GeneralizedBorn.of(model).withSalt(0.15)),
                Stream.of(
                        GeneralizedBorn.obc2().withDescreeningReach(Double.POSITIVE_INFINITY),
                        GeneralizedBorn.obc2()
                                .withGbis(new Gbis(1, 0.8, 4.85, 310, true))
                                .withSalt(0.2)
                                .withCutoff(14)
                                .withDescreeningReach(12),
                        GeneralizedBorn.of(BornModel.GBN2)
                                .withDescreeningReach(9)
                                .withSalt(2),
                        GeneralizedBorn.of(BornModel.GBN)
                                .withAlpb(12)
                                .withSalt(0.3)
                                .withSoluteDielectric(2)
                                .withSolventDielectric(20)
                                .withCutoff(12.01)));
    }

    @ParameterizedTest
    @MethodSource("solvents")
    void energiesAndForcesMatch(GeneralizedBorn solvent) {
        assertTwins(solvent, Examples.COMPLEX, Examples.COMPLEX_POSITIONS, 1, ROUNDING);
    }

    @Test
    void threadsMatch() {
        assertTwins(
                GeneralizedBorn.of(BornModel.GBN2).withSalt(0.15).withCutoff(14.01),
                Examples.COMPLEX,
                Examples.COMPLEX_POSITIONS,
                3,
                ROUNDING);
    }

    @Test
    void atomsInsideOthersMatch() {
        assertTwins(
                GeneralizedBorn.obc2().withSurface(SurfaceArea.NONE, 0, 0),
                Examples.ions(1, 3, 0.6),
                Coordinates.wrap(0, 0, 0, 0.8, 0, 0, 0, 2.1, 0),
                1,
                1e-3);
    }

    private static void assertTwins(
            GeneralizedBorn solvent, Topology topology, Coordinates positions, int threads, double tolerance) {
        Forces plainForces = new Forces(topology.atomCount());
        Forces vectorForces = new Forces(topology.atomCount());
        Energies plain = solvent.bind(topology, Precision.DOUBLE).energyAndForces(positions, plainForces);
        Potential vector = solvent.bindForSteps(topology, Precision.SINGLE, threads);
        Energies first = vector.energy(positions);
        assertEquals(plain.get(Term.SURFACE), first.get(Term.SURFACE), 1e-4);
        assertEquals(plain.total(), first.total(), tolerance);
        assertEquals(
                plain.total(), vector.energyAndForces(positions, vectorForces).total(), tolerance);
        assertArrayEquals(plainForces.array(), vectorForces.array(), 1e-3);
        assertEquals(first.total(), vector.energy(positions).total(), "the same bits once compiled");
    }

    @Test
    void sharedSumsMatchSeparateOnes() {
        GeneralizedBorn solvent = GeneralizedBorn.of(BornModel.GBN)
                .withSalt(0.1)
                .withAlpb(ElectrostaticSize.Method.DETERMINANT)
                .withSurface(SurfaceArea.LCPO, 0.005, 0.9);
        Partners partners = Partners.cut(Examples.COMPLEX, Mask.parse(":1-85").select(Examples.COMPLEX));
        SpeciesEnergies plain = solvent.bind(partners, Precision.DOUBLE).energies(Examples.COMPLEX_POSITIONS);
        SpeciesEnergies shared = solvent.bind(partners, Precision.SINGLE).energies(Examples.COMPLEX_POSITIONS);
        for (Term term : solvent.terms()) {
            assertEquals(plain.receptor().get(term), shared.receptor().get(term), ROUNDING);
            assertEquals(plain.ligand().get(term), shared.ligand().get(term), ROUNDING);
            assertEquals(plain.difference().get(term), shared.difference().get(term), ROUNDING);
        }
    }
}
