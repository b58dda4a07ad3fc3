package org.debye.core;

import java.util.function.Function;

/** The energies of a complex and of its two parts at the same positions. Each thread needs its own. */
@FunctionalInterface
public interface ComplexPotential {

    /** Takes the positions of the whole complex. */
    SpeciesEnergies energies(Coordinates complex);

    default ComplexPotential plus(ComplexPotential other) {
        return positions -> energies(positions).plus(other.energies(positions));
    }

    /** Evaluates the three species one by one, sharing nothing. */
    static ComplexPotential separately(Partners partners, Function<Topology, Potential> bind) {
        Potential complex = bind.apply(partners.complex());
        Potential receptor = bind.apply(partners.receptor());
        Potential ligand = bind.apply(partners.ligand());
        int[] receptorAtoms = partners.receptorAtoms();
        int[] ligandAtoms = partners.ligandAtoms();
        return positions -> new SpeciesEnergies(
                complex.energy(positions),
                receptor.energy(positions.select(receptorAtoms)),
                ligand.energy(positions.select(ligandAtoms)));
    }
}
