package org.debye.core;

import java.util.Optional;
import java.util.function.Function;
import org.debye.core.internal.Internal;

/** An energy function of one topology. It owns its work space, so each thread needs its own. */
public interface Potential {

    Energies energy(Coordinates positions);

    /** Also adds the negative gradient to {@code forces}. */
    Energies energyAndForces(Coordinates positions, Forces forces);

    /** The sum of this and another function of the same topology. It shares their work space, so use it or them, one at a time. */
    default Potential plus(Potential other) {
        return new Summands.OfSolute(Summands.join(
                Summands.OfSolute.partsOf(this), Summands.OfSolute.partsOf(other), Potential::mergedWith));
    }

    /** The same sum, if the two can share work. {@link #plus} asks. */
    @Internal
    default Optional<Potential> mergedWith(Potential other) {
        return Optional.empty();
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
