package org.debye.colvars.internal.biases;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.debye.core.internal.text.Numbers;

/** One or more values for each bin. */
public record GridValues(Bins bins, double[] values) {
    /** With its lowest value at 0. */
    static GridValues profile(Bins bins, double[] values) {
        double least = Arrays.stream(values).min().orElseThrow();
        return new GridValues(
                bins, Arrays.stream(values).map(value -> value - least).toArray());
    }

    /** In Colvars' layout. */
    public void write(Writer out) throws IOException {
        int last = bins.axes.size() - 1;
        out.write("# " + bins.axes.size() + "\n");
        for (Bins.Axis axis : bins.axes) {
            out.write(Numbers.format(
                    "# %21.14e %21.14e %10d %2d\n", axis.lower(), axis.width(), axis.count(), axis.closes() ? 1 : 0));
        }
        int each = values.length / bins.size;
        for (int index = 0; index < bins.size; index++) {
            StringBuilder row = new StringBuilder(bins.along(index, last) == 0 ? "\n" : "");
            for (int axis = 0; axis <= last; axis++) {
                Column.append(row, bins.axes.get(axis).centre(bins.along(index, axis)));
            }
            Arrays.stream(values, each * index, each * (index + 1)).forEach(value -> Column.append(row, value));
            out.append(row).append('\n');
        }
    }
}
