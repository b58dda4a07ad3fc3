package org.debye.colvars.internal.components;

import org.debye.colvars.internal.atoms.Group;
import org.debye.colvars.internal.atoms.Vec;
import org.debye.colvars.internal.config.Entry;
import org.jspecify.annotations.Nullable;

/** The distance of a centre along or from an axis, which is fixed or joins two other centres. */
final class AxialDistance extends Component {
    private final Group main;
    private final Group origin;
    private final @Nullable Group end;
    private final boolean along;

    /** How far along a moving axis the distance starts. */
    private final double start;

    private Vec axis;
    private Vec span = Vec.ZERO;

    AxialDistance(Definition given, boolean along) {
        this.along = along;
        main = uses(given.group("main"));
        origin = uses(given.group("ref"));
        end = given.block()
                .find("ref2", "axis")
                .filter(entry -> entry.keyword().equalsIgnoreCase("ref2"))
                .map(entry -> uses(given.group("ref2")))
                .orElse(null);
        start = along && end != null ? 0.5 : 0;
        axis = given.axis();
        if (along) {
            shape(Space.periodic(
                    given.block(),
                    given.block().find("period").map(Entry::notNegative).orElse(0.0)));
        }
    }

    @Override
    void compute() {
        axis = end == null ? axis : between(origin, end);
        span = between(origin.centre().plus(axis.times(start)), main.centre());
        value[0] = along ? span.dot(axis.unit()) : span.across(axis.unit()).length();
    }

    @Override
    void differentiate() {
        Vec bySpan = (along ? axis.unit() : span.across(axis.unit()).unit()).times(slopes[0]);
        pullApart(origin, main, bySpan);
        if (end != null) {
            Vec byDirection = along ? span.times(slopes[0]) : bySpan.times(-span.dot(axis.unit()));
            pullApart(origin, end, axis.throughUnit(byDirection).minus(bySpan.times(start)));
        }
    }
}
