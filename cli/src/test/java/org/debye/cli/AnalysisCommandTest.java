package org.debye.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisCommandTest {
    private static final String EXAMPLE =
            "mmpbsa -cp @/mdm2-p53/complex.prmtop -o ~/results --ligand :86-98 -y @/mdm2-p53/trajectory.nc ";

    @TempDir
    Path folder;

    private String text(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    @Test
    void savedRunGivesTheSameSelfContainedPage() throws IOException {
        Run.of(
                        folder,
                        EXAMPLE
                                + "--frames 1:3 --decompose --pairs --scan 88,92 --entropy ie,c2 -do ~/decomp --pdb ~/pdb --json ~/json --html ~/first")
                .succeeded();
        Run.of(folder, "report ~/json --html ~/second --figures ~/figures").succeeded();
        assertEquals(text("first"), text("second"));
        assertTrue(text("first").contains("W92A"));
        assertFalse(Pattern.compile("<script|@import|(src|href)=\"(?!data:|#|https://doi)")
                .matcher(text("first"))
                .find());
        assertEquals(
                text("first").split("<svg", -1).length - 1,
                Run.filesIn(folder.resolve("figures")).size());
        double share = Run.numberAfter("(?s)\"number\" : 92,.*?\"mean\" :", text("json"));
        assertEquals(
                share,
                Double.parseDouble(text("pdb")
                        .lines()
                        .filter(line -> line.matches(".*TRP +92 .*"))
                        .findFirst()
                        .orElseThrow()
                        .substring(60, 66)),
                0.0051);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mmpbsa-1.json", "analyses-1.json", "batch-1.json"})
    void savedRunsOfVersionOneOpen(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream(name)) {
            Files.copy(in, folder.resolve("json"));
        }
        Run.of(folder, "report ~/json --html ~/page").succeeded();
        assertTrue(text("page")
                .contains(String.format(
                        Locale.ROOT, "%.2f", -Run.numberAfter("(?s)\"freeEnergy\".*?\"mean\" :", text("json")))));
    }

    /** The solver stops once the energy has converged, and the potential at each atom lags a little behind. */
    @Test
    void poissonBoltzmannSharesAddUpToItsEnergy() throws IOException {
        Run.of(
                        folder,
                        "mmpbsa -cp @/alanine-dipeptide/ala.prmtop -y @/alanine-dipeptide/ala.rst7 -o ~/results -do ~/decomp --model pb --decompose --json ~/json")
                .succeeded();
        assertEquals(
                Run.numberAfter("\nEPB", text("results")),
                Pattern.compile("\"polar\" : (.*),")
                        .matcher(text("json"))
                        .results()
                        .mapToDouble(match -> Double.parseDouble(match.group(1)))
                        .sum(),
                0.005);
    }

    @Test
    void partnersTakenFromTheComplexGiveTheSingleTrajectoryMean() throws IOException {
        String convert = "traj convert -p @/mdm2-p53/complex.prmtop -y @/mdm2-p53/trajectory.nc --frames 1:3 ";
        Run.of(folder, convert + "--strip :86-98 -o ~/receptor.nc").succeeded();
        Run.of(folder, convert + "--select :86-98 -o ~/ligand.dcd").succeeded();
        assertEquals(
                Run.numberAfter(
                        "ΔG =",
                        Run.of(folder, EXAMPLE + "--frames 1:3").succeeded().out()),
                Run.numberAfter(
                        "ΔG =",
                        Run.of(folder, EXAMPLE + "-O --frames 1:3 -yr ~/receptor.nc -yl ~/ligand.dcd")
                                .succeeded()
                                .out()),
                0.011);
    }

    @Test
    void batchOutlivesAFailingRowAndKeepsNamesAsText() throws IOException {
        String files = "," + Run.DATA.resolve("mdm2-p53/complex.prmtop") + ",";
        Files.writeString(
                folder.resolve("table"),
                "name,topology,trajectory,ligand,dg\n=1+1" + files + Run.DATA.resolve("mdm2-p53/trajectory.nc")
                        + ",:86-98,-9\n<script>x</script>" + files + "late.nc,:86-98,-8\n");
        String command = "mmpbsa --batch ~/table --frames 1:3 -o ~/ranking --html ~/page";
        Run.of(folder, command).refused("1 of 2 complexes failed");
        assertTrue(text("ranking").contains("'=1+1"));
        assertFalse(text("page").contains("<script>"));

        Files.copy(Run.DATA.resolve("mdm2-p53/trajectory.nc"), folder.resolve("late.nc"));
        assertTrue(Run.of(folder, command + " --resume").succeeded().err().contains("after the 3 frames"));
        assertTrue(text("ranking").lines().toList().get(1).endsWith(",2,-9.0000,"), "a tie with rank 2");
        assertTrue(text("page").contains("&lt;script&gt;") && !text("page").contains("<script>"));
        assertEquals(List.of("late.nc", "page", "ranking", "table"), Run.filesIn(folder));
    }
}
