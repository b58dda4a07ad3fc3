package org.debye.core.internal.simd;

/**
 * How a {@link PairSweep} sorts its columns by distance, so that the far ones can have cheaper kernels. A column is near, far or outer.
 * Lengths are in Å, and the two atoms' sizes, which are usually 1, multiply {@code near} and {@code reach}.
 *
 * @param near a column is near if it may hold a pair nearer than this
 * @param rim any other is outer if it may hold a pair beyond this
 * @param reach a column with no pair within this is left out
 * @param keepsAll makes the columns beyond the reach the outer ones instead
 */
public record Zones(float near, float rim, float reach, boolean keepsAll) {
    private static final float ENDLESS = Float.POSITIVE_INFINITY;

    /** Every column is near. */
    public static Zones within(double reach) {
        return new Zones(ENDLESS, ENDLESS, (float) reach, false);
    }

    public static Zones withRim(float near, float rim, float reach) {
        return new Zones(near, rim, reach, false);
    }

    public static Zones ofAllPairs(float near, float outer) {
        return new Zones(near, ENDLESS, outer, true);
    }
}
