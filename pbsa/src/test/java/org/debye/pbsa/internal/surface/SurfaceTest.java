package org.debye.pbsa.internal.surface;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debye.core.Precision;
import org.debye.core.internal.threads.Team;
import org.debye.pbsa.internal.grid.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SurfaceTest {
    private static final double PROBE = 1.4;

    private static Spheres cluster(int seed) {
        Random random = new Random(seed);
        return Spheres.of(
                random.doubles(3 * 14, -4, 4).toArray(),
                random.doubles(14, 1, 2).toArray());
    }

    private static SolventExcludedSurface surface(Spheres atoms, Precision precision) {
        Workspace space = new Workspace(precision, Team.ALONE, true);
        return new SolventExcludedSurface(
                atoms, PROBE, new Arcs(new Caps(atoms.widenedBy(PROBE), space.usesVectors())), 1, space);
    }

    /** The oracle is the definition: the distance to the nearest of very many allowed probe centres. */
    @ParameterizedTest
    @EnumSource
    void levelAndCrossingsFollowTheDefinition(Precision precision) {
        for (int seed = 0; seed < 2; seed++) {
            Spheres atoms = cluster(seed);
            Spheres wide = atoms.widenedBy(PROBE);
            Predicate<double[]> allowed = point -> Arrays.stream(wide.members())
                    .allMatch(atom -> wide.distanceSquared(atom, point) > Math.pow(wide.radii()[atom], 2) - 1e-9);
            RingDots dots = new RingDots(30_000);
            List<double[]> centres = IntStream.range(0, 14 * dots.count())
                    .mapToObj(k -> IntStream.range(0, 3)
                            .mapToDouble(axis -> wide.xyz()[3 * (k % 14) + axis]
                                    + wide.radii()[k % 14] * dots.direction(k / 14, axis))
                            .toArray())
                    .filter(allowed)
                    .toList();
            SolventExcludedSurface surface = surface(atoms, precision);
            Random random = new Random(seed);
            int crossings = 0;
            for (int k = 0; k < 400; k++) {
                double[] point = random.doubles(3, -5, 5).toArray();
                double level = surface.level(point, new double[3]);
                double expected = PROBE
                        - Math.sqrt(centres.stream()
                                .mapToDouble(centre -> Points.distanceSquared(centre, point))
                                .min()
                                .orElseThrow());
                if (!allowed.test(point) && expected > -0.9) {
                    assertEquals(expected + 0.04, level, 0.041);
                }
                double[] end = {point[0], point[1] - 1, point[2]};
                if (level < 0 && surface.level(end, new double[3]) > 0) {
                    end[1] = point[1] - surface.crossing(point, 1, -1, 1);
                    assertEquals(0, surface.level(end, new double[3]), 3e-4);
                    crossings++;
                }
            }
            assertTrue(crossings > 10);
        }
    }

    /** Six spheres in a ring meet in the same two points, and one atom is there twice. */
    @Test
    void symmetryAndDuplicatesAreHarmless() {
        double[] xyz = IntStream.range(0, 7)
                .boxed()
                .flatMapToDouble(
                        k -> DoubleStream.of(2 * Math.cos(k % 6 * Math.PI / 3), 2 * Math.sin(k % 6 * Math.PI / 3), 0))
                .toArray();
        SolventExcludedSurface ring = surface(
                Spheres.of(xyz, DoubleStream.generate(() -> 1.7).limit(7).toArray()), Precision.SINGLE);
        assertEquals(Math.sqrt(3.1 * 3.1 - 4) - PROBE, ring.crossing(new double[3], 2, 1, 1.5), 2e-4);
        assertEquals(0.7, ring.crossing(new double[] {3, 0, 0}, 0, 1, 1), 1e-9);
    }

    @Test
    void densitySurfaceOfOneAtomIsItsSphere() {
        DensitySurface surface = new DensitySurface(new double[3], new double[] {2}, PROBE);
        assertEquals(Math.sqrt(3) - 1.5, surface.crossing(new double[] {1, 1.5, 0}, 1, 1, 0.5), 1e-4);
        double[] forces = new double[3];
        surface.push(new double[] {0, 2, 0}, 3, forces);
        assertArrayEquals(new double[] {0, 3, 0}, forces, 1e-9);
    }
}
