package org.debye.colvars.internal.components;

import java.util.Arrays;
import org.debye.colvars.internal.atoms.Group;
import org.debye.colvars.internal.atoms.Vec;

/** Every distance between two groups, with the second running fastest. */
final class PairDistances extends Component {
    private static final int MOST = 1_000_000;

    private final Group first;
    private final Group second;

    PairDistances(Definition given) {
        first = uses(given.group("group1"));
        second = uses(given.group("group2"));
        if ((long) first.size() * second.size() > MOST) {
            throw given.block().error("distancePairs may have at most a million pairs");
        }
        shape(Space.of(Space.Kind.VECTOR, first.size() * second.size()));
    }

    private Vec span(int pair) {
        return between(first.at(pair / second.size()), second.at(pair % second.size()));
    }

    @Override
    void compute() {
        Arrays.setAll(value, pair -> span(pair).length());
    }

    @Override
    void differentiate() {
        for (int pair = 0; pair < slopes.length; pair++) {
            Vec slope = span(pair).unit().times(slopes[pair]);
            slope.addTo(second.gradient, pair % second.size());
            slope.times(-1).addTo(first.gradient, pair / second.size());
        }
    }
}
