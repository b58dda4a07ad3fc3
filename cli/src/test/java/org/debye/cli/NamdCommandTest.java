package org.debye.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamdCommandTest {
    private static final String SYSTEM = "set data " + Run.DATA.resolve("alanine-dipeptide")
            + "\namber on ;# comment\nparmfile \"$data/ala.prmtop\"\nambercoor ${data}/ala.rst7\nEXCLUDE = scaled1-4\n1-4scaling 0.83333333\noutputName out\nseed 1\n";
    private static final String SOLVATED = SYSTEM + "cutoff 9\nswitchdist 7\nGBIS on\nSASA on\nrigidBonds all\n";

    @TempDir
    Path folder;

    private Run run(String text) throws IOException {
        Files.writeString(folder.resolve("conf"), text);
        return Run.of(folder, "namd ~/conf");
    }

    private static double[] column(Run run, String name) {
        int place = List.of(run.succeeded()
                        .out()
                        .lines()
                        .filter(line -> line.startsWith("ETITLE:"))
                        .findFirst()
                        .orElseThrow()
                        .split(" +"))
                .indexOf(name);
        return run.out()
                .lines()
                .filter(line -> line.startsWith("ENERGY:"))
                .mapToDouble(line -> Double.parseDouble(line.split(" +", -1)[place]))
                .toArray();
    }

    @Test
    void amberInputHasTheEnergyOfDebyeMd() throws IOException {
        Files.writeString(folder.resolve("mdin"), "t\n&cntrl imin=1, maxcyc=1, igb=6, cut=99 /\n");
        String log = Run.of(
                        folder,
                        "md -i ~/mdin -p @/alanine-dipeptide/ala.prmtop -c @/alanine-dipeptide/ala.rst7 -o stdout -r ~/r -inf ~/i")
                .succeeded()
                .out();
        Run run = run(SYSTEM + "temperature 0\ncutoff 99\nswitching off\nrun 0\n");
        assertEquals(
                (Run.numberAfter(" EEL     =", log) + Run.numberAfter("1-4 EEL =", log)) * 332.0636 / 332.0522,
                column(run, "ELECT")[0],
                2e-4);
        assertEquals(
                Run.numberAfter("VDWAALS =", log) + Run.numberAfter("1-4 VDW =", log), column(run, "VDW")[0], 2e-4);
        assertTrue(run.out().lines().filter(line -> line.startsWith("E")).allMatch(line -> line.length() == 235));
    }

    @Test
    void energyIsKeptAndARestartFollowsTheUnbrokenRun() throws IOException {
        Run whole = run(SOLVATED + "temperature 300\noutputEnergies 100\nDCDfreq 100\nrun 200\noutput half\nrun 200\n");
        assertArrayEquals(new double[] {0, 100, 200, 200, 300, 400}, column(whole, "TS"));
        Arrays.stream(column(whole, "TOTAL")).forEach(total -> assertEquals(column(whole, "TOTAL")[0], total, 0.15));
        assertEquals(
                4,
                Run.numberAfter(
                        "frames",
                        Run.of(folder, "traj info -p @/alanine-dipeptide/ala.prmtop -y ~/out.dcd")
                                .out()));
        Run rest = run(
                SOLVATED
                        + "binCoordinates half.coor\nbinVelocities half.vel\nextendedSystem half.xsc\nfirsttimestep 200\nnumsteps 400\noutputEnergies 100\n");
        assertEquals(column(whole, "POTENTIAL")[5], column(rest, "POTENTIAL")[2], 0.02);
        assertTrue(Run.filesIn(folder).contains("out.coor.BAK"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"on", "off"})
    void langevinReachesItsTemperatureAfterMinimising(String hydrogens) throws IOException {
        Run run = run(SOLVATED
                + "temperature 0\ntimestep 2\nlangevin on\nlangevinTemp 100\nlangevinDamping 20\nlangevinHydrogen "
                + hydrogens + "\noutputEnergies 3000\nminimize 20\nlangevinTemp 300\nreinitvels 300\nrun 11980\n");
        assertTrue(column(run, "POTENTIAL")[20] < column(run, "POTENTIAL")[0]);
        assertEquals(
                300, Arrays.stream(column(run, "TEMPAVG")).skip(23).average().orElseThrow(), 15);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PME yes|PME is not supported",
                "langevinPiston on|pressure control",
                "cellBasisVector1 9 0 0|no box",
                "timestep [expr 1+1]|Tcl",
                "timestpe 2|did you mean timestep",
                "timestep $dt|dt has not been set",
                "timestep 2,0|must be a number",
                "cutoff 8|set on line 9",
                "run 1.5|whole number"
            })
    void refusesByNameAndLine(String line, String cause) throws IOException {
        run(SOLVATED + "temperature 300\n" + line + "\n").refused("conf, line 15: .*" + cause);
        assertEquals(List.of("conf"), Run.filesIn(folder));
    }
}
