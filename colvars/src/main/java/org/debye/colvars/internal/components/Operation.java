package org.debye.colvars.internal.components;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.special.Erf;

/** An operator or function of an expression, with its derivative by each argument. */
record Operation(Formula value, List<Formula> slopes) {
    /** Arguments that it does not have are 0. */
    interface Formula {
        double of(double x, double y, double z);
    }

    private static final double ERF_SLOPE = 2 / Math.sqrt(Math.PI);

    /** Empty if there is none of this name. */
    static Optional<Operation> named(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "+" -> binary((x, y) -> x + y, (x, y) -> 1, (x, y) -> 1);
                    case "-" -> binary((x, y) -> x - y, (x, y) -> 1, (x, y) -> -1);
                    case "*" -> binary((x, y) -> x * y, (x, y) -> y, (x, y) -> x);
                    case "/" -> binary((x, y) -> x / y, (x, y) -> 1 / y, (x, y) -> -x / (y * y));
                    case "^" ->
                        binary(
                                Math::pow,
                                (x, y) -> y == 0 ? 0 : y * Math.pow(x, y - 1),
                                (x, y) -> x == 0 ? 0 : Math.log(x) * Math.pow(x, y));
                    case "atan2" -> binary(Math::atan2, (x, y) -> y / (x * x + y * y), (x, y) -> -x / (x * x + y * y));
                    case "min" -> binary(Math::min, (x, y) -> x <= y ? 1 : 0, (x, y) -> x <= y ? 0 : 1);
                    case "max" -> binary(Math::max, (x, y) -> x >= y ? 1 : 0, (x, y) -> x >= y ? 0 : 1);
                    case "sqrt" -> unary(Math::sqrt, x -> 0.5 / Math.sqrt(x));
                    case "exp" -> unary(Math::exp, Math::exp);
                    case "log" -> unary(Math::log, x -> 1 / x);
                    case "erf" -> unary(Erf::erf, x -> ERF_SLOPE * Math.exp(-x * x));
                    case "erfc" -> unary(Erf::erfc, x -> -ERF_SLOPE * Math.exp(-x * x));
                    case "sin" -> unary(Math::sin, Math::cos);
                    case "cos" -> unary(Math::cos, x -> -Math.sin(x));
                    case "tan" -> unary(Math::tan, x -> Math.pow(Math.cos(x), -2));
                    case "sec" -> unary(x -> 1 / Math.cos(x), x -> Math.tan(x) / Math.cos(x));
                    case "csc" -> unary(x -> 1 / Math.sin(x), x -> -1 / (Math.tan(x) * Math.sin(x)));
                    case "cot" -> unary(x -> 1 / Math.tan(x), x -> -Math.pow(Math.sin(x), -2));
                    case "asin" -> unary(Math::asin, x -> 1 / Math.sqrt(1 - x * x));
                    case "acos" -> unary(Math::acos, x -> -1 / Math.sqrt(1 - x * x));
                    case "atan" -> unary(Math::atan, x -> 1 / (1 + x * x));
                    case "sinh" -> unary(Math::sinh, Math::cosh);
                    case "cosh" -> unary(Math::cosh, Math::sinh);
                    case "tanh" -> unary(Math::tanh, x -> Math.pow(Math.cosh(x), -2));
                    case "abs" -> unary(Math::abs, Math::signum);
                    case "floor" -> unary(Math::floor, x -> 0);
                    case "ceil" -> unary(Math::ceil, x -> 0);
                    case "step" -> unary(x -> x >= 0 ? 1 : 0, x -> 0);
                    case "delta" -> unary(x -> x == 0 ? 1 : 0, x -> 0);
                    case "select" ->
                        new Operation(
                                (x, y, z) -> x == 0 ? z : y,
                                List.of((x, y, z) -> 0, (x, y, z) -> x == 0 ? 0 : 1, (x, y, z) -> x == 0 ? 1 : 0));
                    default -> null;
                });
    }

    static Operation constant(double number) {
        return new Operation((x, y, z) -> number, List.of());
    }

    private static Operation unary(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        return new Operation((x, y, z) -> value.applyAsDouble(x), List.of((x, y, z) -> slope.applyAsDouble(x)));
    }

    private static Operation binary(
            DoubleBinaryOperator value, DoubleBinaryOperator byFirst, DoubleBinaryOperator bySecond) {
        return new Operation(
                (x, y, z) -> value.applyAsDouble(x, y),
                List.of((x, y, z) -> byFirst.applyAsDouble(x, y), (x, y, z) -> bySecond.applyAsDouble(x, y)));
    }
}
