package org.debye.core;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.debye.core.internal.Internal;

/** The energies of a complex and of its two parts at the same positions. Each thread needs its own. */
@FunctionalInterface
public interface ComplexPotential {

    /** Takes the positions of the whole complex. */
    SpeciesEnergies energies(Coordinates complex);

    default ComplexPotential plus(ComplexPotential other) {
        return new Summands.OfComplex(Summands.join(
                Summands.OfComplex.partsOf(this), Summands.OfComplex.partsOf(other), ComplexPotential::mergedWith));
    }

    /** The same sum, if the two can share work. {@link #plus} asks. */
    @Internal
    default Optional<ComplexPotential> mergedWith(ComplexPotential other) {
        return Optional.empty();
    }

    /** Evaluates the three species one by one, sharing nothing. */
    static ComplexPotential separately(Partners partners, Function<Topology, Potential> bind) {
        return of(
                partners,
                bind.apply(partners.complex()),
                bind.apply(partners.receptor()),
                bind.apply(partners.ligand()));
    }

    /** The same with {@link Shares}, which both go by the complex's atoms. */
    @Internal
    static ComplexPotential separately(
            Partners partners, Shares bound, Shares free, BiFunction<Topology, Shares, Potential> bind) {
        return of(
                partners,
                bind.apply(partners.complex(), bound),
                bind.apply(partners.receptor(), free.select(partners.receptorAtoms())),
                bind.apply(partners.ligand(), free.select(partners.ligandAtoms())));
    }

    private static ComplexPotential of(Partners partners, Potential complex, Potential receptor, Potential ligand) {
        int[] receptorAtoms = partners.receptorAtoms();
        int[] ligandAtoms = partners.ligandAtoms();
        return positions -> new SpeciesEnergies(
                complex.energy(positions),
                receptor.energy(positions.select(receptorAtoms)),
                ligand.energy(positions.select(ligandAtoms)));
    }
}
