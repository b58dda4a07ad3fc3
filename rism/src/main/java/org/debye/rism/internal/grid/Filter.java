package org.debye.rism.internal.grid;

/**
 * A periodic convolution of some layers into others, with factors that depend on |k| alone. Those are even along each axis, so
 * real Hartley transforms along the three axes make it a plain product.
 */
public interface Filter {
    /** The factor from input a to output b stands at b × inputs + a. */
    @FunctionalInterface
    interface Factors {
        /** {@code response} holds the solvent's tables at this k. */
        void at(double k, double[] response, double[] factors);
    }

    /** What a filter is, on any grid. */
    record Design(int inputs, int outputs, Response response, Factors factors) {
        /** The factors for the wave numbers i, j and k from 0 to half the count, at [entry][k × (ny/2 + 1) + j]. */
        double[][] tabulate(Layout layout, int i) {
            int rows = layout.ny / 2 + 1;
            double[][] table = new double[inputs * outputs][rows * (layout.nz / 2 + 1)];
            double[] values = new double[response.values().length];
            double[] row = new double[table.length];
            double x = layout.waveNumber(0, i);
            double yStep = layout.waveNumber(1, 1);
            double zStep = layout.waveNumber(2, 1);
            for (int at = 0; at < table[0].length; at++) {
                int k = at / rows;
                double y = yStep * (at - k * rows);
                double z = zStep * k;
                double size = Math.sqrt(x * x + y * y + z * z);
                response.interpolate(size, values);
                factors.at(size, values, row);
                for (int entry = 0; entry < row.length; entry++) {
                    table[entry][at] = row[entry];
                }
            }
            return table;
        }
    }

    Volume apply(Volume input);
}
