package org.debye.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.InputException;
import org.debye.core.Precision;
import org.debye.core.SoluteMedium;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.forcefield.ForceField;
import org.debye.core.internal.sites.VirtualSites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GromacsTopologyTest {
    private static final String TEXT = Samples.text("forms.top");

    private static Topology read(String text) throws IOException {
        return Samples.reading(text, Topologies::read);
    }

    /** GROMACS 2022.5 in double precision, in kJ/mol and nm. */
    @Test
    void everyFormAndSiteMatchesGromacs() throws IOException {
        Topology topology = read(TEXT);
        Coordinates positions =
                Samples.reading(Samples.text("forms.gro"), path -> Trajectories.firstFrame(path, topology));
        Forces forces = new Forces(14);
        Energies energies = new VirtualSites(topology)
                .around(ForceField.in(SoluteMedium.VACUUM).bind(topology, Precision.DOUBLE))
                .energyAndForces(positions, forces);
        Map.of(
                        List.of(Term.BOND),
                        22.4968,
                        List.of(Term.ANGLE, Term.UREY_BRADLEY),
                        12.3035,
                        List.of(Term.DIHEDRAL),
                        19.1093,
                        List.of(Term.IMPROPER),
                        243.535,
                        List.of(Term.VAN_DER_WAALS_14),
                        -0.445867,
                        List.of(Term.COULOMB_14),
                        -32.0133,
                        List.of(Term.VAN_DER_WAALS),
                        -0.135365,
                        List.of(Term.COULOMB),
                        -34.4926)
                .forEach((terms, expected) ->
                        assertEquals(expected, 4.184 * energies.sum(terms), 1e-3, terms.toString()));
        assertArrayEquals(
                new double[] {383.783, -371.710, 1602.88, 541.624, -2158.08, 448.692, -447.194, 0},
                IntStream.range(0, 8)
                        .mapToDouble(atom -> 41.84 * forces.array()[3 * atom])
                        .toArray(),
                0.01);
        assertArrayEquals(
                new double[] {9.82, 11.0497, 9.39, 10.7531, 9.55533, 9.156, 12.1138},
                IntStream.range(7, 14)
                        .mapToDouble(atom -> positions.array()[3 * atom + 2])
                        .toArray(),
                1e-4);
    }

    @Test
    void keepsTheUsersNumbersAndNeverGoesByNames() throws IOException {
        Topology topology = read(TEXT.replace("Forms_chain_B 1", "Forms_chain_B 2"));
        assertEquals(List.of("B/52A", "B_2/53"), List.of(topology.residueNumber(1), topology.residueNumber(5)));
        assertEquals(
                List.of("C", "O", "H", "EP"),
                topology.atoms().subList(4, 8).stream()
                        .map(atom -> atom.element().symbol())
                        .toList());
        assertEquals(2, topology.interactions().bondedTo().components().size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#ifdef FLEXIBLE|#ifndef FLEXIBLE|cannot find absent.itp in .*GMXLIB",
                "CT CT 1 0.150|CT XX 1 0.150|no . bondtypes . of function 1 for CT-CT in .*sample",
                "7  h |7  hx|atom type hx is not in",
                "2 3 4 1 112|2 3 4 8 112|function 8 of . angles",
                "5 6 5|5 66 5|from 1 to 14",
                "2 soft|2 gb_27|gb_27",
                "Forms_chain_B 1|Forms_chain_B 2000000000|limit",
                "Forms_chain_B 1|SOL 1|no molecule type SOL",
                "#endif|''|no #endif",
                "1 2 yes|2 2 yes|Buckingham"
            })
    void faultsAreNamedWithTheirLine(String sound, String faulty, String cause) {
        String message = assertThrows(InputException.class, () -> read(TEXT.replace(sound, faulty)))
                .getMessage();
        assertTrue(message.matches(".*sample.*, line \\d+: .*" + cause + ".*"), message);
    }

    @Test
    void includesAreFoundBesideTheirFileAndMayNotCycle(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("my ff"));
        Path top = Files.writeString(folder.resolve("top"), "#include \"my ff/outer.itp\"\n");
        Files.writeString(folder.resolve("my ff/outer.itp"), "#include \"inner.itp\"\n");
        Path inner = Files.writeString(folder.resolve("my ff/inner.itp"), TEXT);
        assertEquals(14, Topologies.read(top).atomCount());
        assertEquals(inner, Topologies.includes(top).get(1));
        Files.writeString(inner, "#include \"../my ff/outer.itp\"\n");
        assertTrue(assertThrows(InputException.class, () -> Topologies.read(top))
                .getMessage()
                .contains("cycle"));
    }

    @Property(seed = "1", tries = 300)
    void damageGivesATopologyOrAnError(@ForAll long seed) throws IOException {
        try {
            assertTrue(read(Samples.damaged(TEXT, seed)).atomCount() > 0);
        } catch (InputException e) {
            assertTrue(e.getMessage().contains("sample"), e.getMessage());
        }
    }
}
