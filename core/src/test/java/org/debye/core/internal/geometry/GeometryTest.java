package org.debye.core.internal.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.debye.core.Coordinates;
import org.junit.jupiter.api.Test;

class GeometryTest {
    @Property(seed = "4", tries = 40)
    void gridFindsThePairsThatBruteForceFinds(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int reach) {
        Coordinates points =
                Coordinates.wrap(new Random(seed).doubles(600, -20, 20).toArray());
        int[] pairs = new NeighbourGrid(points.array(), IntStream.range(0, 200).toArray(), reach).pairs();
        int[] found = IntStream.range(0, pairs.length / 2)
                .map(k -> 200 * Math.min(pairs[2 * k], pairs[2 * k + 1]) + Math.max(pairs[2 * k], pairs[2 * k + 1]))
                .sorted()
                .toArray();
        assertArrayEquals(
                IntStream.range(0, 40_000)
                        .filter(k -> k / 200 < k % 200 && points.distanceSquared(k / 200, k % 200) < reach * reach)
                        .toArray(),
                found);
    }

    @Test
    void twoSpheresHaveTheAreaOfTheirCaps() {
        double plane = (2.5 * 2.5 + 9 - 4) / (2 * 2.5);
        double exact = 2 * Math.PI * (3 * (3 + plane) + 2 * (2 + 2.5 - plane));
        assertEquals(
                exact,
                new SurfaceDots(new double[] {3, 2}, 2000).area(new double[] {0, 0, 0, 1.5, 2, 0}),
                2e-3 * exact);
    }
}
