package org.debye.gb;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.Function;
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
import org.debye.core.forcefield.ForceField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    static Stream<GeneralizedBorn> hosts() {
        return Stream.of(
                GeneralizedBorn.obc2(),
                GeneralizedBorn.of(BornModel.GBN2).withSalt(1).withSoluteDielectric(2),
                GeneralizedBorn.obc2().withSalt(0.15).withDescreeningReach(18).withCutoff(16.01));
    }

    @ParameterizedTest
    @MethodSource("hosts")
    void theForceFieldOnTheSolventsRowsMatches(GeneralizedBorn solvent) {
        ForceField field = ForceField.in(solvent.soluteMedium());
        Topology topology = Examples.COMPLEX;
        Forces plainForces = new Forces(topology.atomCount());
        Forces vectorForces = new Forces(topology.atomCount());
        Energies plain = field.bind(topology, Precision.DOUBLE)
                .plus(solvent.bind(topology, Precision.DOUBLE))
                .energyAndForces(Examples.COMPLEX_POSITIONS, plainForces);
        Potential merged =
                field.bind(topology, Precision.SINGLE, 2).plus(solvent.bindForSteps(topology, Precision.SINGLE, 2));
        assertSameTerms(plain, merged.energy(Examples.COMPLEX_POSITIONS));
        assertSameTerms(plain, merged.energyAndForces(Examples.COMPLEX_POSITIONS, vectorForces));
        assertArrayEquals(plainForces.array(), vectorForces.array(), 1e-3);
    }

    @ParameterizedTest
    @MethodSource("hosts")
    void theForceFieldOnAComplexsRowsMatches(GeneralizedBorn solvent) {
        ForceField field = ForceField.in(solvent.soluteMedium());
        Partners partners = Partners.cut(Examples.COMPLEX, Mask.parse(":1-85").select(Examples.COMPLEX));
        Function<Precision, SpeciesEnergies> score = precision -> solvent.bind(partners, precision)
                .plus(field.bind(partners, precision))
                .energies(Examples.COMPLEX_POSITIONS);
        SpeciesEnergies plain = score.apply(Precision.DOUBLE);
        SpeciesEnergies merged = score.apply(Precision.SINGLE);
        assertSameTerms(plain.receptor(), merged.receptor());
        assertSameTerms(plain.ligand(), merged.ligand());
        assertSameTerms(plain.difference(), merged.difference());
    }

    /** From pairs that are all near, through far ones, to a gap beyond the descreening reach and the salt's. */
    @ParameterizedTest
    @ValueSource(doubles = {4, 9, 14, 20, 24.5, 25.5, 40, 300})
    void twoClustersMatchAtEveryDistance(double distance) {
        int each = 16;
        double[] xyz = new double[3 * 2 * each];
        for (int k = 0; k < 2 * each; k++) {
            xyz[3 * k] = k < each ? 0 : distance;
            xyz[3 * k + 1] = 1.7 * (k % 4);
            xyz[3 * k + 2] = 1.7 * Math.floorDiv(k % each, 4);
        }
        double[] radii = new double[2 * each];
        Arrays.setAll(radii, k -> 1.2 + 0.2 * (k % 4));
        assertTwins(
                GeneralizedBorn.obc2().withSalt(0.15).withSurface(SurfaceArea.NONE, 0, 0),
                Examples.ions(radii),
                Coordinates.wrap(xyz),
                1,
                ROUNDING);
    }

    private static void assertSameTerms(Energies expected, Energies found) {
        for (Term term : Term.values()) {
            assertEquals(expected.get(term), found.get(term), ROUNDING, term.label());
        }
    }
}
