package org.debye.colvars.internal.components;

import org.debye.colvars.internal.atoms.Vec;

/** The part of the rotation that is around an axis, in degrees. */
final class SpinAngle extends Rotation {
    private final Vec axis;

    SpinAngle(Definition given) {
        super(given);
        axis = given.axis();
        shape(Space.periodic(given.block(), 360));
    }

    @Override
    void fromQuaternion() {
        value[0] = 2 * DEGREES * Math.atan2(axis.dot(vector), scalar);
    }

    @Override
    void differentiate() {
        double along = axis.dot(vector);
        double squared = along * along + scalar * scalar;
        double factor = squared > 0 ? 2 * DEGREES * slopes[0] / squared : 0;
        pullQuaternion(-factor * along, axis.times(factor * scalar));
    }
}
