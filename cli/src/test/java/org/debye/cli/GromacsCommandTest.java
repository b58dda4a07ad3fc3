package org.debye.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.debye.core.Topology;
import org.debye.formats.Topologies;
import org.debye.formats.Trajectories;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GromacsCommandTest {
    /** The water stands between the partners, and the ligand has a lone pair. */
    private static final String TOP = """
      [ defaults ]
      1 3
      [ atomtypes ]
      opls_1 6 12.011 0 A 0.35 0.3
      opls_2 8 15.999 0 A 0.31 0.6
      opls_3 1 1.008 0 A 0 0
      LP 0 0 0 V 0 0
      [ moleculetype ]
      Protein_chain_A 3
      [ atoms ]
      1 opls_1 41 ONE C 1 0.5
      2 opls_2 41A TWO O 1 -0.5
      [ bonds ]
      1 2 1 0.14 200000
      [ moleculetype ]
      SOL 1
      [ atoms ]
      1 opls_2 1 SOL OW 1 -0.8
      2 opls_3 1 SOL HW1 1 0.4
      3 opls_3 1 SOL HW2 1 0.4
      [ settles ]
      1 1 0.1 0.16
      [ moleculetype ]
      LIG 3
      [ atoms ]
      1 opls_1 900 LIG C 1 0.3
      2 opls_2 900 LIG O 1 -0.4
      3 LP 900 LIG LP 1 0.1
      [ constraints ]
      1 2 1 0.14
      [ virtual_sites2 ]
      3 2 1 2 -0.05
      [ exclusions ]
      3 1 2
      [ molecules ]
      Protein_chain_A 1
      SOL 1
      LIG 1
      """;

    private static final double[] WHOLE = {
        0, 0, 0, 0.14, 0, 0, 1, 1, 1, 1.1, 1, 1, 1, 1.1, 1, 0.1, 0.4, 0, 0.1, 0.54, 0, 0.1, 0.59, 0
    };

    @TempDir
    Path folder;

    @BeforeEach
    void write() throws IOException {
        Files.writeString(folder.resolve("top"), TOP);
        Files.writeString(folder.resolve("ndx"), "[ System ]\n1 2 3 4 5 6 7 8\n[ Protein ]\n1 2\n[ LIG ]\n6 7\n8\n");
        gro("whole", WHOLE);
        gro(
                "dry",
                IntStream.range(0, 24)
                        .filter(k -> k < 6 || k >= 15)
                        .mapToDouble(k -> WHOLE[k])
                        .toArray());
        gro(
                "wrapped",
                IntStream.range(0, 24)
                        .mapToDouble(k -> WHOLE[k] + (k == 3 || k == 16 ? 3 : k == 23 ? 0.2 : 0))
                        .toArray());
    }

    private void gro(String name, double[] xyz) throws IOException {
        Files.writeString(
                folder.resolve(name),
                "\n" + xyz.length / 3 + "\n"
                        + IntStream.range(0, xyz.length / 3)
                                .mapToObj(k -> String.format(
                                        Locale.ROOT,
                                        "    1ANY      X    1%8.3f%8.3f%8.3f\n",
                                        xyz[3 * k],
                                        xyz[3 * k + 1],
                                        xyz[3 * k + 2]))
                                .collect(Collectors.joining())
                        + "3 3 3\n");
    }

    private Run score(String options) {
        return Run.of(folder, "mmpbsa -O -o ~/results -cp ~/top " + options);
    }

    private double energy(String options) throws IOException {
        score(options).succeeded();
        return Run.numberAfter("DELTA TOTAL", Files.readString(folder.resolve("results")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-y ~/wrapped --ligand :4",
                "-y ~/dry --ligand :LIG",
                "-ct ~/wrapped -ci ~/ndx -cg 1 2 -cs md.tpr",
                "-y ~/dry --index ~/ndx --ligand lig --receptor Protein"
            })
    void everySpellingGivesTheSameEnergy(String options) throws IOException {
        assertEquals(energy("-y ~/whole --ligand :LIG"), energy(options), 1e-4);
    }

    @Test
    void reportsKeepTheUsersNumbersAndSayWhatWasChosen() {
        Run run = score("-y ~/whole --ligand :LIG --model obc2,pb --decompose -do ~/shares")
                .succeeded();
        assertTrue(
                run.out().contains("TWO 41A")
                        && run.out().contains("LIG 900")
                        && run.out().contains("mbondi2 radii"),
                run.out());
        assertTrue(run.err().contains("1 SOL"));
        assertTrue(score("-y ~/whole").succeeded().err().contains("--ligand :4"));
    }

    @Test
    void refusesWhatItCannotRead() throws IOException {
        score("-y ~/whole -ci ~/ndx -cg 0 2").refused("must not overlap");
        score("-y ~/whole -ci ~/ndx -cg 1 13").refused("no group \"13\".*2 LIG");
        Files.writeString(folder.resolve("in"), "&general /\n&pb radiopt=1 /\n");
        score("-y ~/whole --ligand :LIG -i ~/in").refused("Amber's atom types");
        Files.write(folder.resolve("top"), "\0\0\0\17\0\0\0\16VERSION 2022.5".getBytes(StandardCharsets.UTF_8));
        score("-y ~/whole").refused("\\.tpr.*give the \\.top");
    }

    @Test
    void dynamicsStripsTheWaterAndCarriesTheLonePair() {
        Run.of(folder, "md -p ~/top -c ~/wrapped --time 1ps --seed 1 --model obc2 -x ~/md.xtc")
                .succeeded();
        Topology solute = Topologies.read(folder.resolve("top")).subset(new int[] {0, 1, 5, 6, 7});
        Coordinates last = Trajectories.firstFrame(folder.resolve("md.xtc"), solute);
        assertEquals(1.4, Math.sqrt(last.distanceSquared(2, 3)), 0.02);
        assertEquals(1.9, Math.sqrt(last.distanceSquared(2, 4)), 0.02);
    }
}
