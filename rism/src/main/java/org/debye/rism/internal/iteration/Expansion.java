package org.debye.rism.internal.iteration;

/**
 * A closure as a function of t = −u + h − c: eᵗ below 0, and above it that series up to some order (Kast and Kloss, J. Chem.
 * Phys. 129, 236101, 2008).
 *
 * @param order 0 for the whole series
 * @param linearFrom above this it goes on as a straight line
 */
public record Expansion(int order, double linearFrom) {
    /** Below this t, g is taken as 0, so that it outweighs any potential in the core. */
    public static final double CORE = -60;

    public double g(double t) {
        return t <= linearFrom ? series(t, order) : series(linearFrom, order) + slope(linearFrom) * (t - linearFrom);
    }

    /** dg/dt. */
    public double slope(double t) {
        return order == 1 && t >= 0 ? 1 : series(Math.min(t, linearFrom), Math.max(0, order - 1));
    }

    private static double series(double t, int terms) {
        if (t < 0 || terms == 0) {
            return t < CORE ? 0 : Math.exp(t);
        }
        double sum = 1;
        for (int power = terms; power > 1; power--) {
            sum = 1 + sum * t / power;
        }
        return 1 + sum * t;
    }

    /** What the series' end takes off the free energy's integrand: tⁿ⁺¹/(n + 1)!. */
    public double remainder(double t) {
        return remainderSlope(t) * t / (order + 1);
    }

    public double remainderSlope(double t) {
        double term = order == 0 ? 0 : Math.max(0, t);
        for (int power = 2; power <= order; power++) {
            term *= t / power;
        }
        return term;
    }
}
