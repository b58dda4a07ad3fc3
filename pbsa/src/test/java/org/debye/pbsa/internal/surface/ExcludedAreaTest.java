package org.debye.pbsa.internal.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExcludedAreaTest {
    @Test
    void loneAndBuriedSpheres() {
        assertEquals(
                4 * Math.PI * 5,
                ExcludedArea.of(new double[] {0, 0, 0, 0.2, 0, 0, 20, 0, 0}, new double[] {2, 1, 1}, 1.4, true),
                1e-6);
    }

    /** Two caps and the saddle between them (Connolly, J. Appl. Cryst. 16, 548, 1983). */
    @ParameterizedTest
    @ValueSource(doubles = {1.5, 3, 4.5})
    void pairHasItsClosedForm(double distance) {
        double sine = distance / 2 / 3.1;
        double saddle = 4 * Math.PI * 1.4 * (3.1 * Math.sqrt(1 - sine * sine) * Math.asin(sine) - 1.4 * sine);
        assertEquals(
                4 * Math.PI * 1.7 * 1.7 * (1 + sine) + saddle,
                ExcludedArea.of(
                        new double[] {0, 0, 0, 0.6 * distance, 0.8 * distance, 0}, new double[] {1.7, 1.7}, 1.4, true),
                0.01);
    }

    @Test
    void clusterDoesNotDependOnOrientationOrVectors() {
        Random random = new Random(1);
        double[] xyz = random.doubles(90, -5, 5).toArray();
        double[] radii = random.doubles(30, 1.2, 1.9).toArray();
        double[] turned = IntStream.range(0, 90)
                .mapToDouble(k -> xyz[k - k % 3 + (k + 1) % 3] + 40)
                .toArray();
        assertEquals(ExcludedArea.of(xyz, radii, 1.4, false), ExcludedArea.of(turned, radii, 1.4, true), 0.05);
    }
}
