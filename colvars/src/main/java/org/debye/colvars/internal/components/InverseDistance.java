package org.debye.colvars.internal.components;

import org.debye.colvars.internal.atoms.Group;
import org.debye.colvars.internal.atoms.Vec;
import org.hipparchus.util.FastMath;

/** (mean r⁻ⁿ)^(−1/n) over the pairs of two groups. */
final class InverseDistance extends Component {
    private final Group first;
    private final Group second;
    private final int power;
    private double sum;

    InverseDistance(Definition given) {
        first = uses(given.group("group1"));
        second = uses(given.group("group2"));
        given.requireDisjoint(first, second);
        power = given.evenPower("exponent", 6);
    }

    @Override
    void compute() {
        sum = 0;
        for (int i = 0; i < first.size(); i++) {
            for (int j = 0; j < second.size(); j++) {
                sum += FastMath.pow(between(first.at(i), second.at(j)).length(), -power);
            }
        }
        value[0] = Math.pow(sum / first.size() / second.size(), -1.0 / power);
    }

    @Override
    void differentiate() {
        for (int i = 0; i < first.size(); i++) {
            for (int j = 0; j < second.size(); j++) {
                Vec span = between(first.at(i), second.at(j));
                Vec slope = span.times(slopes[0] * value[0] / sum * FastMath.pow(span.length(), -power - 2));
                slope.addTo(second.gradient, j);
                slope.times(-1).addTo(first.gradient, i);
            }
        }
    }
}
