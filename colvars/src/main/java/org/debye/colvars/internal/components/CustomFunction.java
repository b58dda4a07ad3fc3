package org.debye.colvars.internal.components;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.debye.colvars.internal.config.Block;
import org.debye.colvars.internal.config.Entry;

/** Expressions in the names of components. */
final class CustomFunction extends Component {
    private final List<Component> parts = new ArrayList<>();
    private final List<Expression> expressions;
    private final double[] inputs;
    private final double[] gradient;

    CustomFunction(Block block, List<Entry> functions, List<Components.Named> named) {
        List<String> names = new ArrayList<>();
        for (Components.Named part : named) {
            if (part.coefficient() != 1 || part.exponent() != 1) {
                throw part.entry()
                        .error(
                                "componentCoeff and componentExp do not go with customFunction; put them in the expression");
            }
            Space own = part.component().space;
            parts.add(uses(part.component()));
            IntStream.rangeClosed(1, own.size()).forEach(k -> names.add(part.name() + (own.isScalar() ? "" : k)));
        }
        expressions = functions.stream()
                .map(entry -> ExpressionParser.parse(entry, names))
                .toList();
        inputs = new double[names.size()];
        gradient = new double[names.size()];
        block.find("customFunctionType").ifPresent(type -> type.oneOf(functions.size() == 1 ? "scalar" : "vector"));
        shape(
                functions.size() == 1
                        ? Space.periodic(block, block.positive("period", 0))
                        : Space.of(Space.Kind.VECTOR, functions.size()));
    }

    @Override
    void compute() {
        int at = 0;
        for (Component part : parts) {
            for (double element : part.value) {
                inputs[at++] = element;
            }
        }
        Arrays.setAll(value, k -> expressions.get(k).evaluate(inputs));
    }

    @Override
    void differentiate() {
        Arrays.fill(gradient, 0);
        for (int k = 0; k < slopes.length; k++) {
            expressions.get(k).addGradient(slopes[k], gradient);
        }
        int at = 0;
        for (Component part : parts) {
            for (int k = 0; k < part.slopes.length; k++) {
                part.slopes[k] += gradient[at++];
            }
        }
    }
}
