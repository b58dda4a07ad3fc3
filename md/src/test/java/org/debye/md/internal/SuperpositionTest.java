package org.debye.md.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.junit.jupiter.api.Test;

class SuperpositionTest {
    private final Coordinates reference =
            Coordinates.wrap(new Random(1).doubles(30, -5, 5).toArray());

    private Coordinates changed(IntToDoubleFunction value) {
        return Coordinates.wrap(IntStream.range(0, 30).mapToDouble(value).toArray());
    }

    @Test
    void undoesARigidMotionWhateverAWeightlessAtomDoes() {
        Coordinates turned =
                changed(k -> reference.array()[k - k % 3 + (k + 1) % 3] + 7 * (k % 3) + (k == 29 ? 50 : 0));
        double[] fitted = Superposition.fitted(turned, reference, new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 0})
                .array();
        assertArrayEquals(Arrays.copyOf(reference.array(), 27), Arrays.copyOf(fitted, 27), 1e-10);
    }

    @Test
    void neverMirrors() {
        assertTrue(Superposition.rmsd(reference, changed(k -> -reference.array()[k])) > 1);
    }
}
