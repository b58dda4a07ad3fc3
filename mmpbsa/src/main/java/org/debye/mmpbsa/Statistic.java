package org.debye.mmpbsa;

/** The mean of a quantity over frames and its population standard deviation, kcal/mol. */
public record Statistic(double mean, double deviation, long count) {

    /** Deviation / √count, as MMPBSA.py prints it. Too small where frames are correlated. */
    public double standardError() {
        return deviation / Math.sqrt((double) count);
    }

    /** The difference of two independent means. Its count is the smaller one, as in MMPBSA.py. */
    public Statistic minus(Statistic other) {
        return new Statistic(mean - other.mean, Math.hypot(deviation, other.deviation), Math.min(count, other.count));
    }
}
