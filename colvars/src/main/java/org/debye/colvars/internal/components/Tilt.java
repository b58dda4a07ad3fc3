package org.debye.colvars.internal.components;

import org.debye.colvars.internal.atoms.Vec;

/** The cosine of the angle by which the rotation tips an axis. */
final class Tilt extends Rotation {
    private final Vec axis;

    Tilt(Definition given) {
        super(given);
        axis = given.axis();
    }

    @Override
    void fromQuaternion() {
        value[0] = 2 * (scalar * scalar + Math.pow(axis.dot(vector), 2)) - 1;
    }

    @Override
    void differentiate() {
        pullQuaternion(4 * slopes[0] * scalar, axis.times(4 * slopes[0] * axis.dot(vector)));
    }
}
