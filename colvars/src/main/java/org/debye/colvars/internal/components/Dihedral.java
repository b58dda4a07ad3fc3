package org.debye.colvars.internal.components;

import java.util.Arrays;
import java.util.List;
import org.debye.colvars.internal.atoms.Group;
import org.debye.colvars.internal.atoms.Vec;
import org.debye.core.internal.geometry.Torsion;

/** The torsion angle of four centres, in degrees. Where three lie on a line it is 0 and has no force. */
final class Dihedral extends Component {
    private final List<Group> corners;
    private final Torsion torsion = new Torsion();
    private final double[] points = new double[12];
    private final double[] gradient = new double[12];
    private boolean defined;

    Dihedral(Definition given, List<Group> corners) {
        this.corners = corners;
        corners.forEach(this::uses);
        shape(Space.periodic(given.block(), 360));
    }

    @Override
    void compute() {
        for (int k = 1; k < 4; k++) {
            Vec.at(points, k - 1)
                    .plus(between(corners.get(k - 1), corners.get(k)))
                    .storeIn(points, k);
        }
        defined = torsion.measure(points, 0, 1, 2, 3);
        value[0] = defined ? DEGREES * torsion.angle() : 0;
    }

    @Override
    void differentiate() {
        if (defined) {
            Arrays.fill(gradient, 0);
            torsion.push(-DEGREES * slopes[0], gradient);
            for (int k = 0; k < 4; k++) {
                corners.get(k).pullCentre(Vec.at(gradient, k));
            }
        }
    }
}
