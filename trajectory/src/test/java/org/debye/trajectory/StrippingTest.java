package org.debye.trajectory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.debye.core.Atom;
import org.debye.core.Element;
import org.debye.core.InputException;
import org.debye.core.Mask;
import org.debye.core.Residue;
import org.debye.core.Topology;
import org.debye.core.internal.terms.Interactions;
import org.junit.jupiter.api.Test;

class StrippingTest {
    /** Residues as "NAME:atom count". */
    private static Topology system(String... specs) {
        List<Atom> atoms = new ArrayList<>();
        List<Residue> residues = new ArrayList<>();
        for (String spec : specs) {
            String[] parts = spec.split(":", -1);
            atoms.addAll(Collections.nCopies(
                    Integer.parseInt(parts[1]), new Atom(parts[0], "", Element.C, 12, 0, 1, 1, residues.size())));
            residues.add(new Residue(parts[0], "", ""));
        }
        return new Topology("test", atoms, residues, "", null, Interactions.none(atoms.size()));
    }

    private static final Topology SOLVATED = system("ALA:4", "KAN:5", "MG:1", "K+:1", "WAT:3", "WAT:3");

    @Test
    void keepsALigandWhoseNameStartsLikeAnIon() {
        assertEquals("1 MG, 1 K+, 2 WAT", Stripping.of(SOLVATED).removed());
    }

    @Test
    void keepsABoundIonThatTheDryTopologyHas() {
        assertEquals(
                "1 K+, 2 WAT",
                Stripping.toMatch(SOLVATED, system("ALA:4", "KAN:5", "MG:1")).removed());
    }

    @Test
    void namesWhatIsLeftOver() {
        Stripping watersOnly = Stripping.of(SOLVATED, Mask.parse(":WAT"));
        assertTrue(assertThrows(InputException.class, () -> watersOnly.requireMatch(system("ALA:4", "KAN:5")))
                .getMessage()
                .contains("left over: 1 MG, 1 K+"));
    }
}
