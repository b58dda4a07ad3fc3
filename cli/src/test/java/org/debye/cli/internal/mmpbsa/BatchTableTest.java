package org.debye.cli.internal.mmpbsa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debye.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTableTest {
    private static final String HEADING = "name,topology,trajectory,ligand,dg,ki\n";

    private static List<BatchTable.Entry> read(String text) throws IOException {
        Path file = Files.createTempFile("ligands", ".csv");
        try {
            return BatchTable.read(Files.writeString(file, text), 298.15);
        } finally {
            Files.delete(file);
        }
    }

    @Property(seed = "1", tries = 100)
    void readsAsAnySpreadsheetSaves(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String separator = List.of(",", ";", "\t").get(random.nextInt(3));
        String name = random.ints(6, 0, 8)
                .mapToObj(k -> "aé,;\"<=1".substring(k, k + 1))
                .collect(Collectors.joining());
        double energy = -random.nextInt(2000) / 100.0;
        Function<Stream<String>, String> row =
                cells -> cells.map(cell -> random.nextBoolean() && cell.matches("[\\w. -]*")
                                ? cell
                                : '"' + cell.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining(separator, "", "\r\n"));
        String text = (random.nextBoolean() ? "\ufeffMy ligands" + separator.repeat(4) + "\r\n" : "")
                + row.apply(Stream.of("Name", "TOPOLOGY", " trajectory", "Ligand", "ΔG (kcal/mol)"))
                + (separator.repeat(4) + "\r\n").repeat(random.nextInt(2))
                + row.apply(Stream.of(
                        name,
                        "a.prmtop",
                        "a.nc",
                        ":1,2",
                        Double.toString(energy).replace('.', random.nextBoolean() ? ',' : '.')));
        BatchTable.Entry entry = read(text).get(0);
        assertEquals(
                List.of(name, ":1,2", energy),
                List.of(entry.name(), entry.ligand(), entry.measured().orElseThrow()));
    }

    @Property(seed = "1", tries = 200)
    void damageGivesATableOrAnError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(HEADING + "a,b,c,:1,-9.5,\nd,e,f,\":1,2\",,12\n");
        random.ints(3, 0, text.length()).forEach(at -> text.setCharAt(at, "\",;\n.-9 ".charAt(random.nextInt(8))));
        try {
            assertFalse(read(text.toString()).isEmpty());
        } catch (InputException e) {
            assertTrue(e.getMessage().contains("ligands"), e.getMessage());
        }
    }

    @Test
    void oneNanomolarIsTwelveKilocalories() throws IOException {
        assertEquals(-12.278, read(HEADING + "a,b,c,:1,,1\n").get(0).measured().orElseThrow(), 1e-3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b,c,:1,,0|above 0",
                "a,b,c,:1,strong|a number",
                "a,b,c,:1,,\"1,200\"|grouping",
                "a,b,,:1|no trajectory",
                "a,b,c,:1,2,3,4|more cells"
            })
    void badRowsAreNamed(String row, String cause) {
        assertTrue(assertThrows(InputException.class, () -> read(HEADING + row))
                .getMessage()
                .matches(".*line 2: .*" + cause + ".*"));
    }
}
