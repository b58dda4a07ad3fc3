package org.debye.cli.internal.md;

import java.util.List;
import java.util.stream.DoubleStream;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Term;

/** The energy of one structure and the size of its gradient, kcal/(mol Å). */
record SinglePoint(Energies energies, double rms, double largest, int largestAtom) {
    private static final List<Term> TERMS = List.of(Term.values());

    static SinglePoint of(Energies energies, Forces forces) {
        double[] xyz = forces.array();
        double squares = 0;
        int largest = 0;
        for (int k = 0; k < xyz.length; k++) {
            squares += xyz[k] * xyz[k];
            largest = Math.abs(xyz[k]) > Math.abs(xyz[largest]) ? k : largest;
        }
        return new SinglePoint(energies, Math.sqrt(squares / xyz.length), Math.abs(xyz[largest]), largest / 3);
    }

    static SinglePoint fromValues(double[] values) {
        Energies energies = Energies.ZERO;
        for (int k = 0; k < TERMS.size(); k++) {
            energies = energies.with(TERMS.get(k), values[3 + k]);
        }
        return new SinglePoint(energies, values[0], values[1], (int) values[2]);
    }

    double[] values() {
        return DoubleStream.concat(
                        DoubleStream.of(rms, largest, largestAtom),
                        TERMS.stream().mapToDouble(energies::get))
                .toArray();
    }
}
