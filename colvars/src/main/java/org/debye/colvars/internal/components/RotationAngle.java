package org.debye.colvars.internal.components;

import org.debye.colvars.internal.atoms.Vec;

/** The angle of the rotation in degrees, or its cosine. */
final class RotationAngle extends Rotation {
    private final boolean cosine;

    RotationAngle(Definition given, boolean cosine) {
        super(given);
        this.cosine = cosine;
    }

    @Override
    void fromQuaternion() {
        value[0] = cosine ? 2 * scalar * scalar - 1 : 2 * DEGREES * Math.atan2(vector.length(), scalar);
    }

    @Override
    void differentiate() {
        if (cosine) {
            pullQuaternion(4 * scalar * slopes[0], Vec.ZERO);
        } else {
            pullQuaternion(
                    -2 * DEGREES * slopes[0] * vector.length(), vector.unit().times(2 * DEGREES * slopes[0] * scalar));
        }
    }
}
