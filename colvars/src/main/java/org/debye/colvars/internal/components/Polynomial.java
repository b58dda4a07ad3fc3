package org.debye.colvars.internal.components;

import java.util.Arrays;
import java.util.List;

/** Σ coefficient · component^exponent. */
final class Polynomial extends Component {
    private final List<Components.Named> terms;

    Polynomial(List<Components.Named> terms) {
        this.terms = terms;
        Components.Named first = terms.get(0);
        Space own = first.component().space;
        for (Components.Named term : terms) {
            Space other = uses(term.component()).space;
            if (other.kind() != own.kind() || other.size() != own.size()) {
                throw term.entry()
                        .error(term.entry().keyword() + " cannot be added to "
                                + first.entry().keyword() + ", which has another type of value");
            }
            if (term.exponent() != 1 && !own.isScalar()) {
                throw term.entry()
                        .error("componentExp needs a scalar, which "
                                + term.entry().keyword() + " is not");
            }
        }
        boolean alone = terms.size() == 1 && first.exponent() == 1;
        shape(
                !own.isScalar()
                        ? (alone && first.coefficient() == 1 ? own : Space.of(Space.Kind.VECTOR, own.size()))
                        : alone
                                ? new Space(
                                        own.kind(),
                                        1,
                                        Math.abs(first.coefficient()) * own.period(),
                                        first.coefficient() * own.middle())
                                : Space.SCALAR);
    }

    @Override
    void compute() {
        Arrays.fill(value, 0);
        for (Components.Named term : terms) {
            for (int k = 0; k < value.length; k++) {
                double own = term.component().value[k];
                value[k] += term.coefficient() * (term.exponent() == 1 ? own : Math.pow(own, term.exponent()));
            }
        }
    }

    @Override
    void differentiate() {
        for (Components.Named term : terms) {
            for (int k = 0; k < value.length; k++) {
                int power = term.exponent();
                term.component().slopes[k] += slopes[k]
                        * term.coefficient()
                        * (power == 0 || power == 1 ? power : power * Math.pow(term.component().value[k], power - 1));
            }
        }
    }
}
