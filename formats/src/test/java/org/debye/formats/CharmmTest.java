package org.debye.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.Residue;
import org.debye.core.SoluteMedium;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.forcefield.ForceField;
import org.debye.core.internal.geometry.Torsion;
import org.debye.core.internal.sites.VirtualSites;
import org.debye.core.internal.terms.LennardJones;
import org.debye.formats.internal.charmm.NamdBinary;
import org.junit.jupiter.api.Test;

class CharmmTest {
    private static final String PSF = Samples.text("forms.psf");
    private static final String STREAM = Samples.text("forms.str");
    private static final double[] XYZ = {
        0, 0, 0, 1.5, 0.1, 0.2, 2.1, 1.5, -0.1, 3.6, 1.7, 0.5, 4.1, 3, 1, 5, 3.1, 0.6, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 6,
        2
    };

    private static Topology read(String psf, String parameters) throws IOException {
        Path file = Files.writeString(Files.createTempFile("sample", ".str"), parameters);
        try {
            return Samples.reading(psf, path -> Topologies.read(path, List.of(file), Listener.SILENT));
        } finally {
            Files.delete(file);
        }
    }

    private static Potential potential(Topology topology) {
        return new VirtualSites(topology)
                .around(ForceField.in(SoluteMedium.VACUUM).bind(topology, Precision.SINGLE));
    }

    private static double torsion(double[] xyz, int i, int j, int k, int l) {
        Torsion torsion = new Torsion();
        torsion.measure(xyz, i, j, k, l);
        return torsion.angle();
    }

    @Test
    void termsFollowCharmmsRulesOfMatching() throws IOException {
        Coordinates positions = Coordinates.wrap(XYZ.clone());
        Energies energies = potential(read(PSF, STREAM)).energy(positions);
        double phi = torsion(XYZ, 0, 1, 2, 3);
        assertEquals(
                0.2 * (1 + Math.cos(phi))
                        + 0.3 * (1 - Math.cos(2 * phi))
                        + 0.5 * (1 + Math.cos(3 * torsion(XYZ, 1, 2, 3, 4))),
                energies.get(Term.DIHEDRAL),
                1e-9);
        assertEquals(
                20 * Math.pow(Math.IEEEremainder(torsion(XYZ, 3, 2, 4, 5) - Math.toRadians(10), 2 * Math.PI), 2)
                        + 1.5 * (1 - Math.cos(2 * torsion(XYZ, 0, 2, 1, 3))),
                energies.get(Term.IMPROPER),
                1e-9);
        assertEquals(
                10 * Math.pow(Math.sqrt(positions.distanceSquared(0, 2)) - 2.5, 2),
                energies.get(Term.UREY_BRADLEY),
                1e-9);
        assertEquals(
                0.5
                        * 332.0716
                        * (0.06 / Math.sqrt(positions.distanceSquared(0, 3))
                                + 0.12 / Math.sqrt(positions.distanceSquared(1, 4))
                                + 0.04 / Math.sqrt(positions.distanceSquared(2, 5))),
                energies.get(Term.COULOMB_14),
                1e-9);
    }

    @Test
    void exclusionsElementsAndFixes() throws IOException {
        Topology topology = read(PSF, STREAM);
        assertArrayEquals(
                new int[] {0, 1, 2}, topology.interactions().excludedFrom().of(6));
        assertArrayEquals(
                new int[] {2, 3, 4, 7, 8, 9},
                topology.interactions().excludedFrom().of(5));
        assertEquals(
                "C C C C N H EP EP EP Zn",
                topology.atoms().stream().map(atom -> atom.element().symbol()).collect(Collectors.joining(" ")));
        LennardJones table = topology.interactions().lennardJones();
        assertEquals(Math.pow(3, 6), table.b()[table.index(9, 4)], 1e-9);
        assertEquals(
                List.of(new Residue("TWO", "PROA", "52A"), new Residue("ZN", "", "1")),
                topology.residues().subList(1, 3));
    }

