package org.debye.colvars.internal.components;

import org.debye.colvars.internal.atoms.Group;
import org.debye.colvars.internal.atoms.Vec;

/** The angle of a centre from the z axis, or around it, in degrees. */
final class PolarAngle extends Component {
    private static final Vec POLE = new Vec(0, 0, 1);

    private final Group atoms;
    private final boolean around;

    PolarAngle(Definition given, boolean around) {
        this.around = around;
        atoms = uses(given.atoms());
        shape(Space.periodic(given.block(), around ? 360 : 0));
    }

    @Override
    void compute() {
        Vec at = atoms.centre();
        value[0] = DEGREES
                * (around
                        ? Math.atan2(at.y(), at.x())
                        : Math.atan2(at.across(POLE).length(), at.z()));
    }

    @Override
    void differentiate() {
        Vec at = atoms.centre();
        atoms.pullCentre((around ? at.across(POLE).throughUnit(POLE.cross(at).unit()) : Angle.opening(at, POLE))
                .times(DEGREES * slopes[0]));
    }
}
