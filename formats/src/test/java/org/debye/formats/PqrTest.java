package org.debye.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debye.core.Atom;
import org.debye.core.InputException;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PqrTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ATOM      1  CA  ALA    52    -112.250-130.4061000.456 -0.5000 1.7000",
                "HETATM12345  CA  ALA B1052    -112.250-130.406 1000.456 -0.5000 1.7000 C",
                "REMARK 1\n\natom\t1\tCA\tNALA\tA\t52A\t-112.25\t-130.406\t1000.456\t-.5\t1.7\nTER\nEND",
                "ATOM      1 HD11NLEU    52    -112.250-130.406 1000.456 -0.5000 1.7000"
            })
    void readsEveryUsualLayout(String text) throws IOException {
        Structure read = Samples.reading(text, Structure::readPqr);
        assertArrayEquals(
                new double[] {-112.25, -130.406, 1000.456}, read.positions().array());
        assertEquals(-0.5, read.topology().atom(0).charge());
        assertEquals(1.7, read.topology().atom(0).radius());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ATOM 2 CA ALA 2 1.0 2.0 3.0 0.5",
                "ATOM 2 CA ALA A 2 1.0 2.0 3.0 0.5",
                "ATOM 2 C1 36X 2 1.0 2.0 3.0 0.5",
                "ATOM 2 CA ALA 2 1.0 2.0 3.0 0.5 -1.0",
                "ATOM 2 CA ALA 2 1,0 2,0 3,0 0,5 1,0",
                "ATOM 2 CA ALA 2 1.0 2.0 3.0 1.0 0.0 0.5 1.5"
            })
    void namesABrokenLine(String line) {
        assertTrue(assertThrows(
                        InputException.class,
                        () -> Samples.reading("ATOM 1 N ALA 1 0.0 0.0 0.0 0.5 1.5\n" + line, Structure::readPqr))
                .getMessage()
                .contains("line 2"));
    }

    @Test
    void occupancyAndBFactorAreNotChargeAndRadius() {
        assertTrue(assertThrows(
                        InputException.class,
                        () -> Samples.reading(
                                "ATOM      1  CA  ALA A   1      11.104   6.134  -6.504  1.00 20.00           C\n",
                                Structure::readPqr))
                .getMessage()
                .contains("is a PDB file"));
    }

    @Property(seed = "8", tries = 200)
    void fixedColumnsRoundTrip(@ForAll long seed) throws IOException {
        double[] xyz = new Random(seed)
                .ints(3, -999_999, 9_999_999)
                .mapToDouble(k -> k / 1000.0)
                .toArray();
        String line = Numbers.format(
                "ATOM      1  CA  ALA A   1    %8.3f%8.3f%8.3f %7.4f %6.4f", xyz[0], xyz[1], xyz[2], -0.25, 1.5);
        assertArrayEquals(
                xyz, Samples.reading(line, Structure::readPqr).positions().array());
    }

    @Test
    void exampleAgreesWithItsTopology() {
        Topology pqr = Topologies.read(Samples.DATA.resolve("mdm2-p53/complex.pqr"));
        Topology prmtop = Topologies.read(Samples.DATA.resolve("mdm2-p53/complex.prmtop"));
        assertArrayEquals(prmtop.perAtom(Atom::charge), pqr.perAtom(Atom::charge), 1e-4);
        assertArrayEquals(prmtop.perAtom(Atom::residue), pqr.perAtom(Atom::residue));
    }
}
