package org.debye.cli.internal.dialect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debye.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DialectTest {
    private static InputFile read(Dialect dialect, String text) throws IOException {
        Path file = Files.createTempFile("input", ".in");
        try {
            return dialect.read(Files.writeString(file, text.replace("~", "\n")));
        } finally {
            Files.delete(file);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "title / with = in it~&gb~ igb=2, saltcon=0.15,~/~",
                "&GB IGB = 2 SALT=1.5d-1 /",
                "\ufeff# note\r~&gb\r~\tigb=2.0   # igb=7\r~! igb=8\r~saltcon=“.15”\r~&end\r~",
                "&gb igb=1,, igb=2,~saltcon=~0.15 / # done"
            })
    void readsMmpbsaFilesAsTyped(String text) throws IOException {
        Values gb = read(Dialect.mmpbsa(), text).group("gb");
        assertEquals(2, gb.integer("igb"));
        assertEquals(0.15, gb.real("saltcon"));
        assertEquals(78.3, gb.real("extdiel"));
    }

    @Test
    void keepsMasksWhole() throws IOException {
        Values general = read(Dialect.mmpbsa(), "&gen~strip_mask=:WAT,Na+ & !@C1',O4', inte=3~ligand_mask=':1 & @/H'~/")
                .group("general");
        assertEquals(":WAT,Na+ & !@C1',O4'", general.text("strip_mask"));
        assertEquals(":1 & @/H", general.text("ligand_mask"));
        assertEquals(3, general.integer("interval"));
        assertEquals(
                "@C1',H= & !@/H",
                read(Dialect.mdin(), "t~ $cntrl bellymask='@C1'',H= & !@/H' ! igb=1~ $end")
                        .group("cntrl")
                        .text("bellymask"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "&gb~slatcon=1~/;line 2: .*slatcon.*did you mean saltcon",
                "&gb~saltcon=0,15~/;line 2: .*after a point",
                "&gb igb=3 /;1, 2, 5, 7 or 8",
                "&gb igb=2.5 /;whole",
                "&gb surf=1 /;surften, surfoff",
                "&gb~igb=5;line 1: &gb is never closed",
                "&general~&gb~/;line 2: .*not closed",
                "&gb /~&gb /;twice",
                "&gb ifqnt=1 /;QM/MM",
                "&general saltcon=1 /;belongs in &gb",
                "&gb igb=5 ! saltcon=1~/;starts with #",
                "&gb igb 5 /;name=value",
                "&gbnsr6 /;GBNSR6",
                "&genral /;did you mean &general"
            })
    void namesTheMistake(String text, String message) {
        String said = assertThrows(InputException.class, () -> read(Dialect.mmpbsa(), text))
                .getMessage();
        assertTrue(Pattern.compile(message).matcher(said).find(), said);
    }

    @Property(seed = "10", tries = 400)
    void anyTextIsRefusedOrGivesAModel(@ForAll long seed) throws IOException {
        List<String> pieces = List.of("igb", "=", "igb=2", "8", ",", " ", "~", "/", "'", "!", "#", "&end", "(1)");
        String text = "&gb "
                + new Random(seed)
                        .ints(6, 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining()) + "~/";
        try {
            assertTrue(Igb.model(read(Dialect.mmpbsa(), text).group("gb").integer("igb"))
                    .isPresent());
        } catch (InputException refused) {
            assertTrue(refused.getMessage().contains(", line "));
        }
    }
}
