package org.debye.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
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

class RismCommandTest {
    private static final String SOLUTE = "rism3d -p @/alanine-dipeptide/ala.prmtop -c @/alanine-dipeptide/ala.rst7 ";
    private static final String SMALL = SOLUTE + "--buffer 6 ";

    @TempDir
    Path folder;

    private Run run(String line) {
        return Run.of(folder, line);
    }

    private Run liquid(String more) throws IOException {
        Files.writeString(
                folder.resolve("water.inp"),
                "&PARAMETERS temperature=298, dieps=78.497, nr=4096, outlist='xgt', nsp=" + (more.isEmpty() ? 1 : 2)
                        + " /\n&SPECIES density=55.296, model='" + Run.DATA.resolve("solvents/cSPCE.mdl") + "' /\n"
                        + more);
        return run("rism1d ~/water --plot ~/g.svg --json ~/water.json");
    }

    @Test
    void aSolventFileGivesWhatTheShortFormGives() throws IOException {
        liquid("").succeeded();
        String own = run(SMALL + "--xvv ~/water.xvv --solvcut 999 --guv ~/g")
                .succeeded()
                .out();
        String builtIn = run(SMALL + "--closure kh --sites ~/sites.pdb --png ~/slices.png")
                .succeeded()
                .out();
        assertEquals(Run.numberAfter("\nrism_exchem", own), Run.numberAfter("\nrism_exchem", builtIn), 1e-3);
        assertTrue(
                builtIn.matches("(?s)Hydration free energy: \\S+ kcal/mol, with the universal correction.*"), builtIn);
        assertEquals(
                Run.numberAfter("\nrism_exchem", own) - 0.149818 * Run.numberAfter("\nrism_volume", own) - 0.1136266,
                Run.numberAfter("free energy:", builtIn),
                0.01);
        assertEquals(
                List.of(
                        "g.H1.1.dx",
                        "g.O.1.dx",
                        "g.svg",
                        "sites.pdb",
                        "slices.png",
                        "water.gvv",
                        "water.gvv_dT",
                        "water.inp",
                        "water.json",
                        "water.therm",
                        "water.xvv"),
                Run.filesIn(folder));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--temperature 310", "--salt 1", "--solvent methanol"})
    void theUniversalCorrectionIsForItsOwnWater(String state) {
        assertTrue(run(SMALL + "--closure kh --tolerance 1e-3 " + state)
                .succeeded()
                .out()
                .lines()
                .findFirst()
                .orElseThrow()
                .contains("PC+"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--buffer -1 --ng 16 --solvbox 6|outside the box",
                "--buffer 200 --grdspc 0.1|GB of memory",
                "--maxstep 3|raise maxstep",
                "--xvv @/solvents/cSPCE.mdl|not a solvent's susceptibility",
                "--solvent methanol --salt 0.1|salt is for water"
            })
    void refusesWithTheCause(String flags, String cause) throws IOException {
        run(SOLUTE + "--closure kh --json ~/out.json " + flags).refused(cause);
        assertEquals(List.of(), Run.filesIn(folder));
    }

    @Test
    void refusesAChargedMixture() throws IOException {
        liquid("&SPECIES density=0.1, model='" + Run.DATA.resolve("solvents/Na+_SPCE.mdl") + "' /\n")
                .refused("not neutral");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void dynamicsKeepsItsEnergy(int interval) throws IOException {
        Files.writeString(
                folder.resolve("in"),
                "t\n &cntrl irism=1, cut=999, nstlim=24, dt=0.0005, ntpr=8, tempi=300, ig=1, nscm=0 /\n &rism buffer=5, solvcut=999, tolerance=1e-4, rismnrespa="
                        + interval + " /\n");
        run("md -i ~/in -o ~/out -r ~/rst -inf ~/info -p @/alanine-dipeptide/ala.prmtop -c @/alanine-dipeptide/ala.rst7")
                .succeeded();
        String log = Files.readString(folder.resolve("out"));
        assertEquals(
                Run.numberAfter("(?s)NSTEP = +8 .*?Etot +=", log),
                Run.numberAfter("(?s)NSTEP = +24 .*?Etot +=", log),
                0.2);
    }
}
