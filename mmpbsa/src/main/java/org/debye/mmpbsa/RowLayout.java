package org.debye.mmpbsa;

import java.util.List;
import java.util.stream.Collectors;
import org.debye.core.Energies;
import org.debye.core.SpeciesEnergies;
import org.debye.core.Term;

/** Where one model's energies stand among the numbers of a frame's row. */
record RowLayout(int start, List<Term> terms, int speciesCount) {

    int end() {
        return start + speciesCount * terms.size();
    }

    void store(SpeciesEnergies energies, double[] row) {
        Energies[] species = {energies.complex(), energies.receptor(), energies.ligand()};
        for (int k = 0; k < end() - start; k++) {
            row[start + k] = species[k / terms.size()].get(terms.get(k % terms.size()));
        }
    }

    SpeciesEnergies load(double[] row) {
        Energies[] species = {Energies.ZERO, Energies.ZERO, Energies.ZERO};
        for (int k = 0; k < end() - start; k++) {
            species[k / terms.size()] = species[k / terms.size()].with(terms.get(k % terms.size()), row[start + k]);
        }
        return new SpeciesEnergies(species[0], species[1], species[2]);
    }

    String describe() {
        return speciesCount + " x " + terms.stream().map(Term::label).collect(Collectors.joining(","));
    }
}
