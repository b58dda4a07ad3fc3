package org.debye.colvars.internal.components;

import java.util.Arrays;
import java.util.List;

/** An expression as a list of steps over numbered slots: first the inputs, then each step's result. */
final class Expression {
    /** The slots of its arguments. */
    record Step(Operation operation, int... arguments) {}

    private final List<Step> steps;
    private final int inputCount;
    private final int result;
    private final double[] slots;
    private final double[] slopes;

    Expression(List<Step> steps, int inputCount, int result) {
        this.steps = steps;
        this.inputCount = inputCount;
        this.result = result;
        slots = new double[inputCount + steps.size()];
        slopes = new double[slots.length];
    }

    double evaluate(double[] inputs) {
        System.arraycopy(inputs, 0, slots, 0, inputCount);
        for (int k = 0; k < steps.size(); k++) {
            slots[inputCount + k] =
                    apply(steps.get(k).operation().value(), steps.get(k).arguments());
        }
        return slots[result];
    }

    /** At the inputs evaluated last. Steps that the result does not depend on are skipped, since they may be NaN. */
    void addGradient(double factor, double[] gradient) {
        Arrays.fill(slopes, 0);
        slopes[result] = factor;
        for (int k = steps.size() - 1; k >= 0; k--) {
            int[] arguments = steps.get(k).arguments();
            for (int which = 0; which < arguments.length && slopes[inputCount + k] != 0; which++) {
                slopes[arguments[which]] += slopes[inputCount + k]
                        * apply(steps.get(k).operation().slopes().get(which), arguments);
            }
        }
        Arrays.setAll(gradient, k -> gradient[k] + slopes[k]);
    }

    private double apply(Operation.Formula formula, int[] arguments) {
        return formula.of(
                arguments.length > 0 ? slots[arguments[0]] : 0,
                arguments.length > 1 ? slots[arguments[1]] : 0,
                arguments.length > 2 ? slots[arguments[2]] : 0);
    }
}
