package org.debye.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.debye.core.Coordinates;
import org.debye.core.FrameReader;
import org.debye.core.Listener;
import org.debye.formats.Topologies;
import org.debye.formats.Trajectories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrajCommandTest {
    private static final String TOPOLOGY = " -p @/mdm2-p53/complex.prmtop ";
    private static final String FRAMES = TOPOLOGY + "-y @/mdm2-p53/trajectory.nc ";

    @TempDir
    Path folder;

    private static Coordinates frame(Path path, int number) {
        try (FrameReader reader = Trajectories.open(path)
                .read(Topologies.read(Run.DATA.resolve("mdm2-p53/complex.prmtop")), Listener.SILENT)) {
            return Stream.generate(reader::next)
                    .limit(number)
                    .toList()
                    .get(number - 1)
                    .positions();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"nc", "dcd", "mdcrd", "pdb"})
    void slicesReadBack(String ending) {
        Run.of(folder, "traj convert" + FRAMES + "--frames 2:10:4 -o ~/out." + ending)
                .succeeded();
        assertArrayEquals(
                frame(Run.DATA.resolve("mdm2-p53/trajectory.nc"), 10).array(),
                frame(folder.resolve("out." + ending), 3).array(),
                5.1e-4);
        assertEquals(
                3,
                Run.numberAfter(
                        "(?i)frames",
                        Run.of(folder, "traj info" + TOPOLOGY + "-y ~/out." + ending)
                                .succeeded()
                                .out()));
    }

    @Test
    void fittedFrameKeepsTheEnergyThatScoringGives() throws IOException {
        Run.of(folder, "traj convert" + FRAMES + "--frames 1:50:49 --fit :86-98 -o ~/fitted.nc")
                .succeeded();
        Run.of(folder, "traj energy" + TOPOLOGY + "-y ~/fitted.nc --frames 2 -o ~/csv")
                .succeeded();
        Run scored = Run.of(
                        folder,
                        "mmpbsa -cp @/mdm2-p53/complex.prmtop -y @/mdm2-p53/trajectory.nc --frames 50 -o ~/results")
                .succeeded();
        assertEquals(
                Run.numberAfter("G =", scored.out()),
                Run.numberAfter("\n.*,", Files.readString(folder.resolve("csv"))),
                0.02);
    }

    @Test
    void mapOfATurnedCopyIsThatOfTheFirstFrame() throws IOException {
        List<String> lines = Files.readAllLines(Run.DATA.resolve("alanine-dipeptide/ala.rst7"));
        Files.write(
                folder.resolve("turned.rst7"),
                Stream.concat(
                                lines.stream().limit(2),
                                lines.stream().skip(2).limit(11).map(line -> line.replaceAll("(.{12})(.{24})", "$2$1")))
                        .toList());
        String command = "traj map -p @/alanine-dipeptide/ala.prmtop -y @/alanine-dipeptide/ala.rst7 ";
        Run.of(folder, command + "-o ~/one.dx").succeeded();
        Run.of(folder, command + "~/turned.rst7 -o ~/two.dx").succeeded();
        assertArrayEquals(values("one.dx"), values("two.dx"), 0.05);
    }

    private double[] values(String map) throws IOException {
        return Files.readAllLines(folder.resolve(map)).stream()
                .filter(line -> line.matches(" *-?\\d.*"))
                .flatMap(line -> Arrays.stream(line.strip().split(" +")))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
