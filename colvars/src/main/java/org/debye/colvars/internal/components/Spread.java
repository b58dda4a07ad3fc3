package org.debye.colvars.internal.components;

import org.debye.colvars.internal.atoms.Group;
import org.debye.colvars.internal.atoms.Vec;

/** How far atoms lie from their centre of geometry. Masses do not count. */
final class Spread extends Component {
    /** The root of the mean square; the sum of squares; and that of the parts along an axis. */
    enum Measure {
        GYRATION,
        INERTIA,
        ALONG_AXIS
    }

    private final Group atoms;
    private final Measure measure;
    private final Vec axis;
    private Vec centre = Vec.ZERO;

    Spread(Definition given, Measure measure) {
        this.measure = measure;
        atoms = uses(given.atoms());
        axis = measure == Measure.ALONG_AXIS ? given.axis() : Vec.ZERO;
    }

    private Vec offset(int atom) {
        Vec whole = atoms.at(atom).minus(centre);
        return measure == Measure.ALONG_AXIS ? axis.times(whole.dot(axis)) : whole;
    }

    @Override
    void compute() {
        centre = Vec.mean(atoms.positions);
        double sum = 0;
        for (int k = 0; k < atoms.size(); k++) {
            Vec offset = offset(k);
            sum += offset.dot(offset);
        }
        value[0] = measure == Measure.GYRATION ? Math.sqrt(sum / atoms.size()) : sum;
    }

    @Override
    void differentiate() {
        double factor = measure == Measure.GYRATION ? 1 / (atoms.size() * value[0]) : 2;
        for (int k = 0; k < atoms.size() && value[0] > 0; k++) {
            offset(k).times(factor * slopes[0]).addTo(atoms.gradient, k);
        }
    }
}
