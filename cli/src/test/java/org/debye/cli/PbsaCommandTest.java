package org.debye.cli;

import static org.debye.cli.Run.numberAfter;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PbsaCommandTest {
    private static final String ALANINE = " -p @/alanine-dipeptide/ala.prmtop -c @/alanine-dipeptide/ala.rst7";
    private static final String SCORE =
            "mmpbsa -O -o ~/results -cp @/mdm2-p53/complex.prmtop -y @/mdm2-p53/trajectory.nc --ligand :86-98 --frames 1";

    /** Born's formula for a radius of 2 Å. */
    private static final double BORN = -81.978;

    @TempDir
    Path folder;

    @BeforeEach
    void writeIon() throws IOException {
        Files.writeString(folder.resolve("ion.pqr"), "ATOM 1 NA ION 1 1.0 2.0 3.0 1.0 2.0\n");
    }

    private Run withInput(String text, String commandLine) throws IOException {
        Files.writeString(folder.resolve("in"), text);
        return Run.of(folder, commandLine + " -i ~/in");
    }

    @Test
    void shortForm() throws IOException {
        String out = Run.of(folder, "pbsa ~/ion.pqr --error-estimate --json ~/out.json")
                .succeeded()
                .out();
        assertEquals(BORN, numberAfter("\\(EPB\\)", out), numberAfter("±", out));
        assertEquals(BORN, numberAfter("\"EPB\" :", Files.readString(folder.resolve("out.json"))), 0.01);
        assertEquals(List.of("ion.pqr", "out.json"), Run.filesIn(folder));
    }

    @Test
    void totalEnergyFoldsThePolarTerm() throws IOException {
        String apart = withInput("t\n&cntrl /\n&pb /\n", "pbsa -o stdout" + ALANINE)
                .succeeded()
                .out();
        String folded = withInput("t\n&cntrl /\n&pb eneopt=1 /\n", "pbsa -o stdout" + ALANINE)
                .succeeded()
                .out();
        assertEquals(
                numberAfter("EELEC  =", apart) + numberAfter("EPB     =", apart),
                numberAfter("EELEC  =", folded),
                2e-4);
        assertEquals(0, numberAfter("EPB     =", folded));
        assertEquals(
                Stream.of("VDWAALS    =", "EELEC  =", "EPB     =", "ECAVITY=", "EDISPER =")
                        .mapToDouble(term -> numberAfter(term, apart))
                        .sum(),
                numberAfter("Etot   =", apart),
                5e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            epsoutt=78                  | line 3.*epsoutt.*did you mean epsout
            membraneopt=2               | line 3.*membraneopt must be 0 or 1
            istrng=150000               | line 3.*mmol/L
            space=5 | too coarse
            space=0.001                  | MB.*would fit
            bcopt=10, fillratio=0.5     | raise fillratio
            """)
    void badInputIsNamed(String setting, String message) throws IOException {
        withInput("t\n&cntrl inp=0 /\n&pb " + setting + " /\n", "pbsa -pqr ~/ion.pqr -o ~/mdout")
                .refused(message);
        assertEquals(List.of("in", "ion.pqr"), Run.filesIn(folder));
    }

    @Test
    void mapsPictureAndScript() throws IOException {
        Run.of(folder, "pbsa ~/ion.pqr --dx ~/a\"b.mrc --png --view").succeeded();
        ByteBuffer map =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a\"b.mrc"))).order(ByteOrder.LITTLE_ENDIAN);
        // The point (7, 2, 3) is 6 Å from the ion.
        int index = ((6 - map.getInt(24)) * map.getInt(4) + 4 - map.getInt(20)) * map.getInt(0) + 14 - map.getInt(16);
        assertEquals(332.0637 / (80 * 6) / 0.59616, map.getFloat(1024 + 4 * index), 0.01);
        assertTrue(
                javax.imageio.ImageIO.read(folder.resolve("a\"b.png").toFile()).getWidth() > 1000);
        assertTrue(Files.readString(folder.resolve("a\"b.pml")).contains("\"a\\U00000022b.mrc\""));
        Run.of(folder, "pbsa ~/ion.pqr --dx ~/a\"b.mrc").refused("exists; give -O");
        Run.of(folder, "pbsa ~/ion.pqr --dx ~/map.txt").refused("must end in .dx");
    }

    @Test
    void scoringBesideGeneralizedBorn() throws IOException {
        Run both = withInput("t\n&gb /\n&pb istrng=0.15 /\n", SCORE).succeeded();
        String results = Files.readString(folder.resolve("results"));
        assertTrue(results.indexOf("GENERALIZED BORN:") > 0
                && results.indexOf("POISSON BOLTZMANN:") > results.indexOf("GENERALIZED BORN:"));
        String alone =
                Run.of(folder, SCORE + " --model pb --salt 0.15").succeeded().out();
        assertEquals(numberAfter("\\(EPB\\)", both.out()), numberAfter("\\(EPB\\)", alone));
        assertEquals(numberAfter("ΔG =", alone) > 0, both.err().contains("inp=2"), both.err());
    }

    @Test
    void membraneOfSolventChangesNothing() throws IOException {
        String plain = withInput("t\n&pb radiopt=0, inp=0, scale=1.25 /\n", SCORE)
                .succeeded()
                .out();
        Run slab = withInput("t\n&pb radiopt=0, inp=0, scale=1.25, memopt=1, emem=80 /\n", SCORE)
                .succeeded();
        assertTrue(slab.err().contains("centred at z = 0"), slab.err());
        assertEquals(numberAfter("\\(EPB\\)", plain), numberAfter("\\(EPB\\)", slab.out()), 0.5);
        withInput("t\n&pb memopt=1, mctrdz=automatic /\n", SCORE).refused("line 2.*needs the lipids");
    }

    @Test
    void polarTermCanBeTurnedOff() throws IOException {
        String off = withInput("t\n&cntrl ipb=0 /\n", "pbsa -o stdout" + ALANINE)
                .succeeded()
                .out();
        String on = withInput("t\n&cntrl /\n", "pbsa -o stdout" + ALANINE)
                .succeeded()
                .out();
        assertEquals(0, numberAfter("EPB     =", off));
        assertEquals(numberAfter("EDISPER =", on), numberAfter("EDISPER =", off), 1e-3);
    }
}
