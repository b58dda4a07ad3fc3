package org.debye.colvars.internal.components;

import org.debye.colvars.internal.atoms.Group;
import org.debye.colvars.internal.atoms.Vec;

/** The distance between two centres. */
final class Distance extends Component {
    private final Group from;
    private final Group to;
    private Vec span = Vec.ZERO;

    Distance(Definition given) {
        from = uses(given.group("group1"));
        to = uses(given.group("group2"));
    }

    @Override
    void compute() {
        span = between(from, to);
        value[0] = span.length();
    }

    @Override
    void differentiate() {
        pullApart(from, to, span.unit().times(slopes[0]));
    }
}
