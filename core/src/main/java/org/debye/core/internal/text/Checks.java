package org.debye.core.internal.text;

/** Range checks for settings. Each returns its value, or throws {@link IllegalArgumentException}. */
public final class Checks {
    private Checks() {}

    public static double positive(String name, double value) {
        return require(value > 0 && Double.isFinite(value), name, "above 0", value);
    }

    public static double notNegative(String name, double value) {
        return require(value >= 0 && Double.isFinite(value), name, "0 or more", value);
    }

    public static double finite(String name, double value) {
        return require(Double.isFinite(value), name, "a number", value);
    }

    public static double within(String name, double value, double most) {
        return require(value >= 0 && value <= most, name, "from 0 to " + Numbers.plain(most), value);
    }

    /** A distance above 0, where infinity means no limit. */
    public static double reach(String name, double value) {
        return require(value > 0, name, "above 0", value);
    }

    private static double require(boolean holds, String name, String range, double value) {
        if (!holds) {
            throw new IllegalArgumentException(name + " must be " + range + ", not " + Numbers.plain(value));
        }
        return value;
    }
}
