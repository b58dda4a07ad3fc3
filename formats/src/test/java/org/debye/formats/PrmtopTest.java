package org.debye.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debye.core.InputException;
import org.debye.core.RadiusSet;
import org.debye.core.Residue;
import org.debye.core.Topology;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrmtopTest {
    private static String text() throws IOException {
        return Files.readString(Samples.PRMTOP);
    }

    private static void assertAlanine(Topology read) {
        assertEquals(Samples.ALANINE.atoms(), read.atoms());
        assertTrue(Samples.ALANINE.interactions().isEquivalentTo(read.interactions()));
    }

    @Test
    void readsTheExample() {
        assertEquals(
                List.of("ACE", "ALA", "NME"),
                Samples.ALANINE.residues().stream().map(Residue::name).toList());
        assertEquals(-0.4157, Samples.ALANINE.atom(6).charge(), 1e-8);
        assertEquals(21, Samples.ALANINE.interactions().terms(TermKind.BOND).size());
        assertEquals(41, Samples.ALANINE.interactions().terms(TermKind.PAIR_14).size());
        assertEquals("mbondi2", Samples.ALANINE.radiusSet());
    }

    @Test
    void readsItHoweverItWasSaved() throws IOException {
        String text = text();
        for (byte[] variant : List.of(
                ("\ufeff" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                text.getBytes(StandardCharsets.UTF_16),
                text.getBytes(StandardCharsets.UTF_16LE),
                text.replaceAll(" +\n", "\r").getBytes(StandardCharsets.UTF_8),
                Samples.gzip(text.getBytes(StandardCharsets.UTF_8)))) {
            assertAlanine(Samples.reading(variant, Topologies::read));
        }
    }

    @Test
    void readsTheOldFormat() throws IOException {
        StringBuilder old = new StringBuilder("alanine\n");
        for (String section : text().split("%FLAG ", -1)) {
            List<String> lines = section.lines().toList();
            if (lines.get(0).matches("(%VERSION|TITLE|ATOMIC_NUMBER|SC..|RADI|SCREEN|IPOL).*")
                    && !lines.get(0).startsWith("SOLTY")) {
                continue;
            }
            String data = String.join("\n", lines.subList(2, lines.size()));
            if (lines.get(1).contains("I8") && !data.isBlank()) {
                String[] numbers = data.strip().split("\\s+", -1);
                data = IntStream.range(0, numbers.length)
                        .mapToObj(k -> (k > 0 && k % 12 == 0 ? "\n" : "") + Numbers.format("%6s", numbers[k]))
                        .collect(Collectors.joining());
            }
            old.append(data).append('\n');
        }
        Topology read = Samples.reading(old.toString(), Topologies::read);
        assertFalse(read.hasRadii());
        assertAlanine(read.withRadii(RadiusSet.MBONDI2));
    }

    @Test
    void readsCmapTerms() throws IOException {
        String cmap =
                "%FLAG CMAP_COUNT\n%FORMAT(2I8)\n       1       1\n%FLAG CMAP_RESOLUTION\n%FORMAT(20I4)\n   2\n%FLAG CMAP_PARAMETER_01\n%COMMENT a map\n%FORMAT(8(F9.5))\n  1.00000-12.00000  3.00000  4.00000\n%FLAG CMAP_INDEX\n%FORMAT(6I8)\n       5       7       9      15      17       1\n";
        Interactions read = Samples.reading(text() + cmap, Topologies::read).interactions();
        assertEquals(16, read.terms(TermKind.CMAP).atom(0, 4));
        assertEquals(-12, read.maps().get(0).energy(-Math.PI, 0, new double[2]), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "(?s)(%FLAG CHARGE.{400}).*;$1;line \\d+: the section CHARGE .*cut short",
                "(?s)(%FORMAT\\(10I8\\)\\s*\\n)      22;$199999999;section ATOM_NAME has 22 values where 99999999",
                "1\\.00800000E\\+00;1.0080x000E+00;line \\d+: the section MASS .*1.0080x",
                "%FLAG SOLTY;%FLAG LENNARD_JONES_CCOEF;12-6-4"
            })
    void namesWhatIsWrong(String find, String replacement, String message) throws IOException {
        String damaged = text().replaceFirst(find, replacement);
        String said = assertThrows(InputException.class, () -> Samples.reading(damaged, Topologies::read))
                .getMessage();
        assertTrue(Pattern.compile(message).matcher(said).find(), said);
    }

    @Property(seed = "5", tries = 300)
    void damageIsRefusedOrLeavesTheAtoms(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = Files.readAllBytes(Samples.PRMTOP);
        bytes[random.nextInt(bytes.length)] = (byte) "09- \n%x".charAt(random.nextInt(7));
        try {
            assertEquals(
                    22,
                    Samples.reading(
                                    random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes,
                                    Topologies::read)
                            .atomCount());
        } catch (InputException refused) {
            assertTrue(refused.getMessage().contains("sample"), refused.getMessage());
        }
    }
}
