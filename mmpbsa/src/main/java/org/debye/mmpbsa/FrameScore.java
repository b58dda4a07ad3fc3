package org.debye.mmpbsa;

import org.debye.core.Energies;
import org.debye.core.SpeciesEnergies;

/** The energies of one frame in one solvent; {@code number} counts from 1 in the whole trajectory. */
public record FrameScore(long number, SpeciesEnergies energies) {

    public Energies of(Species species) {
        return switch (species) {
            case COMPLEX -> energies.complex();
            case RECEPTOR -> energies.receptor();
            case LIGAND -> energies.ligand();
            case DIFFERENCE -> energies.difference();
        };
    }
}
