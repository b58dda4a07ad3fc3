package org.debye.md;

/**
 * An energy that is 0 from {@code low} to {@code high}, k (R − edge)² beyond either, and straight beyond {@code lowest} and
 * {@code highest}. Values are in Å or radians, and the force constants in kcal/mol over their square.
 */
public record FlatWell(
        double lowest, double low, double high, double highest, double lowConstant, double highConstant) {
    public FlatWell {
        if (!(lowest <= low && low <= high && high <= highest)) {
            throw new IllegalArgumentException("the four bounds of a well must not descend");
        }
    }

    /** k (R − centre)² everywhere. */
    public static FlatWell harmonic(double centre, double forceConstant) {
        return new FlatWell(-Double.MAX_VALUE, centre, centre, Double.MAX_VALUE, forceConstant, forceConstant);
    }

    /** kcal/mol. */
    public double energy(double value) {
        double edge = value < low ? low : high;
        double held = Math.max(lowest, Math.min(highest, value));
        return slope(value) / 2 * (2 * value - held - edge);
    }

    public double slope(double value) {
        return value < low
                ? 2 * lowConstant * (Math.max(lowest, value) - low)
                : value > high ? 2 * highConstant * (Math.min(highest, value) - high) : 0;
    }
}
