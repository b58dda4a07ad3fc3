package org.debye.colvars.internal.biases;

import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.debye.colvars.internal.components.Space;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Scientific;

/** A column of the .colvars.traj file. */
public record Column(String name, Space space, Supplier<double[]> values) {
    static Column scalar(String name, DoubleSupplier value) {
        return new Column(name, Space.SCALAR, () -> new double[] {value.getAsDouble()});
    }

    /** As C's %21.14e after a blank. A value that is not scalar goes in brackets. */
    public static void append(StringBuilder out, Space space, double[] values) {
        for (int k = 0; k < values.length; k++) {
            append(out.append(space.isScalar() ? "" : k == 0 ? " (" : " ,"), values[k]);
        }
        out.append(space.isScalar() ? "" : " )");
    }

    /** As C's %12d. */
    public static StringBuilder step(StringBuilder out, long step) {
        return out.append(" ".repeat(Math.max(0, 12 - Long.toString(step).length())))
                .append(step);
    }

    static void append(StringBuilder out, double value) {
        if (Math.abs(value) < 1e99) {
            Scientific.append(out, value, 22, 14, 2).setCharAt(out.length() - 4, 'e');
        } else {
            out.append(Numbers.format(" %21.14e", value).toLowerCase(Locale.ROOT));
        }
    }
}
