package org.debye.core;

import org.debye.core.internal.Internal;

/** The energies of a complex and of its receptor and ligand on their own. */
public record SpeciesEnergies(Energies complex, Energies receptor, Energies ligand) {

    @Internal
    public static SpeciesEnergies of(Term term, double complex, double receptor, double ligand) {
        return new SpeciesEnergies(Energies.of(term, complex), Energies.of(term, receptor), Energies.of(term, ligand));
    }

    /** Complex − receptor − ligand. */
    public Energies difference() {
        return complex.minus(receptor).minus(ligand);
    }

    public SpeciesEnergies plus(SpeciesEnergies other) {
        return new SpeciesEnergies(
                complex.plus(other.complex), receptor.plus(other.receptor), ligand.plus(other.ligand));
    }
}
