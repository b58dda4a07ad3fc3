package org.debye.core.internal.geometry;

/** The angle at the middle of three points, and the forces from an energy that depends on it. Reusable. */
public final class Bend {
    /** Up to this tangent, the series for the arctangent is good to 1e-13. */
    private static final double SMALL = 0.18;

    private int i;
    private int j;
    private int k;
    // The arms, from the middle point.
    private double ax;
    private double ay;
    private double az;
    private double bx;
    private double by;
    private double bz;
    private double normal;
    private double dot;

    public void measure(double[] xyz, int first, int middle, int last) {
        i = 3 * first;
        j = 3 * middle;
        k = 3 * last;
        ax = xyz[i] - xyz[j];
        ay = xyz[i + 1] - xyz[j + 1];
        az = xyz[i + 2] - xyz[j + 2];
        bx = xyz[k] - xyz[j];
        by = xyz[k + 1] - xyz[j + 1];
        bz = xyz[k + 2] - xyz[j + 2];
        double nx = ay * bz - az * by;
        double ny = az * bx - ax * bz;
        double nz = ax * by - ay * bx;
        normal = Math.sqrt(nx * nx + ny * ny + nz * nz);
        dot = ax * bx + ay * by + az * bz;
    }

    /** In radians. */
    public double angle() {
        return Math.atan2(normal, dot);
    }

    /** The angle less one whose cosine and sine are known. Near that angle, this is several times faster than atan2. */
    public double beyond(double angle, double cos, double sin) {
        double along = dot * cos + normal * sin;
        double across = normal * cos - dot * sin;
        if (!(Math.abs(across) < SMALL * along)) {
            return angle() - angle;
        }
        double t = across / along;
        double u = t * t;
        double tail = 1.0 / 9 - u * (1.0 / 11 - u * (1.0 / 13 - u * (1.0 / 15)));
        return t * (1 - u * (1.0 / 3 - u * (1.0 / 5 - u * (1.0 / 7 - u * tail))));
    }

    /** Adds the forces for dE/dθ. A straight angle has no plane to bend in; just short of it the force is finite. */
    public void push(double slope, double[] forces) {
        if (normal > 0) {
            double torque = slope / normal;
            double onFirst = dot / (ax * ax + ay * ay + az * az);
            double onLast = dot / (bx * bx + by * by + bz * bz);
            add(forces, 0, torque * (bx - onFirst * ax), torque * (ax - onLast * bx));
            add(forces, 1, torque * (by - onFirst * ay), torque * (ay - onLast * by));
            add(forces, 2, torque * (bz - onFirst * az), torque * (az - onLast * bz));
        }
    }

    private void add(double[] forces, int axis, double first, double last) {
        forces[i + axis] += first;
        forces[k + axis] += last;
        forces[j + axis] -= first + last;
    }
}
