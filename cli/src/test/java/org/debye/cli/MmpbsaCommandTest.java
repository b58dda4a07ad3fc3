package org.debye.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MmpbsaCommandTest {
    private static final String COMPLEX = "mmpbsa -cp @/mdm2-p53/complex.prmtop -o ~/results ";
    private static final String EXAMPLE = COMPLEX + "--ligand :86-98 -y @/mdm2-p53/trajectory.nc ";

    @TempDir
    Path folder;

    private String text(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    /** MMPBSA.py 13 gives −69.5204 for these three frames, good to 0.1 since it refits and rounds the coordinates. */
    @Test
    void writesMmpbsaPysLayouts() throws IOException {
        Files.writeString(folder.resolve("in"), "&general endframe=3 /\n&gb saltcon=0.15 /\n");
        Run run = Run.of(folder, EXAMPLE + "-i ~/in -eo ~/csv").succeeded();
        assertEquals("", run.err());
        assertEquals(-69.5204, Run.numberAfter("DELTA TOTAL", text("results")), 0.1);
        assertEquals(Run.numberAfter("DELTA TOTAL", text("results")), Run.numberAfter("ΔG =", run.out()), 0.0051);
        List<String> rows = text("results")
                .lines()
                .dropWhile(line -> !line.equals("Complex:"))
                .skip(3)
                .limit(9)
                .toList();
        assertEquals(
                List.of("VDWAALS", "EEL", "EGB", "ESURF", "", "G gas", "G solv", "", "TOTAL"),
                rows.stream().map(row -> row.replaceAll(" {2,}.*", "")).toList());
        assertEquals(77, rows.get(0).length());
        assertTrue(
                text("csv")
                        .contains(
                                "DELTA Energy Terms\r\nFrame #,VDWAALS,EEL,EGB,ESURF,DELTA G gas,DELTA G solv,DELTA TOTAL\r\n0,"));
        assertEquals(List.of("csv", "in", "results"), Run.filesIn(folder));
    }

    @Test
    void stabilityRunIncludesBondedTerms() throws IOException {
        Run.of(folder, COMPLEX + "-y @/mdm2-p53/complex.rst7").succeeded();
        assertTrue(text("results").contains("\nBOND "));
        assertFalse(text("results").contains("DELTA"));
    }

    @Test
    void solvatedTopologyIsStrippedByMask() throws IOException {
        Files.writeString(folder.resolve("in"), "&general strip_mask=':86-98', verbose=2 /\n&gb /\n");
        Run.of(folder, "mmpbsa -sp @/mdm2-p53/complex.prmtop -y @/mdm2-p53/complex.rst7 -i ~/in -o ~/stripped")
                .succeeded();
        Run.of(folder, COMPLEX + "--ligand :86-98 -y @/mdm2-p53/complex.rst7 -i ~/in")
                .succeeded();
        assertEquals(
                Run.numberAfter("(?s)Receptor:\n.*?TOTAL", text("results")),
                Run.numberAfter("TOTAL", text("stripped")),
                2e-3);
    }

    @Test
    void jsonKeepsTheKeysOfVersionOne() throws IOException {
        Run.of(folder, EXAMPLE + "--frames 1 --salt 0.15 --json ~/json").succeeded();
        assertTrue(keys(text("json")).containsAll(keys(new String(sample("mmpbsa-1.json"), StandardCharsets.UTF_8))));
        assertEquals(
                Run.numberAfter("DELTA TOTAL", text("results")),
                Run.numberAfter("(?s)\"freeEnergy\".*?\"mean\" :", text("json")),
                1e-4);
    }

    private static Set<String> keys(String json) {
        return Pattern.compile("(?m)^ *\"[^\"]+\" :")
                .matcher(json)
                .results()
                .map(match -> match.group())
                .collect(Collectors.toSet());
    }

    private static byte[] sample(String name) throws IOException {
        try (InputStream in = MmpbsaCommandTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    @Test
    void journalOfVersionOneResumes() throws IOException {
        Files.write(folder.resolve("results.journal"), sample("version-1.journal"));
        Run.of(folder, EXAMPLE + "--frames 1:3 --salt 0.15").refused("--resume");
        Run.of(folder, EXAMPLE + "--frames 1:3 --salt 0.2 --resume").refused("salt was \"0.15\"");
        assertTrue(Run.of(folder, EXAMPLE + "--frames 1:3 --salt 0.15 --resume")
                .succeeded()
                .err()
                .contains("after the 2 frames"));
        assertEquals(-69.5204, Run.numberAfter("DELTA TOTAL", text("results")), 0.1);
        assertEquals(List.of("results"), Run.filesIn(folder));
    }

    @Test
    void badFrameKeepsTheJournalAndCanBeSkipped() throws IOException {
        byte[] bytes = Files.readAllBytes(Run.DATA.resolve("mdm2-p53/trajectory.nc"));
        Arrays.fill(bytes, 30_000, 30_016, (byte) 0xff);
        Files.write(folder.resolve("md.nc"), bytes);
        String command = COMPLEX + "--ligand :86-98 -y ~/md.nc --frames 1:3";
        Run.of(folder, command).refused("frame 2 of .*md.nc.*not a number.*--resume --skip-bad-frames");
        assertEquals(List.of("md.nc", "results.journal"), Run.filesIn(folder));
        Run.of(folder, command + " --resume --skip-bad-frames").succeeded();
        assertTrue(text("results").contains("using 2 complex frames.\n| Skipped frame 2: "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "--frames 60:;50 whole frames",
                "--salt 150;mol/L",
                "--salt 0,15;0.15",
                "--model obc3;obc2",
                "--frames 5:2;comes after",
                "--thread 2;did you mean --threads",
                "-rp x;both -rp and -lp",
                "-eo ~/no/csv;does not exist",
                "-eo ~/results;is also",
                "-use-mdins;scratch files",
                "-y nowhere.nc;nowhere.nc",
                "-y @/mdm2-p53/complex.prmtop;is an Amber topology",
                "--model gbn2 --radii mbondi;radius of 0.8"
            })
    void refusesInOneLineAndTouchesNothing(String extra, String message) throws IOException {
        Files.writeString(folder.resolve("results"), "earlier");
        Run.of(folder, EXAMPLE + "-O " + extra).refused(message);
        assertEquals("earlier", text("results"));
        assertEquals(List.of("results"), Run.filesIn(folder));
    }

    @Test
    void keepsResultsWithoutOverwriteFlag() throws IOException {
        Files.writeString(folder.resolve("results"), "earlier");
        Run.of(folder, EXAMPLE.strip()).refused("results exists.*-O");
    }
}
