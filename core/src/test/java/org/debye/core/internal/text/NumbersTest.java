package org.debye.core.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Property(seed = "3", tries = 2000)
    void readsWhatJavaReads(@ForAll long seed, @ForAll @IntRange(min = 0, max = 18) int digits) {
        Random random = new Random(seed);
        String text = Numbers.format(
                "%." + digits + (random.nextBoolean() ? "E" : "f"),
                random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30));
        assertEquals(Double.parseDouble(text), Numbers.parse(" " + text.replace('E', 'd') + " "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "-", "1e", "1.2.3", "1 2", "NaN", "1e999", "0x10", "1f", "1,5", "***"})
    void refusesOtherText(String text) {
        assertTrue(Double.isNaN(Numbers.parse(text)));
    }

    @Test
    void writesFortranForms() {
        assertEquals("   -0.0123", Numbers.fixed(-0.01234, 10, 4));
        assertEquals("0.00", Numbers.fixed(-1e-9, 2));
        assertEquals(" -0.4283089E+03", Numbers.fortranExponent(-428.30893, 15, 7));
        assertEquals("0.100E+02", Numbers.fortranExponent(9.9999, 9, 3));
    }

    @Property(seed = "4", tries = 5000)
    void seventeenDigitsKeepEveryBit(@ForAll long seed) {
        Random random = new Random(seed);
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(400) - 250);
        String text = Scientific.append(new StringBuilder(), value, 26, 16, 3).toString();
        assertEquals(value, Double.parseDouble(text));
        assertEquals(value, Numbers.parse(text));
    }

    @Test
    void roundsATieToEven() {
        assertEquals(0x1p52, Numbers.parse("4503599627370496.5"));
        assertEquals(0x1p52 + 2, Numbers.parse("4503599627370497.5"));
    }
}
