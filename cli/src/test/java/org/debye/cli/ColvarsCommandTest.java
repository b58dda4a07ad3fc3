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

class ColvarsCommandTest {
    private static final String ALANINE = " -p @/alanine-dipeptide/ala.prmtop -c @/alanine-dipeptide/ala.rst7";
    private static final String AMS = "ams -o ~/ams" + ALANINE
            + " --model obc2 --colvars @/alanine-dipeptide/helix.colvars --variable toRight --replicas 6 --repeats 2 --loops 1 --equilibrate 0 --paths 2 --precision double";
    private static final String PSI =
            "colvarsTrajFrequency 10\ncolvar {\nname psi\nwidth 10\n%s\ndihedral {\ngroup1 { atomNumbers 7 }\ngroup2 { atomNumbers 9 }\ngroup3 { atomNumbers 15 }\ngroup4 { atomNumbers 17 }\n} }\n";

    @TempDir
    Path folder;

    private Run run(String line) {
        return Run.of(folder, line);
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private List<double[]> table(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> Arrays.stream(line.strip().split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private Run md(String name, String cntrl, String start) throws IOException {
        write("in", "title\n&cntrl igb=5, ntpr=10, ntwx=10, dt=0.0005, nscm=0, ig=3, " + cntrl + " /\n");
        return run("md --precision double -i ~/in --colvars ~/cv -inf ~/info -o ~/" + name + ".out -x ~/" + name
                + ".nc -r ~/" + name + ".ncrst --json ~/" + name + ".json" + start);
    }

    @Test
    void partsFollowTheWholeAndTheTrajectoryRepeatsTheirValues() throws IOException {
        write(
                "cv",
                PSI.formatted("extendedLagrangian on\nextendedFluctuation 5\nextendedTemp 300")
                        + "metadynamics {\ncolvars psi\nhillWeight 0.5\nhillWidth 2\nnewHillFrequency 10\noutputEnergy on\n}");
        md("whole", "nstlim=100, tempi=300", ALANINE).succeeded();
        md("first", "nstlim=50, tempi=300", ALANINE).succeeded();
        md("second", "nstlim=50, irest=1, ntx=5", " -p @/alanine-dipeptide/ala.prmtop -c ~/first.ncrst")
                .succeeded();
        assertArrayEquals(
                table("whole.colvars.traj").get(10),
                table("second.colvars.traj").get(4),
                1e-7);
        assertTrue(Files.size(folder.resolve("second.pmf.png")) > 1000);
        run("traj colvars ~/cv -p @/alanine-dipeptide/ala.prmtop -y ~/whole.nc -o ~/again.colvars.traj --plot ~/again.svg")
                .succeeded();
        assertEquals(
                table("whole.colvars.traj").get(10)[1],
                table("again.colvars.traj").get(9)[1],
                1e-3);
    }

    @Test
    void anExtendedVariableAndARestraintConserveEnergy() throws IOException {
        write(
                "cv",
                PSI.formatted(
                                "extendedLagrangian on\nextendedFluctuation 5\nextendedTemp 300\nextendedLangevinDamping 0")
                        + "harmonic {\ncolvars psi\ncenters 100\nforceConstant 0.4\n}");
        md("nve", "nstlim=2000, tempi=100", ALANINE).succeeded();
        String json = Files.readString(folder.resolve("nve.json"));
        assertTrue(Run.numberAfter("(?s)fluctuations.*?\"RESTRAINT\" :", json) > 1);
        assertTrue(Run.numberAfter("(?s)fluctuations.*?\"total\" :", json) < 0.03);
    }

    @Test
    void aMinimisationTakesOnlyFixedBiases() throws IOException {
        write("cv", PSI.formatted("") + "harmonic {\ncolvars psi\ncenters 100\nforceConstant 100\n}");
        md("least", "imin=1, maxcyc=300, ntmin=3", ALANINE).succeeded();
        run("traj colvars ~/cv -p @/alanine-dipeptide/ala.prmtop -y ~/least.ncrst -o ~/least.colvars.traj")
                .succeeded();
        assertEquals(100, table("least.colvars.traj").get(0)[1], 0.2);
        write("cv", PSI.formatted("") + "abf { colvars psi }");
        md("other", "imin=1, maxcyc=300", ALANINE).refused("only fixed harmonic");
    }

    private String namd(String more) {
        return "amber on\nparmfile " + Run.DATA.resolve("alanine-dipeptide/ala.prmtop") + "\nambercoor "
                + Run.DATA.resolve("alanine-dipeptide/ala.rst7")
                + "\nexclude scaled1-4\ncutoff 30\nswitching off\nseed 1\nlangevin on\nlangevinTemp 300\nlangevinDamping 5\n"
                + more;
    }

    @Test
    void namdCountsEachStepOnceAcrossRuns() throws IOException {
        write(
                "cv",
                PSI.formatted("")
                        + "abf { colvars psi }\nhistogram { colvars psi }\nharmonic {\ncolvars psi\ncenters 100\n}");
        write("a.conf", namd("temperature 300\ncolvars on\ncolvarsConfig cv\noutputName a\nrun 20\nrun 10\n"));
        write(
                "b.conf",
                namd(
                        "binCoordinates a.coor\nbinVelocities a.vel\ncolvars on\ncolvarsConfig cv\ncolvarsInput a\noutputName b\nrun 20\n"));
        String log = run("namd ~/a.conf").succeeded().out();
        assertEquals(
                Math.pow((table("a.colvars.traj").get(0)[1] - 100) / 10, 2) / 2,
                Run.numberAfter("ENERGY: +0(?: +\\S+){7} ", log),
                1e-4);
        run("namd ~/b.conf").succeeded();
        assertEquals(
                List.of(40.0, 50.0),
                table("b.colvars.traj").stream().map(row -> row[0]).toList());
        assertEquals(
                50,
                table("b.histogram1.dat").stream().mapToDouble(row -> row[1]).sum());
        assertEquals(50, table("b.count").stream().mapToDouble(row -> row[1]).sum());
    }

    @Test
    void splittingGivesTheSameDigitsOnAnyThreadsAndPathsFromTheEntranceToB() throws IOException {
        String one = run(AMS + " --levels 10 14 35 --threads 1").succeeded().out();
        run(AMS + " --levels 10 14 35").refused("--resume");
        assertEquals(
                one, run(AMS + " --levels 10 14 35 --threads 2 -O").succeeded().out());
        assertEquals(one, run(AMS + " --levels 10 14 35 --resume").succeeded().out());
        run(AMS + " --levels 10 14 35 --resume --salt 0.1").refused("other inputs or settings");
        run("traj colvars @/alanine-dipeptide/helix.colvars -p @/alanine-dipeptide/ala.prmtop -y ~/ams/path-1.nc -o ~/path.txt")
                .succeeded();
        List<double[]> path = table("path.txt");
        assertTrue(path.get(0)[1] >= 14
                && path.get(path.size() - 1)[1] >= 35
                && path.stream().allMatch(row -> row[1] > 10));
    }

    @Test
    void splittingRefusesBeforeItRuns() throws IOException {
        run(AMS + " --levels 20 10 35").refused("levels must rise");
        run(AMS + " --levels -5 10 35").refused("not in state A");
        write("in", "title\n&cntrl igb=5, ntt=1 /\n");
        run(AMS.replace("--model obc2", "-i ~/in") + " --levels 10 14 35").refused("needs dynamics with noise");
        assertEquals(List.of("in"), Run.filesIn(folder));
        write("a.conf", namd("temperature 300\n"));
        run("ams -o ~/ams --namd ~/a.conf --colvars @/alanine-dipeptide/helix.colvars --variable toRight --levels 10 170 175 --max-steps 50")
                .refused("step limit.*--max-steps 50");
    }
}
