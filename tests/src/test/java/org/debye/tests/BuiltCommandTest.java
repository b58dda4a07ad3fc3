package org.debye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;

/** Runs the built jar through its launcher, as a user would. */
class BuiltCommandTest {
    private static final Path ROOT = Path.of(System.getProperty("debye.root"));

    @TempDir
    Path folder;

    /** A shell line in which debye is the command and $EXAMPLE the example's folder. */
    private Process start(String script) throws IOException {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", script)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        shell.environment()
                .put("DEBYE_JAR", ROOT.resolve("cli/target/debye.jar").toString());
        shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
        shell.environment().put("EXAMPLE", ROOT.resolve("data/mdm2-p53").toString());
        shell.environment()
                .merge(
                        "PATH",
                        ROOT.resolve("cli/src/main/package/bin").toString(),
                        (path, own) -> own + File.pathSeparator + path);
        return shell.start();
    }

    private String text(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    private static String scoring(String frames) {
        return "exec debye mmpbsa -O -cp \"$EXAMPLE/complex.prmtop\" --ligand :86-98 --salt 0.15 -y"
                + " \"$EXAMPLE/trajectory.nc\"".repeat(4) + " --frames " + frames;
    }

    @Test
    @EnabledOnOs(architectures = {"amd64", "x86_64"})
    void withoutFusedMultiplyAddPlainCodeRuns() throws Exception {
        Process run = start("export DEBYE_JAVA_OPTS=-XX:-UseFMA; " + scoring("1"));
        assertEquals(0, run.waitFor());
        assertTrue(text("err").contains("no fused multiply-add"));
    }

    @Test
    void aSmallHeapTakesFewerFramesAtOnce() throws Exception {
        Process run = start("export DEBYE_JAVA_OPTS=-Xmx40m; " + scoring("1:50 --threads 40"));
        assertEquals(0, run.waitFor(), text("err"));
        assertTrue(text("err").contains("there is memory for only"));
        assertTrue(text("out").contains("ΔG = -58.47 kcal/mol"));
    }

    @Test
    void exampleRunsInAGermanLocaleFromAPathWithBlanksAndAccents() throws Exception {
        Process run = start(
                "d=$(printf 'Gr\\303\\274ne Daten'); cp -r \"$EXAMPLE\" \"$d\"; EXAMPLE=$d; export LC_ALL=de_DE.UTF-8 DEBYE_JAVA_OPTS=-Duser.language=de; ("
                        + scoring("1:50") + "); s=$?; rm -r \"$d\"; exit $s");
        assertEquals(0, run.waitFor());
        assertEquals(
                List.of(),
                text("err")
                        .lines()
                        .filter(line -> !line.matches(".*(setlocale|not equilibrated).*"))
                        .toList());
        assertTrue(text("out").contains("ΔG = -58.47 kcal/mol"));
    }

    @Test
    void killedOrStarvedRunResumesToTheSameDigits() throws Exception {
        assertEquals(0, start(scoring("1: --threads 2 --json whole.json")).waitFor());
        Path journal = folder.resolve("FINAL_RESULTS_MMPBSA.dat.journal");

        // A limit on the size of files stands in for a full disk.
        assertEquals(
                1, start("ulimit -f 8; " + scoring("1: --json resumed.json")).waitFor());
        assertTrue(text("err").matches("debye: error: cannot write .*--resume\n"), text("err"));
        long starved = Files.size(journal);

        Process victim = start(scoring("1: --threads 1 --resume --json resumed.json"));
        while (victim.isAlive() && Files.size(journal) < starved + 3000) {
            Thread.sleep(2);
        }
        assertEquals(137, victim.destroyForcibly().waitFor());

        assertEquals(0, start(scoring("1: --resume --json resumed.json")).waitFor());
        assertTrue(text("err").contains("going on after"));
        assertEquals(text("whole.json"), text("resumed.json"));
        assertFalse(Files.exists(journal));
    }

    private Process dynamics() throws Exception {
        Process run = start(
                "exec debye md -p \"$EXAMPLE/../alanine-dipeptide/ala.prmtop\" -c \"$EXAMPLE/../alanine-dipeptide/ala.rst7\" --time 100ps --interval 2fs -x a.nc");
        while (run.isAlive()
                && !(Files.exists(folder.resolve("a.nc")) && Files.size(folder.resolve("a.nc")) > 20_000)) {
            Thread.sleep(2);
        }
        return run;
    }

    @Test
    void terminatedDynamicsSaysHowToGoOn() throws Exception {
        Process run = dynamics();
        run.destroy();
        assertEquals(143, run.waitFor());
        String command = text("err").split("To go on: ", -1)[1].strip();
        assertEquals(
                0,
                start(command.replace("--interval 0.002ps", "--interval 10ps")).waitFor(),
                text("err"));
        assertTrue(text("out").contains("to 100.000 ps"), text("out"));
    }

    @Test
    void killedDynamicsLeavesAReadableTrajectory() throws Exception {
        assertEquals(137, dynamics().destroyForcibly().waitFor());
        assertEquals(
                0,
                start("debye mmpbsa -cp \"$EXAMPLE/../alanine-dipeptide/ala.prmtop\" -y a.nc")
                        .waitFor(),
                text("err"));
    }
}
