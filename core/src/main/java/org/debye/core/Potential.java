package org.debye.core;

/** An energy function of one topology. It owns its work space, so each thread needs its own. */
public interface Potential {

    Energies energy(Coordinates positions);

    /** Also adds the negative gradient to {@code forces}. */
    Energies energyAndForces(Coordinates positions, Forces forces);

    /** The sum of this and another function of the same topology. */
    default Potential plus(Potential other) {
        Potential first = this;
        return new Potential() {
            @Override
            public Energies energy(Coordinates positions) {
                return first.energy(positions).plus(other.energy(positions));
            }

            @Override
            public Energies energyAndForces(Coordinates positions, Forces forces) {
                return first.energyAndForces(positions, forces).plus(other.energyAndForces(positions, forces));
            }
        };
    }
}
