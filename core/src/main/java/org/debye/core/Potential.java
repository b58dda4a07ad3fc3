package org.debye.core;

import java.util.function.Function;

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

    /** One whose {@link #energyAndForces} throws {@link UnsupportedOperationException}. */
    static Potential withoutForces(Function<Coordinates, Energies> energy) {
        return new Potential() {
            @Override
            public Energies energy(Coordinates positions) {
                return energy.apply(positions);
            }

            @Override
            public Energies energyAndForces(Coordinates positions, Forces forces) {
                throw new UnsupportedOperationException("this potential gives no forces");
            }
        };
    }
}
