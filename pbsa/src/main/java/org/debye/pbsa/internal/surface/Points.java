package org.debye.pbsa.internal.surface;

/** Arithmetic on arrays of x, y and z. */
public final class Points {
    private Points() {}

    public static double distanceSquared(double[] a, double[] b) {
        double dx = a[0] - b[0];
        double dy = a[1] - b[1];
        double dz = a[2] - b[2];
        return dx * dx + dy * dy + dz * dz;
    }

    public static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    public static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    /** Scales a vector to length 1, unless it is 0, and returns its old length. */
    public static double normalise(double[] a) {
        double length = Math.sqrt(dot(a, a));
        for (int axis = 0; axis < 3 && length > 0; axis++) {
            a[axis] /= length;
        }
        return length;
    }

    /** Adds a multiple of a vector to an atom's three entries. */
    public static void addTo(double[] perAtom, int atom, double factor, double[] a) {
        for (int axis = 0; axis < 3; axis++) {
            perAtom[3 * atom + axis] += factor * a[axis];
        }
    }

    static void along(double[] start, int axis, double distance, double[] end) {
        end[0] = start[0];
        end[1] = start[1];
        end[2] = start[2];
        end[axis] += distance;
    }
}
