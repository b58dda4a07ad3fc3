package org.debye.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MdCommandTest {
    @TempDir
    Path folder;

    private Run run(String cntrl, String extra) throws IOException {
        Files.writeString(folder.resolve("mdin"), "title\n &cntrl " + cntrl + " /\n");
        return Run.of(
                folder,
                "md -O -i ~/mdin -o stdout -r ~/restrt -inf ~/mdinfo -x ~/mdcrd -p @/mdm2-p53/complex.prmtop -c @/mdm2-p53/complex.rst7"
                        + extra);
    }

    /** The number is sander's. */
    @ParameterizedTest
    @ValueSource(strings = {"single", "double"})
    void singlePointMatchesSander(String precision) throws IOException {
        assertEquals(
                -1260.3718,
                Run.numberAfter(
                        "EGB +=",
                        run("imin=1, igb=8", " --precision " + precision)
                                .succeeded()
                                .out()),
                2e-3);
    }

    @Test
    void framesCanBeWrittenAndReadBack() throws IOException {
        String first = run("imin=5, igb=2, gbsa=1, ntwx=1", " -y @/mdm2-p53/trajectory.nc")
                .succeeded()
                .out();
        String again = run("imin=5, igb=2, gbsa=1", " -y ~/mdcrd").succeeded().out();
        List<String> energies =
                first.lines().filter(line -> line.contains("ENE=")).toList();
        assertEquals(50, energies.size());
        assertEquals(
                energies, again.lines().filter(line -> line.contains("ENE=")).toList());
    }

    @Test
    void overridesAndRigidBondsAreHonoured() throws IOException {
        String out =
                run("imin=1, igb=8, Sc=1.0, ntf=3, rbornstat=1", "").succeeded().out();
        assertNotEquals(-1260.3718, Run.numberAfter("EGB +=", out), 1);
        assertEquals(0, Run.numberAfter("BOND +=", out));
        assertTrue(out.contains("\n    1670 "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "imin=1;periodic",
                "imin=1,igb=5,ntb=1;line 2: ntb=1",
                "imin=1,igb=8,alpb=1;alpb",
                "imin=1,igb=5,rgbmax=4;rgbmax",
                "imin=1.,igb=5;whole",
                "imin=1,igb=5,ntp=1;pressure"
            })
    void refusesByName(String cntrl, String message) throws IOException {
        run(cntrl, "").refused(message);
        assertEquals(List.of("mdin"), Run.filesIn(folder));
    }

    @Test
    void elsizeOfOnePointIsItsRadius() throws IOException {
        Files.writeString(folder.resolve("xyz"), "1 2 3\n");
        assertEquals(
                "1.500     1.500     1.500",
                Run.of(folder, "elsize ~/xyz -xyz -abc").succeeded().out().strip());
    }
}
