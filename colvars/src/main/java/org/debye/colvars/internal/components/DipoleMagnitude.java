package org.debye.colvars.internal.components;

import org.debye.colvars.internal.atoms.Group;

/** The size of a group's dipole about its centre of mass, e Å. */
final class DipoleMagnitude extends Component {
    private final Group atoms;

    DipoleMagnitude(Definition given) {
        atoms = uses(given.atoms());
    }

    @Override
    void compute() {
        value[0] = atoms.dipole().length();
    }

    @Override
    void differentiate() {
        atoms.pullDipole(atoms.dipole().unit().times(slopes[0]));
    }
}
