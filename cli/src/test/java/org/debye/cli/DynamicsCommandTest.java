package org.debye.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.debye.core.Frame;
import org.debye.core.FrameReader;
import org.debye.core.Listener;
import org.debye.formats.Topologies;
import org.debye.formats.Trajectories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DynamicsCommandTest {
    private static final String ALANINE = "-p @/alanine-dipeptide/ala.prmtop -c @/alanine-dipeptide/ala.rst7";
    private static final String LANGEVIN =
            "&cntrl igb=5, ntc=2, ntf=2, dt=0.002, ntt=3, gamma_ln=20, tempi=300, ig=1, ";

    @TempDir
    Path folder;

    /** In the input, | starts a line and ~ is the test's folder. */
    private Run run(String input, String flags) throws IOException {
        Files.writeString(
                folder.resolve("mdin"), "title\n" + input.replace("|", "\n").replace("~", folder.toString()) + "\n");
        return Run.of(folder, "md -O -i ~/mdin -o stdout -r ~/restrt -inf ~/mdinfo " + flags);
    }

    private List<double[]> frames(String name) {
        List<double[]> frames = new ArrayList<>();
        try (FrameReader reader = Trajectories.open(folder.resolve(name))
                .read(Topologies.read(Run.DATA.resolve("alanine-dipeptide/ala.prmtop")), Listener.SILENT)) {
            for (Frame frame = reader.next(); frame != null; frame = reader.next()) {
                frames.add(frame.positions().array().clone());
            }
        }
        return frames;
    }

    private static double average(String term, Run run) {
        return Run.numberAfter(term + " *=", run.succeeded().out().split("A V E R A G E S", -1)[1]);
    }

    @ParameterizedTest
    @CsvSource({"a.nc, 1, 2", "a.dcd, 1, 1", "a.mdcrd, 0, 1"})
    void lastFrameIsTheRestartInEveryFormat(String name, int ioutfm, int ntxo) throws IOException {
        run(LANGEVIN + "nstlim=30, ntwx=10, ioutfm=" + ioutfm + ", ntxo=" + ntxo + " /", ALANINE + " -x ~/" + name)
                .succeeded();
        assertEquals(3, frames(name).size());
        assertArrayEquals(frames("restrt").get(0), frames(name).get(2), 6e-4);
    }

    @Test
    void continuedRunFollowsTheUnbrokenOne() throws IOException {
        String model = "&cntrl igb=8, ntc=2, ntf=2, dt=0.002, nscm=0, tempi=300, ig=1, ";
        run(model + "nstlim=100 /", ALANINE + " --radii mbondi3").succeeded();
        double[] whole = frames("restrt").get(0);
        run(model + "nstlim=40 /", ALANINE + " --radii mbondi3").succeeded();
        Files.move(folder.resolve("restrt"), folder.resolve("half"));
        String log = run(
                        model + "nstlim=60, ntpr=60, irest=1, ntx=5 /",
                        "-p @/alanine-dipeptide/ala.prmtop -c ~/half --radii mbondi3")
                .succeeded()
                .out();
        assertEquals(0.2, Run.numberAfter("TIME\\(PS\\) =", log));
        assertArrayEquals(whole, frames("restrt").get(0), 1e-9);
    }

    @Test
    void seedAndThreadsFixEveryByte() throws IOException {
        String flags = "-p @/mdm2-p53/complex.prmtop -c @/mdm2-p53/complex.rst7 --threads 2 -x ~/";
        run(LANGEVIN + "nstlim=20, ntwx=20, gbsa=1 /", flags + "a").succeeded();
        run(LANGEVIN + "nstlim=20, ntwx=20, gbsa=1 /", flags + "b").succeeded();
        assertEquals(-1, Files.mismatch(folder.resolve("a"), folder.resolve("b")));
    }

    @Test
    void scheduleSetsTheTemperatureAndRestraintsHold() throws IOException {
        Files.writeString(
                folder.resolve("rst"), "# end to end\n &rst iat=2,19, r1=0, r2=5, r3=5, r4=99, rk2=200, rk3=200 /\n");
        Run run = run(
                LANGEVIN
                        + "nstlim=5000, ntave=2500, nmropt=1 /|&wt type='TEMP0', value1=100 /|&wt type='DUMPFREQ', istep1=500 /|&wt type='END' /|DISANG=~/rst|DUMPAVE=~/dump|LISTOUT=POUT",
                ALANINE);
        assertEquals(100, Run.numberAfter("TEMP\\(K\\) =", run.succeeded().out().split("A V E R A G E S", -1)[2]), 10);
        List<String> rows = Files.readAllLines(folder.resolve("dump"));
        assertEquals(10, rows.size());
        assertEquals(5, Run.numberAfter("4500 ", rows.get(9)), 0.15);
    }

    @Test
    void groupInputEqualsAMask() throws IOException {
        String flags = ALANINE + " -ref @/alanine-dipeptide/ala.rst7";
        double byMask =
                average("RESTRAINT", run(LANGEVIN + "nstlim=50, ntr=1, restraintmask=':1-2', restraint_wt=5 /", flags));
        assertTrue(byMask > 1);
        assertEquals(
                byMask,
                average(
                        "RESTRAINT",
                        run(LANGEVIN + "nstlim=50, ntr=1 /|Hold two residues|5.0|RES 1 2|END|END", flags)));
    }

    @Test
    void poissonBoltzmannMinimisesAndMoves() throws IOException {
        String pb = "ipb=2, inp=0, ntb=0 /|&pb radiopt=0, space=0.5 /";
        String log = run("&cntrl imin=1, maxcyc=8, ntpr=100, " + pb, ALANINE)
                .succeeded()
                .out();
        assertTrue(
                Run.numberAfter("NUMBER\\s+\\d+", log.split("FINAL", -1)[1]) < Run.numberAfter("NUMBER\\s+\\d+", log));
        assertEquals(-15, average("EPB", run("&cntrl nstlim=10, tempi=300, ig=1, " + pb, ALANINE)), 5);
    }

    @Test
    void shortFormRunsAndGoesOn() throws IOException {
        Run.of(
                        folder,
                        "md " + ALANINE
                                + " --salt 0.15 --time 20ps --hmr --seed 1 -x ~/a.nc --plot ~/a.svg --json ~/a.json")
                .succeeded();
        assertEquals(List.of("a.info", "a.json", "a.nc", "a.ncrst", "a.out", "a.svg"), Run.filesIn(folder));
        assertEquals(20, frames("a.nc").size());
        assertEquals(300, Run.numberAfter("\"temperature\" ?:", Files.readString(folder.resolve("a.json"))), 50);
        Run.of(folder, "md --continue -p @/alanine-dipeptide/ala.prmtop -c ~/a.ncrst --time 1ps -x ~/b.dcd")
                .succeeded();
        assertTrue(Files.readString(folder.resolve("b.info")).contains("TIME(PS) =      21.000"));
    }

    @Test
    void blowUpLeavesOnlyNumbers() throws IOException {
        Run run = run(
                "&cntrl igb=5, dt=0.008, nstlim=1000, ntpr=1, ntwx=1, ntwr=1, ioutfm=0, ntxo=1, tempi=300, ig=1 /",
                ALANINE + " -x ~/x");
        run.refused("step \\d+: atom \\d+ .*8.0 fs");
        assertFalse((run.out() + Files.readString(folder.resolve("x")) + Files.readString(folder.resolve("restrt")))
                .matches("(?s).*(NaN|Inf|\\*\\*\\*).*"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "irest=1 /;ntx=5",
                "irest=1, ntx=5 /;no velocities",
                "ntr=1, restraintmask=':1' /;-ref",
                "ibelly=1, bellymask=':9' /;bellymask",
                "gbsa=2 /;gbsa=1",
                "nmropt=1 /|&wt type='VDW' /;line 3: .*VDW",
                "nmropt=1 /|&wt type='END' /|&rst iat=1,99 /;line 4: .*22 atoms",
                "nmropt=1 /|&wt type='END' /|&rst iat=1,9, r2=3 /;must not descend"
            })
    void refusesByName(String rest, String message) throws IOException {
        run(LANGEVIN + rest, ALANINE).refused(message);
        assertEquals(List.of("mdin"), Run.filesIn(folder));
    }

    @ParameterizedTest
    @CsvSource({
        "--time 5, unit",
        "--time 1ns --model tip3p, --model must",
        "--model obc2, how long",
        "--time 1ps -x ~/a.trr, NetCDF"
    })
    void shortFormRefusesByName(String flags, String message) {
        Run.of(folder, "md " + ALANINE + " " + flags).refused(message);
    }

    @Test
    void anyRestraintTextRunsOrIsRefusedWithItsLine() throws IOException {
        List<String> pieces = List.of(
                "iat=1,9",
                "iat=-1,9",
                "igr1=2,3",
                ",5",
                ",0",
                "r0=2 k0=1",
                "r4=9",
                "iresid=1",
                "atnam='C','N'",
                "ifvari=1",
                "nstep2=3",
                "=",
                "/|&rst",
                "'");
        Random random = new Random(5);
        for (int trial = 0; trial < 150; trial++) {
            String text = random.ints(3, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining(" "));
            Run run = run("&cntrl igb=6, nmropt=1 /|&wt type='END' /|&rst " + text + " /", ALANINE);
            if (run.status() != 0) {
                run.refused("mdin, line \\d");
            }
        }
    }
}