    @Test
    void lonePairsStandWhereTheyShouldAndPassOnTheirForces() throws IOException {
        Topology topology = read(PSF, STREAM);
        Potential potential = new VirtualSites(topology)
                .around(ForceField.in(SoluteMedium.VACUUM).bind(topology, Precision.DOUBLE));
        Coordinates positions = Coordinates.wrap(XYZ.clone());
        Forces forces = new Forces(10);
        potential.energyAndForces(positions, forces);
        assertEquals(
                1.2 + Math.sqrt(positions.distanceSquared(0, 1)), Math.sqrt(positions.distanceSquared(6, 1)), 1e-9);
        assertEquals(0.49, positions.distanceSquared(7, 4), 1e-9);
        assertEquals(70, Math.toDegrees(torsion(positions.array(), 7, 4, 3, 2)), 1e-9);
        for (int k = 0; k < XYZ.length; k++) {
            positions.array()[k] += 1e-5;
            double above = potential.energy(positions).total();
            positions.array()[k] -= 2e-5;
            assertEquals((potential.energy(positions).total() - above) / 2e-5, forces.array()[k], 1e-5);
            positions.array()[k] += 1e-5;
        }
    }

    @Test
    void miePotentialHasItsDepthAtItsMinimum() throws IOException {
        Topology pair = read(
                "PSF\n\n2 !NATOM\n1 A 1 M C CH4 0.0 16.043 0\n2 A 2 M C CH4 0.0 16.043 0\n",
                "NONBONDED_MIE\nCH4 161 3.74 14 * methane\n");
        assertEquals(
                -161 * 0.0019872041,
                potential(pair)
                        .energy(Coordinates.wrap(0, 0, 0, 3.74 * Math.pow(14 / 6.0, 1 / 8.0), 0, 0))
                        .total(),
                1e-12);
    }

    @Test
    void missingParametersAreListedWithTheFiles() {
        String message = assertThrows(
                        InputException.class,
                        () -> read(PSF, STREAM.replace("NH  H ", "NH  HX").replace("CT2 CT2 CT1 50", "CT2 CT2 NH 50")))
                .getMessage();
        assertTrue(message.matches(".*\\.str: bond NH-H, angle CT1-CT2-CT2; .*N of TWO 52A.*"), message);
    }

    @Property(seed = "1", tries = 300)
    void damageGivesATopologyOrAnError(@ForAll long seed, @ForAll boolean inPsf) throws IOException {
        try {
            assertTrue(read(inPsf ? Samples.damaged(PSF, seed) : PSF, inPsf ? STREAM : Samples.damaged(STREAM, seed))
                            .atomCount()
                    > 0);
        } catch (InputException e) {
            assertTrue(e.getMessage().contains("sample"), e.getMessage());
        }
    }

    @Property(seed = "1", tries = 50)
    void coordinatesReadBackOrAreRefusedWhenCut(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        double[] xyz = random.doubles(66, -999, 999).toArray();
        ByteBuffer bytes = ByteBuffer.allocate(4 + 8 * 66).putInt(22);
        bytes.asDoubleBuffer().put(xyz);
        String crd = "* title\n*\n   22\n"
                + IntStream.range(0, 22)
                        .mapToObj(k -> String.format(
                                Locale.ROOT,
                                "%5d    1 ALA  CA  %10.5f%10.5f%10.5f A    1\n",
                                k + 1,
                                xyz[3 * k],
                                xyz[3 * k + 1],
                                xyz[3 * k + 2]))
                        .collect(Collectors.joining());
        Function<Path, double[]> reader =
                path -> Trajectories.firstFrame(path, Samples.ALANINE).array();
        for (byte[] content : List.of(bytes.array(), NamdBinary.encode(xyz), crd.getBytes(StandardCharsets.UTF_8))) {
            assertArrayEquals(xyz, Samples.reading(content, reader), 1e-5);
            assertThrows(
                    InputException.class,
                    () -> Samples.reading(Arrays.copyOf(content, random.nextInt(content.length - 20)), reader));
        }
    }
}
