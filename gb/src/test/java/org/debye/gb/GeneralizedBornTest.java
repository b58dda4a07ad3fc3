package org.debye.gb;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.Forces;
import org.debye.core.InputException;
import org.debye.core.Mask;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.RadiusSet;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GeneralizedBornTest {
    private static double polar(
            GeneralizedBorn solvent, Topology topology, Coordinates positions, Precision precision) {
        return solvent.bind(topology, precision).energy(positions).get(Term.GENERALIZED_BORN);
    }

    @ParameterizedTest
    @EnumSource(Precision.class)
    void ionHasBornsEnergy(Precision precision) {
        GeneralizedBorn water = GeneralizedBorn.obc2().withRadiusOffset(0).withSolventDielectric(80);
        double born = -18.2223 * 18.2223 / 4 * (1 - 1 / 80.0);
        assertEquals(born, polar(water, Examples.ions(2), Coordinates.wrap(1, 2, 3), precision), 1e-9);
        // ALPB is exact for a charge at the centre of a sphere, too.
        assertEquals(born, polar(water.withAlpb(2), Examples.ions(2), Coordinates.wrap(1, 2, 3), precision), 1e-9);
    }

    /** The numbers are sander's, with igb=5 and rgbmax=999, and with igb=8; both with extdiel=78.5. */
    @Test
    void exampleMatchesSander() {
        assertEquals(
                -1239.382,
                polar(
                        GeneralizedBorn.obc2().withSolventDielectric(78.5).withDescreeningReach(999),
                        Examples.COMPLEX,
                        Examples.COMPLEX_POSITIONS,
                        Precision.DOUBLE),
                1e-3);
        assertEquals(
                -1260.3718,
                polar(
                        GeneralizedBorn.of(BornModel.GBN2).withSolventDielectric(78.5),
                        Examples.COMPLEX,
                        Examples.COMPLEX_POSITIONS,
                        Precision.DOUBLE),
                1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "26.5,1.5,1.2",
        "25.4,1.5,1.2",
        "24.2,1.5,1.2",
        "8,1.5,1.2",
        "3.5,1.5,1.2",
        "1.4,1.5,1.2",
        "0.4,0.8,2",
        "0.2,1.5,1"
    })
    void descreeningIsTheIntegralOfItsDefinition(double d, double a, double s) {
        double sum = 0;
        double step = (25 - a) / 400_000;
        for (double r = a + step / 2; r < 25; r += step) {
            double inside = Math.max(0, Math.min(1, (1 - (r * r + d * d - s * s) / (2 * r * d)) / 2));
            sum += inside / (r * r) * step;
        }
        assertEquals(sum, Descreening.value(d, a, s, 25), 1e-5 * sum + 1e-14);
        double slope = (Descreening.value(d + 1e-4, a, s, 25) - Descreening.value(d - 1e-4, a, s, 25)) / 2e-4;
        assertEquals(slope, Descreening.slope(d, a, s, 25), 1e-5 * Math.abs(slope) + 1e-13);
    }

    @ParameterizedTest
    @EnumSource(BornModel.class)
    void forcesAreTheGradient(BornModel model) {
        GeneralizedBorn solvent = GeneralizedBorn.of(model)
                .withSalt(0.2)
                .withAlpb(4)
                .withDescreeningReach(8.5)
                .withSurface(SurfaceArea.LCPO, 0.05, 0);
        Potential potential = solvent.bind(Examples.ALANINE, Precision.DOUBLE);
        Coordinates positions = Examples.ALANINE_POSITIONS.copy();
        Forces forces = new Forces(22);
        potential.energyAndForces(positions, forces);
        for (int k = 0; k < 66; k++) {
            positions.array()[k] += 1e-5;
            double above = potential.energy(positions).total();
            positions.array()[k] -= 2e-5;
            double below = potential.energy(positions).total();
            positions.array()[k] += 1e-5;
            assertEquals((below - above) / 2e-5, forces.array()[k], 1e-6);
        }
    }

    @Test
    void energyIgnoresPlaceAndAtomOrder() {
        Topology ions = Examples.ions(new Random(1).doubles(40, 1.2, 2).toArray());
        Coordinates positions =
                Coordinates.wrap(new Random(2).doubles(120, 0, 20).toArray());
        int[] reversed = IntStream.range(0, 40).map(k -> 39 - k).toArray();
        Coordinates moved =
                Coordinates.wrap(Arrays.stream(positions.select(reversed).array())
                        .map(value -> value + 9000.123)
                        .toArray());
        Topology reordered = Examples.ions(
                Arrays.stream(reversed).mapToDouble(k -> ions.atom(k).radius()).toArray());
        double expected = polar(GeneralizedBorn.obc2(), ions, positions, Precision.SINGLE);
        assertEquals(
                expected, polar(GeneralizedBorn.obc2(), reordered, moved, Precision.SINGLE), 2e-7 * Math.abs(expected));
    }

    @Test
    void loneAtomHasAnAreaOnlyInMmpbsasLcpo() {
        DoubleStream areas = Stream.of(SurfaceArea.LCPO, SurfaceArea.LCPO_WITH_LONE_ATOMS, SurfaceArea.NUMERICAL)
                .mapToDouble(area -> GeneralizedBorn.obc2()
                        .withSurface(area, 1, 0)
                        .bind(Examples.ions(2))
                        .energy(Coordinates.wrap(0, 0, 0))
                        .get(Term.SURFACE));
        assertArrayEquals(
                new double[] {0, 0.51245 * 4 * Math.PI * 3.1 * 3.1, 4 * Math.PI * 3.27 * 3.27}, areas.toArray(), 1e-9);
    }

    @Test
    void radiiOutsideTheNeckTableAreRefusedByAtom() {
        Topology mbondi = Examples.COMPLEX.withRadii(RadiusSet.MBONDI);
        assertTrue(assertThrows(
                        InputException.class,
                        () -> GeneralizedBorn.of(BornModel.GBN2).bind(mbondi))
                .getMessage()
                .matches(".*atom \\d+ \\(H.* 0.8 Å.*mbondi3.*"));
    }

    @Test
    void assignedRadiiAreLeaps() {
        Topology assigned = Examples.COMPLEX.withRadii(RadiusSet.MBONDI2);
        assertArrayEquals(Examples.COMPLEX.perAtom(Atom::radius), assigned.perAtom(Atom::radius));
        assertArrayEquals(Examples.COMPLEX.perAtom(Atom::screening), assigned.perAtom(Atom::screening));
        Topology third = Examples.COMPLEX.withRadii(RadiusSet.MBONDI3);
        assertArrayEquals(
                Mask.parse(":ARG@HE,HH= | :ASP@OD= | :GLU@OE= | @OXT | :85,98@O")
                        .select(third),
                IntStream.range(0, 1670)
                        .filter(i -> third.atom(i).radius() != assigned.atom(i).radius())
                        .toArray());
    }

    @ParameterizedTest
    @EnumSource(ElectrostaticSize.Method.class)
    void ballIsItsOwnElectrostaticSize(ElectrostaticSize.Method method) {
        assertEquals(
                3,
                ElectrostaticSize.of(Coordinates.wrap(5, 6, 7), new double[] {3})
                        .size(method),
                1e-9);
    }

    @Test
    void spheroidHasItsCapacitance() {
        double capacitance = 4 / Math.log(3); // √(a² − b²) / ln((a + √(a² − b²))/b)
        assertEquals(capacitance, new ElectrostaticSize(5, 3, 3).size(ElectrostaticSize.Method.ELLIPTIC), 1e-9);
        assertEquals(capacitance, new ElectrostaticSize(5, 3, 3).size(ElectrostaticSize.Method.ELEMENTARY), 1e-9);
    }
}
