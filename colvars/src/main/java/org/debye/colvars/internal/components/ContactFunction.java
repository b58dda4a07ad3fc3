package org.debye.colvars.internal.components;

import org.debye.colvars.internal.atoms.Vec;
import org.debye.colvars.internal.config.Block;

/**
 * (1 − tᵃ)/(1 − tᵇ), where t is the squared distance in units of the cutoff. Both are divided by 1 − t, which leaves two
 * geometric sums and no 0/0 at the cutoff.
 *
 * @param reach the cutoff along each axis, Å
 * @param floor what is below this counts as 0, and the rest is stretched to match
 */
record ContactFunction(Vec reach, int a, int b, double floor) {
    /** Takes the powers of the distance itself. */
    static ContactFunction round(double cutoff, int numerator, int denominator) {
        return new ContactFunction(new Vec(cutoff, cutoff, cutoff), numerator / 2, denominator / 2, 0);
    }

    static ContactFunction read(Definition given, double cutoff, int denominator) {
        Block block = given.block();
        Vec reach = block.find("cutoff", "cutoff3")
                .map(entry -> entry.keyword().endsWith("3")
                        ? Vec.at(entry.reals(3), 0)
                        : new Vec(1, 1, 1).times(entry.real()))
                .orElse(new Vec(cutoff, cutoff, cutoff));
        if (Math.min(reach.x(), Math.min(reach.y(), reach.z())) <= 0) {
            throw block.need("cutoff", "cutoff3").expected("above 0");
        }
        double floor = block.real("tolerance", 0);
        if (floor < 0 || floor >= 1) {
            throw block.need("tolerance").expected("at least 0 and below 1");
        }
        return new ContactFunction(
                reach, given.evenPower("expNumer", 6) / 2, given.evenPower("expDenom", denominator) / 2, floor);
    }

    /** Divides by the cutoffs. */
    Vec scaled(Vec span) {
        return new Vec(span.x() / reach.x(), span.y() / reach.y(), span.z() / reach.z());
    }

    /** Leaves the derivative by t in {@code slope[0]}. */
    double at(double t, double[] slope) {
        double below = sum(t, b, slope);
        double belowSlope = slope[0];
        double ratio = sum(t, a, slope) / below;
        slope[0] = ratio > floor ? (slope[0] - ratio * belowSlope) / (below * (1 - floor)) : 0;
        return Math.max(0, (ratio - floor) / (1 - floor));
    }

    private static double sum(double t, int terms, double[] slope) {
        double sum = 1;
        slope[0] = 0;
        for (int k = 1; k < terms; k++) {
            slope[0] = slope[0] * t + sum;
            sum = sum * t + 1;
        }
        return sum;
    }
}
