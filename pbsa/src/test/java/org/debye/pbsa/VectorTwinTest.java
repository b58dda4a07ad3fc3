package org.debye.pbsa;

import static org.debye.pbsa.Examples.WATER;
import static org.debye.pbsa.Examples.peptide;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Precision;
import org.debye.core.Term;
import org.debye.formats.Structure;
import org.junit.jupiter.api.Test;

/** Also run with 128-bit and 256-bit vectors. */
class VectorTwinTest {
    @Test
    void energiesAndForcesMatch() {
        Structure peptide = peptide();
        PoissonBoltzmann model =
                WATER.withSalt(0.15).withNonpolar(Nonpolar.cavityAndDispersion().withDispersion(Nonpolar.Split.WCA, 1));
        Forces plain = new Forces(peptide.topology().atomCount());
        Forces vector = new Forces(peptide.topology().atomCount());
        Energies expected =
                model.bind(peptide.topology(), Precision.DOUBLE).energyAndForces(peptide.positions(), plain);
        Energies found = model.bind(peptide.topology(), Precision.SINGLE).energyAndForces(peptide.positions(), vector);
        for (Term term : model.terms()) {
            assertEquals(expected.get(term), found.get(term), 2e-5 * Math.abs(expected.get(term)), term.label());
        }
        assertArrayEquals(plain.array(), vector.array(), 0.02);
    }
}
