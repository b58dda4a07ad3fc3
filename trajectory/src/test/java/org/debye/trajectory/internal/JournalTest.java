package org.debye.trajectory.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.debye.core.InputException;
import org.debye.trajectory.JournalFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private static final Map<String, String> SETTINGS = Map.of("salt", "0.15");

    @TempDir
    Path folder;

    private Journal open(boolean resume, Map<String, String> settings) {
        return new Journal(
                new JournalFile(folder.resolve("journal"), resume, Map.of("topology", "1 bytes")), settings, 2);
    }

    private byte[] threeRows() throws IOException {
        try (Journal journal = open(false, SETTINGS)) {
            IntStream.rangeClosed(1, 3)
                    .forEach(frame -> journal.add(new Row(frame, 7, 1, new double[] {Math.PI * frame, -1}), null));
        }
        return Files.readAllBytes(folder.resolve("journal"));
    }

    @Test
    void keepsEveryWholeRowWhereverItIsCut() throws IOException {
        byte[] whole = threeRows();
        for (int length = 0; length <= whole.length; length++) {
            Files.write(folder.resolve("journal"), Arrays.copyOf(whole, length));
            try (Journal journal = open(true, SETTINGS)) {
                assertEquals(Math.max(0, 3 + Math.floorDiv(length - whole.length, 36)), journal.size());
                journal.forEach(row ->
                        assertArrayEquals(new double[] {Math.PI * (double) row.frame(), -1}, row.values()));
            }
        }
    }

    @Test
    void aChangedByteNeverGivesAWrongRow() throws IOException {
        byte[] whole = threeRows();
        for (int at = 0; at < whole.length; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= (byte) (1 << at % 8);
            Files.write(folder.resolve("journal"), damaged);
            int rowsBefore = 3 + Math.floorDiv(at - whole.length, 36);
            if (rowsBefore < 0) {
                assertThrows(InputException.class, () -> open(true, SETTINGS));
            } else {
                try (Journal journal = open(true, SETTINGS)) {
                    assertEquals(rowsBefore, journal.size());
                }
            }
        }
    }

    @Test
    void refusesOtherSettingsAndKeepsTheFile() throws IOException {
        open(false, SETTINGS).close();
        long size = Files.size(folder.resolve("journal"));
        assertTrue(assertThrows(InputException.class, () -> open(true, Map.of("salt", "0.2")))
                .getMessage()
                .contains("salt was \"0.15\" and is now \"0.2\""));
        assertEquals(size, Files.size(folder.resolve("journal")));
    }

    @Test
    void refusesASecondWriter() {
        try (Journal first = open(false, SETTINGS)) {
            assertEquals(0, first.size());
            assertTrue(assertThrows(InputException.class, () -> open(true, SETTINGS))
                    .getMessage()
                    .contains("another run"));
        }
    }
}
