package org.debye.colvars.internal.components;

import java.util.Arrays;
import org.debye.colvars.internal.config.Block;

/** What values a variable takes, and how far apart two of them are. A period of 0 is none. */
public record Space(Kind kind, int size, double period, double middle) {
    /** The distance of two directions or rotations is an angle in radians. */
    public enum Kind {
        SCALAR,
        VECTOR,
        DIRECTION,
        QUATERNION
    }

    public static final Space SCALAR = new Space(Kind.SCALAR, 1, 0, 0);

    static Space of(Kind kind, int size) {
        return new Space(kind, size, 0, 0);
    }

    static Space periodic(Block block, double period) {
        return new Space(Kind.SCALAR, 1, period, period > 0 ? block.real("wrapAround", 0) : 0);
    }

    public boolean isScalar() {
        return kind == Kind.SCALAR;
    }

    private boolean isCurved() {
        return kind == Kind.DIRECTION || kind == Kind.QUATERNION;
    }

    /** The nearest image of a − b, for scalars. */
    public double difference(double a, double b) {
        return period > 0 ? a - b - period * Math.floor((a - b) / period + 0.5) : a - b;
    }

    /** Wraps or normalises, in place. */
    public void settle(double[] value) {
        if (period > 0) {
            value[0] = middle + difference(value[0], middle);
        } else if (isCurved()) {
            double length = Math.sqrt(dot(value, value));
            Arrays.setAll(value, k -> value[k] / length);
        }
    }

    /** Also adds {@code factor} times its gradient by {@code a} to {@code slopes}. */
    public double distanceSquared(double[] a, double[] b, double factor, double[] slopes) {
        if (isCurved()) {
            double sign = kind == Kind.QUATERNION && dot(a, b) < 0 ? -1 : 1;
            double cos = Math.max(-1, Math.min(1, sign * dot(a, b)));
            double angle = Math.acos(cos);
            double perSine = Math.abs(cos) < 1 ? angle / Math.sin(angle) : 1;
            for (int k = 0; k < size; k++) {
                slopes[k] -= 2 * factor * perSine * (sign * b[k] - cos * a[k]);
            }
            return angle * angle;
        }
        double sum = 0;
        for (int k = 0; k < size; k++) {
            double gap = difference(a[k], b[k]);
            sum += gap * gap;
            slopes[k] += 2 * factor * gap;
        }
        return sum;
    }

    public double distanceSquared(double[] a, double[] b) {
        return distanceSquared(a, b, 0, new double[size]);
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
