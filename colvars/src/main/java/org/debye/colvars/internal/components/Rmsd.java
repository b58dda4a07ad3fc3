package org.debye.colvars.internal.components;

import org.debye.colvars.internal.atoms.Group;

/** The root of the mean squared distance from a reference. */
final class Rmsd extends Component {
    private final Group atoms;
    private final double[] reference;

    Rmsd(Definition given) {
        Group read = given.atoms();
        reference = given.reference(read);
        atoms = uses(given.fitted(read, reference));
    }

    @Override
    void compute() {
        double sum = 0;
        for (int k = 0; k < reference.length; k++) {
            sum += (atoms.positions[k] - reference[k]) * (atoms.positions[k] - reference[k]);
        }
        value[0] = Math.sqrt(sum / atoms.size());
    }

    @Override
    void differentiate() {
        for (int k = 0; k < reference.length && value[0] > 0; k++) {
            atoms.gradient[k] += slopes[0] * (atoms.positions[k] - reference[k]) / (atoms.size() * value[0]);
        }
    }
}
