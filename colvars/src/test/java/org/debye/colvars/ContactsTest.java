package org.debye.colvars;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.Arrays;
import org.debye.colvars.internal.components.Component;
import org.debye.core.Cell;
import org.debye.core.Precision;
import org.debye.core.internal.periodic.Lattice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContactsTest {
    @TempDir
    Path folder;

    private double[] valueAndGradient(String text, Precision precision, Lattice cell) {
        Component count = Fixtures.course(folder, "colvar {|" + text + "|}", precision)
                .config
                .variables
                .get(0)
                .function;
        double[] all = new double[3 * Fixtures.COMPLEX.atomCount() + 1];
        count.measure(Fixtures.shaken(1, 0.1).array(), cell);
        count.slopes[0] = 1;
        count.push(all);
        all[all.length - 1] = count.value[0];
        return all;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "coordNum {|group1 { atomNumbersRange 1-301 }|group2 { atomNumbersRange 400-490 }|cutoff3 (4, 5, 6)|}",
                "selfCoordNum {|group1 { atomNumbersRange 1-203 }|expNumer 8|expDenom 30|tolerance 0.001|}"
            })
    void vectorsMatchThePlainTwin(String text) {
        for (Lattice cell : Arrays.asList(null, new Lattice(new Cell(21, 23, 25, 90, 90, 90)))) {
            double[] plain = valueAndGradient(text, Precision.DOUBLE, cell);
            double[] fast = valueAndGradient(text, Precision.SINGLE, cell);
            int last = plain.length - 1;
            assertNotEquals(plain[last], fast[last]);
            assertEquals(plain[last], fast[last], 2e-6 * plain[last]);
            assertArrayEquals(Arrays.copyOf(plain, last), Arrays.copyOf(fast, last), 2e-4);
        }
    }

    @Test
    void aPairAtTheCutoffCountsTheRatioOfThePowers() {
        assertEquals(
                0.75,
                Fixtures.observe(
                        Fixtures.course(folder, "colvar { hBond {|acceptor 1|donor 2|} }"), 0, Fixtures.pair(3.3))[0],
                1e-14);
    }
}
