package org.debye.colvars.internal.components;

import java.util.Arrays;
import org.debye.colvars.internal.atoms.Group;
import org.debye.colvars.internal.atoms.MovingFrame;
import org.debye.colvars.internal.atoms.Vec;

/** The projection on a vector of the displacement from a reference. */
final class Eigenvector extends Component {
    private final Group atoms;
    private final double[] vector;
    private final double atReference;

    Eigenvector(Definition given) {
        Group read = given.atoms();
        double[] reference = given.reference(read);
        atoms = uses(given.fitted(read, reference));
        double[] raw = given.sources().positions(given.block(), "vector", read.atoms);
        boolean difference = given.block().isOn("differenceVector", false);
        MovingFrame frame = MovingFrame.onto(read.atoms, reference);
        Vec mean = Vec.mean(raw);
        if (difference) {
            frame.fit(raw);
            frame.carry(raw);
        }
        for (int k = 0; k < read.size(); k++) {
            Vec.at(raw, k).minus(difference ? Vec.at(reference, k) : mean).storeIn(raw, k);
        }
        double squared = Space.dot(raw, raw);
        if (squared < 1e-20) {
            throw given.block().error("the vector of eigenvector moves no atom against the others");
        }
        double divisor = given.block().isOn("normalizeVector", false) ? Math.sqrt(squared) : difference ? squared : 1;
        vector = Arrays.stream(raw).map(element -> element / divisor).toArray();
        atReference = Space.dot(reference, vector);
    }

    @Override
    void compute() {
        value[0] = Space.dot(atoms.positions, vector) - atReference;
    }

    @Override
    void differentiate() {
        for (int k = 0; k < vector.length; k++) {
            atoms.gradient[k] += slopes[0] * vector[k];
        }
    }
}
