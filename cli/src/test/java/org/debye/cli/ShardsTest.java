package org.debye.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShardsTest {
    private static final String SYSTEM = "-cp @/mdm2-p53/complex.prmtop --ligand :86-98 --salt 0.15";
    private static final String JOB = "mmpbsa -O " + SYSTEM + " -y @/mdm2-p53/trajectory.nc";

    @TempDir
    Path folder;

    private Run run(String command) {
        return Run.of(folder, command);
    }

    /** Returns the files, last first. */
    private String shards(String job, int count, String name) {
        StringBuilder files = new StringBuilder();
        for (int k = count; k > 0; k--) {
            run(job + " --shard " + k + "/" + count + " --json ~/" + name + k).succeeded();
            files.append(" ~/").append(name).append(k);
        }
        return files.toString();
    }

    private Map<String, List<String>> takeResults() throws IOException {
        Map<String, List<String>> results = new TreeMap<>();
        for (String name : Run.filesIn(folder).stream()
                .filter(name -> name.startsWith("out"))
                .toList()) {
            results.put(
                    name,
                    Files.readString(folder.resolve(name))
                            .lines()
                            .filter(line -> !line.contains("Run on"))
                            .toList());
            Files.delete(folder.resolve(name));
        }
        return results;
    }

    private void assertMergeIsOneRun(String job, int count) throws IOException {
        Run whole = run(job + " -o ~/out.dat --json ~/out.json").succeeded();
        Map<String, List<String>> expected = takeResults();
        String parts = shards(job, count, "part");
        assertEquals(Map.of(), takeResults());
        assertEquals(
                whole.out(),
                run("merge -o ~/out.dat --json ~/out.json" + parts).succeeded().out());
        assertEquals(expected, takeResults());
    }

    @Test
    void everyAnalysisAndReportIsThatOfOneRun() throws IOException {
        assertMergeIsOneRun(
                JOB + " --frames 3:30:4 --pairs 88,92,33 --scan 88,92 --entropy ie,c2,qh -eo ~/out.csv -do ~/out.shares"
                        + " -deo ~/out.each --pdb ~/out.pdb --html ~/out.html",
                3);
    }

    @Test
    void mutantsAndOwnTrajectoriesSurviveMoreShardsThanFrames() throws IOException {
        Files.writeString(
                folder.resolve("in"), "x\n&general endframe=2 /\n&gb /\n&alanine_scanning mutant_res='88' /\n");
        assertMergeIsOneRun(JOB + " -i ~/in --pairs 88,33 -do ~/out.shares", 4);
        run("traj convert -p @/mdm2-p53/complex.prmtop -y @/mdm2-p53/trajectory.nc --frames 7:9 --select :86-98 -o ~/free.pdb")
                .succeeded();
        assertMergeIsOneRun(JOB + " --frames :5 -yl ~/free.pdb", 2);
    }

    @Test
    void normalModesAreShared() throws IOException {
        assertMergeIsOneRun(
                "mmpbsa -O -cp @/alanine-dipeptide/ala.prmtop --entropy nmode -y"
                        + " @/alanine-dipeptide/ala.rst7".repeat(2),
                3);
    }

    @Test
    void warningsOfTheReaderReachTheMergeWhichNeedsNoTrajectory() throws IOException {
        byte[] whole = Files.readAllBytes(Run.DATA.resolve("mdm2-p53/trajectory.nc"));
        Files.write(folder.resolve("cut.nc"), Arrays.copyOf(whole, whole.length / 9));
        assertMergeIsOneRun("mmpbsa -O " + SYSTEM + " -y ~/cut.nc", 2);
        Files.delete(folder.resolve("cut.nc"));
        assertTrue(run("merge ~/part1 ~/part2 -o ~/out.dat").succeeded().err().contains("cut short"));
    }

    @Test
    void batchIsSharedByRowsOrByTheirFrames() throws IOException {
        String files = Run.DATA.resolve("mdm2-p53/complex.prmtop") + "," + Run.DATA.resolve("mdm2-p53/trajectory.nc");
        String table = "name,topology,trajectory,ligand\na," + files + ",:86-98\nb," + files + ",:1-85\nc," + files
                + ",:86-98\n";
        Files.writeString(folder.resolve("table.csv"), table);
        String job = "mmpbsa -O --batch ~/table.csv --frames :4 --html ~/out.html";
        assertMergeIsOneRun(job, 5);
        assertMergeIsOneRun(job, 2);
        Files.writeString(folder.resolve("table.csv"), table.replace(":1-85", ":NONE"));
        run("merge ~/part1 ~/part2 -o ~/out.dat")
                .refused("part2 \\(shard 2/2\\) was made from another table.*row .b. differs");
        run(job + " --shard 2/2 --json ~/part2").refused("1 of 1 complexes failed");
        run("merge ~/part1 ~/part2 -o ~/out.dat").refused("1 of 3 complexes failed \\(b\\)");
        assertTrue(Files.readString(folder.resolve("out.dat")).contains("shard 2/2"));
    }

    @Test
    void missingRepeatedForeignAndDamagedShardsAreNamed() throws IOException {
        Files.copy(Run.DATA.resolve("mdm2-p53/complex.prmtop"), folder.resolve("own.prmtop"));
        String job = JOB.replace("@/mdm2-p53/complex.prmtop", "~/own.prmtop") + " --frames :3";
        shards(job, 3, "p");
        String merge = "merge -o ~/out.dat ~/p1 ~/p3";
        run(merge).refused("shard 2/3 is missing");
        run(merge + " ~/p2 ~/p3").refused("p3 \\(shard 3/3\\) repeats");
        run(job.replace("0.15", "0.1") + " --shard 2/3 --json ~/other").succeeded();
        run(merge + " ~/other").refused("other \\(shard 2/3\\) belongs to another job.*--salt is .0.1., not .0.15");
        run(job + " -o ~/plain --json ~/other").succeeded();
        run(merge + " ~/other").refused("other is not a shard");
        String text = Files.readString(folder.resolve("p2"));
        Files.writeString(folder.resolve("other"), text.substring(0, text.length() - 40));
        run(merge + " ~/other").refused("other, line \\d+: this is not whole JSON");
        Files.writeString(folder.resolve("other"), text.replace("[ \"AAAAAAAAAA", "[ \"AAAAAAAAAQ"));
        run(merge + " ~/other").refused("other \\(shard 2/3\\) is damaged");
        Files.writeString(folder.resolve("own.prmtop"), "\n", StandardOpenOption.APPEND);
        run(merge + " ~/p2").refused("own.prmtop is not the complex topology that the shards read");
        run(job + " --shard 0/3 --json ~/other").refused("count from 1/N.*--array=1-N");
        run(job + " --shard 1/3").refused("give --json");
        assertEquals(Map.of(), takeResults());
    }

    @Test
    void shardsOfVersionOneAreMerged() throws IOException {
        for (String name : List.of("complex.prmtop", "trajectory.nc")) {
            Files.copy(Run.DATA.resolve("mdm2-p53").resolve(name), folder.resolve(name));
        }
        for (String name : List.of("frames-1.json", "frames-2.json", "batch.json", "table.csv")) {
            try (InputStream frozen = ShardsTest.class.getResourceAsStream("shards-version-1/" + name)) {
                Files.copy(frozen, folder.resolve(name));
            }
        }
        double expected = Run.numberAfter(
                "ΔG =", run(JOB + " --frames :3 -o ~/now").succeeded().out());
        assertEquals(
                expected,
                Run.numberAfter(
                        "ΔG =",
                        run("merge ~/frames-1.json ~/frames-2.json -o ~/a -do ~/b")
                                .succeeded()
                                .out()),
                0.011);
        assertEquals(
                expected,
                Run.numberAfter(
                        "p53",
                        run("merge ~/batch.json -o ~/c").succeeded().out().split("tied with", -1)[1]),
                0.011);
    }
}
