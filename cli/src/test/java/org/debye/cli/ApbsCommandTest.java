package org.debye.cli;

import static org.debye.cli.Run.numberAfter;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApbsCommandTest {
    private static final String INPUT = """
            read mol pqr "~/an ion.pqr" end
            elec name wet mg-auto dime 33 33 41
              cglen 60 60 60 cgcent mol 1
              fglen 16 16 16 fgcent mol 1
              mol 1 lpbe bcfl mdh pdie 2 sdie 80 srfm smol chgm spl2 srad 1.4 temp 300
              ion charge 2 conc 0.05 radius 2 ion -1 0.1 1.5
              calcenergy comps write pot dx ~/pot write charge gz ~/charge
            end
            ELEC name dry mg-manual dime 33 33 41 glen 16 16 16 gcent 1 2 3 # the reference
              mol 1 lpbe bcfl sdh pdie 2 sdie 2 srfm mol srad 1.4 temp 300 calcenergy total
            end
            print elecEnergy wet - 2 end
            quit
            """;

    @TempDir
    Path folder;

    private Run run(String text) throws IOException {
        Files.writeString(folder.resolve("an ion.pqr"), "ATOM 1 NA ION 1 1.0 2.0 3.0 1.0 3.0\n");
        Files.writeString(folder.resolve("in"), text.replace("~", folder.toString()));
        return Run.of(folder, "apbs ~/in");
    }

    private static double[] values(String dx) {
        return Arrays.stream(dx.substring(dx.indexOf("follows") + 8, dx.indexOf("attribute"))
                        .strip()
                        .split("\\s+", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void bornIonInMixedSalt() throws IOException {
        String out = run(INPUT).succeeded().out();
        double kappa = 0.12573;
        assertEquals(
                -4.184 * 332.0637 / 2 * ((0.5 - 1 / 80.0) / 3 + kappa / (80 * (1 + 5 * kappa))),
                numberAfter("Global net ELEC energy =", out),
                0.05);
        assertEquals(numberAfter("Total electrostatic energy =", out), numberAfter("Atom 0:", out), 0.1);
        double[] potential = values(Files.readString(folder.resolve("pot.dx")));
        assertEquals(33 * 33 * 41, potential.length);
        assertEquals(
                332.0637 * Math.exp(-kappa) / (80 * (1 + 5 * kappa) * 6) / 0.59616,
                potential[(16 * 33 + 16) * 41 + 35],
                0.01);
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("charge.dx.gz")))) {
            assertEquals(
                    1,
                    Arrays.stream(values(new String(in.readAllBytes(), StandardCharsets.UTF_8)))
                                    .sum()
                            * 0.5
                            * 0.5
                            * 0.4,
                    1e-5);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ion -1 0.1        | ion -1 0.05       | line 6: the salt must be neutral
            fglen 16 16 16    | fglen 16 70 16    | line 4: the fine box
            mol 1 lpbe bcfl m | mol 3 lpbe bcfl m | line 5: there is no molecule 3
            ~/charge          | ~/charge elec     | line 7: the elec section that starts in line 2 has no end
            srfm smol         | srfm spl2         | line 5: Debye does not support srfm spl2
            mg-auto           | fe-manual         | line 2: Debye does not support fe-manual
            sdie 80           | sdiee 80          | line 5.*did you mean sdie
            sdie 80           | sdie 78,5         | line 5: sdie needs a number
            wet - 2           | wet - 3           | line 12: there is no calculation
            bcfl mdh          | bcfl focus        | line 5: bcfl focus needs
            """)
    void badInputNamesItsLine(String good, String bad, String message) throws IOException {
        run(INPUT.replace(good, bad)).refused(message);
        assertEquals(List.of("an ion.pqr", "in"), Run.filesIn(folder));
    }

    @Test
    void damagedInputNeverCrashes() throws IOException {
        Random random = new Random(5);
        // The last section is always refused, so nothing is calculated.
        List<String> words = List.of(INPUT.replace("quit", "apolar").split("(?<=\\s)", -1));
        for (int trial = 0; trial < 150; trial++) {
            List<String> damaged = new ArrayList<>(words);
            damaged.set(
                    random.nextInt(words.size() - 2),
                    random.nextBoolean()
                            ? words.get(random.nextInt(words.size()))
                            : List.of("", "-1 ", "1e999 ", "\" ", "0 ").get(random.nextInt(5)));
            run(String.join("", damaged)).refused("in, line \\d+: ");
        }
    }
}
