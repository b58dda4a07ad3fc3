package org.debye.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Flattens sums of potentials, so that two that can share their work meet however the sum was put together. */
final class Summands {
    private Summands() {}

    /** Both lists in one, in which each of {@code added} has merged with the first of {@code own} that it can. */
    static <T> List<T> join(List<T> own, List<T> added, BiFunction<T, T, Optional<T>> merge) {
        List<T> all = new ArrayList<>(own);
        for (T next : added) {
            Optional<T> merged = Optional.empty();
            for (int k = 0; k < own.size() && merged.isEmpty(); k++) {
                T earlier = all.get(k);
                merged = merge.apply(earlier, next).or(() -> merge.apply(next, earlier));
                all.set(k, merged.orElse(earlier));
            }
            if (merged.isEmpty()) {
                all.add(next);
            }
        }
        return List.copyOf(all);
    }

    record OfSolute(List<Potential> parts) implements Potential {
        static List<Potential> partsOf(Potential potential) {
            return potential instanceof OfSolute sum ? sum.parts : List.of(potential);
        }

        @Override
        public Energies energy(Coordinates positions) {
            Energies sum = parts.get(0).energy(positions);
            for (int k = 1; k < parts.size(); k++) {
                sum = sum.plus(parts.get(k).energy(positions));
            }
            return sum;
        }

        @Override
        public Energies energyAndForces(Coordinates positions, Forces forces) {
            Energies sum = parts.get(0).energyAndForces(positions, forces);
            for (int k = 1; k < parts.size(); k++) {
                sum = sum.plus(parts.get(k).energyAndForces(positions, forces));
            }
            return sum;
        }
    }

    record OfComplex(List<ComplexPotential> parts) implements ComplexPotential {
        static List<ComplexPotential> partsOf(ComplexPotential potential) {
            return potential instanceof OfComplex sum ? sum.parts : List.of(potential);
        }

        @Override
        public SpeciesEnergies energies(Coordinates complex) {
            SpeciesEnergies sum = parts.get(0).energies(complex);
            for (int k = 1; k < parts.size(); k++) {
                sum = sum.plus(parts.get(k).energies(complex));
            }
            return sum;
        }
    }
}
