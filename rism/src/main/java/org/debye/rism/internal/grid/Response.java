package org.debye.rism.internal.grid;

import java.util.Arrays;

/**
 * χ(k) of a solvent, or T ∂χ/∂T.
 *
 * @param values χ_αγ at γ × sites + α, for k = j × {@code spacing}
 * @param limits for each site, the response at k = 0 to a unit of reduced charge, without its screened tail
 */
public record Response(double spacing, double[][] values, double[] limits) {
    private static final int NODES = 5;

    /** The largest k that {@link #interpolate} takes, 1/Å. */
    public double reach() {
        return spacing * (values[0].length - 1);
    }

    /** By a polynomial through five entries. A straight line would spoil Σ qχ, which vanishes as k². */
    public void interpolate(double k, double[] into) {
        int first = Math.max(0, Math.min(values[0].length - NODES, (int) (k / spacing) - 1));
        double a = k / spacing - first;
        double b = a - 1;
        double c = a - 2;
        double d = a - 3;
        double e = a - 4;
        double w0 = b * c * d * e * (1.0 / 24);
        double w1 = a * c * d * e * (-1.0 / 6);
        double w2 = a * b * d * e * 0.25;
        double w3 = a * b * c * e * (-1.0 / 6);
        double w4 = a * b * c * d * (1.0 / 24);
        for (int pair = 0; pair < into.length; pair++) {
            double[] table = values[pair];
            into[pair] = w0 * table[first]
                    + w1 * table[first + 1]
                    + w2 * table[first + 2]
                    + w3 * table[first + 3]
                    + w4 * table[first + 4];
        }
    }

    /** The first so many wave numbers. */
    public Response shortened(int count) {
        return new Response(
                spacing,
                Arrays.stream(values).map(table -> Arrays.copyOf(table, count)).toArray(double[][]::new),
                limits);
    }
}
