package org.debye.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElementTest {
    @ParameterizedTest
    @CsvSource({
        "CA,12.01,C",
        "CA,40.08,Ca",
        "1HB,3.024,H",
        "HE,4.032,H",
        "CB,5.96,C",
        "cl1,35.45,Cl",
        "Na+,22.99,Na",
        "EPW,0,EP",
        "IP,22.99,Na"
    })
    void isGuessedFromNameAndMass(String name, double mass, String symbol) {
        assertEquals(symbol, Element.guess(name, mass).symbol());
    }
}
