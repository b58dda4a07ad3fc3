package org.debye.colvars.internal.components;

import org.debye.colvars.internal.atoms.Group;
import org.debye.colvars.internal.atoms.Vec;

/** The vector between two centres, or its direction. */
final class Separation extends Component {
    private final Group from;
    private final Group to;
    private Vec span = Vec.ZERO;

    Separation(Definition given, Space.Kind kind) {
        from = uses(given.group("group1"));
        to = uses(given.group("group2"));
        shape(Space.of(kind, 3));
    }

    @Override
    void compute() {
        span = between(from, to);
        Vec seen = space.kind() == Space.Kind.DIRECTION ? span.unit() : span;
        seen.storeIn(value, 0);
    }

    @Override
    void differentiate() {
        pullApart(
                from,
                to,
                space.kind() == Space.Kind.DIRECTION ? span.throughUnit(Vec.at(slopes, 0)) : Vec.at(slopes, 0));
    }
}
