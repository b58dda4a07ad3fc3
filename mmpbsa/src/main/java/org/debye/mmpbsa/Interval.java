package org.debye.mmpbsa;

/**
 * The 95 % confidence interval of a mean over correlated frames.
 *
 * @param effectiveFrames how many independent frames would be as good
 */
public record Interval(double low, double high, double effectiveFrames) {
    /** kcal/mol. */
    public double halfWidth() {
        return (high - low) / 2;
    }
}
