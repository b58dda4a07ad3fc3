package org.debye.colvars.internal.components;

import org.debye.colvars.internal.atoms.Group;
import org.debye.colvars.internal.atoms.Vec;

/** The angle at the middle of three centres, in degrees. The first arm may be the dipole of the first group instead. */
final class Angle extends Component {
    private final Group first;
    private final Group middle;
    private final Group last;
    private final boolean ofDipole;
    private Vec arm = Vec.ZERO;
    private Vec otherArm = Vec.ZERO;

    Angle(Group first, Group middle, Group last, boolean ofDipole) {
        this.first = uses(first);
        this.middle = uses(middle);
        this.last = uses(last);
        this.ofDipole = ofDipole;
    }

    /** The gradient by {@code arm} of the angle between two arms, in radians. */
    static Vec opening(Vec arm, Vec other) {
        return arm.throughUnit(other.across(arm.unit()).unit().times(-1));
    }

    @Override
    void compute() {
        arm = ofDipole ? first.dipole() : between(middle, first);
        otherArm = between(middle, last);
        value[0] = DEGREES * Math.atan2(arm.cross(otherArm).length(), arm.dot(otherArm));
    }

    @Override
    void differentiate() {
        Vec byArm = opening(arm, otherArm).times(DEGREES * slopes[0]);
        if (ofDipole) {
            first.pullDipole(byArm);
        } else {
            pullApart(middle, first, byArm);
        }
        pullApart(middle, last, opening(otherArm, arm).times(DEGREES * slopes[0]));
    }
}
