package org.debye.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.debye.core.internal.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaskTest {
    private static final Topology SYSTEM =
            Molecules.named("ALA:N,H,CA,HA", "TRP:N,CA,CG,C5'", "36X:C1,H12", "Na+:Na+", "CA:Ca");
    private static final Coordinates IN_A_ROW = Coordinates.wrap(
            IntStream.range(0, 36).mapToDouble(k -> k % 3 == 0 ? k / 3.0 : 0).toArray());

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                ":1;1-4",
                ":1-2,4;1-8,11",
                ":1 - 2;1-8",
                ":3,TRP;5-10",
                ":36X;9-10",
                ":Na+;11",
                "@2,5-6;2,5-6",
                "@CA;3,6",
                "@ca;3,6,12",
                "@Ca;12",
                ":1-2@CA,N;1,3,5-6",
                "@H=;2,4,10",
                ":A=;1-4",
                "@C?;3,6-7,9,12",
                "@*A;3-4,6",
                "@C5';8",
                "@%C*;7",
                "@%ca;3,6,12",
                "@/H;2,4,10",
                "*;1-12",
                ":*;1-12",
                "!:1-3;11-12",
                ":1 | :2 & @N;1-5",
                "(:1 | :2) & @N;1,5",
                "!@H= & :1;1,3",
                "!!:4;11",
                ":4-99;11-12",
                "@5<@1.5;4-6",
                "@5<@1.0;5",
                "@5<:1.5;1-8",
                "@5>:1.5;9-12",
                "!@1<@2.5;4-12",
                "':1,:2';1-8",
                "“:1–2”;1-8"
            })
    void selects(String mask, String atoms) {
        assertEquals(atoms, Words.ranges(Mask.parse(mask).select(SYSTEM, IN_A_ROW)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "LIG", ":", ":1,", ":5-2", ":0", ":1-", "(:1", ":1)", ":1 :2", ":1 &", ":1<3", ":1<@x"})
    void refusesMistakes(String mask) {
        assertTrue(assertThrows(InputException.class, () -> Mask.parse(mask))
                .getMessage()
                .contains("expected"));
    }

    @Test
    void refusesDeepNesting() {
        assertThrows(InputException.class, () -> Mask.parse("(".repeat(100_000) + ":1"));
    }

    @Property(seed = "1", tries = 500)
    void anyTextIsRefusedOrPartsTheAtomsWithItsNegation(
            @ForAll
                    @Chars({':', '@', '1', '2', '-', ',', '!', '&', '|', '(', ')', '<', '*', '=', 'C', ' '})
                    @StringLength(max = 7)
                    String text) {
        Mask mask;
        try {
            mask = Mask.parse(text);
        } catch (InputException refused) {
            return;
        }
        assertEquals(
                12,
                mask.select(SYSTEM, IN_A_ROW).length
                        + Mask.parse("!(" + mask + ")").select(SYSTEM, IN_A_ROW).length);
    }

    @Property(seed = "2", tries = 200)
    void coveringMaskSelectsTheSameAtoms(@ForAll @IntRange(min = 1, max = 4095) int bits) {
        int[] atoms = BitSet.valueOf(new long[] {bits}).stream().toArray();
        assertArrayEquals(atoms, Mask.covering(SYSTEM, atoms).select(SYSTEM));
    }
}
