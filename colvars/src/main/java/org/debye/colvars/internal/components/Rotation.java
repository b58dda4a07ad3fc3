package org.debye.colvars.internal.components;

import org.debye.colvars.internal.atoms.BestRotation;
import org.debye.colvars.internal.atoms.Group;
import org.debye.colvars.internal.atoms.Vec;

/** A function of the quaternion that best turns a reference into the present positions. */
abstract class Rotation extends Component {
    // The quaternion, on the side of near.
    double scalar;
    Vec vector = Vec.ZERO;

    double[] near = {1, 0, 0, 0};

    private final Group atoms;
    private final BestRotation fit;

    Rotation(Definition given) {
        atoms = uses(given.atoms());
        fit = new BestRotation(given.reference(atoms));
    }

    abstract void fromQuaternion();

    @Override
    final void compute() {
        fit.fit(atoms.positions);
        // The fit turns the other way, so this is its conjugate.
        double sign = fit.scalar() * near[0] - fit.axis().dot(new Vec(near[1], near[2], near[3])) < 0 ? -1 : 1;
        scalar = sign * fit.scalar();
        vector = fit.axis().times(-sign);
        fromQuaternion();
    }

    /** Adds a gradient by the quaternion. */
    final void pullQuaternion(double byScalar, Vec byVector) {
        fit.addGradient(
                vector.times(byScalar)
                        .minus(byVector.times(scalar))
                        .plus(vector.cross(byVector))
                        .times(0.5),
                atoms.gradient);
    }
}
