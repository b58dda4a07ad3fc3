package org.debye.colvars.internal.components;

import org.debye.colvars.internal.atoms.Vec;

/** The quaternion itself. */
final class Orientation extends Rotation {
    Orientation(Definition given) {
        super(given);
        near = given.block()
                .find("closestToQuaternion")
                .map(entry -> entry.reals(4))
                .orElse(near);
        shape(Space.of(Space.Kind.QUATERNION, 4));
    }

    @Override
    void fromQuaternion() {
        value[0] = scalar;
        value[1] = vector.x();
        value[2] = vector.y();
        value[3] = vector.z();
    }

    @Override
    void differentiate() {
        pullQuaternion(slopes[0], new Vec(slopes[1], slopes[2], slopes[3]));
    }
}
