package org.debye.colvars.internal.atoms;

/** A vector in space. Arrays hold x, y and z of each point in turn. */
public record Vec(double x, double y, double z) {
    public static final Vec ZERO = new Vec(0, 0, 0);

    public static Vec at(double[] points, int index) {
        return new Vec(points[3 * index], points[3 * index + 1], points[3 * index + 2]);
    }

    public static Vec mean(double[] points) {
        Vec sum = ZERO;
        for (int k = 0; k < points.length / 3; k++) {
            sum = sum.plus(at(points, k));
        }
        return sum.times(3.0 / points.length);
    }

    public void storeIn(double[] points, int index) {
        points[3 * index] = x;
        points[3 * index + 1] = y;
        points[3 * index + 2] = z;
    }

    public void addTo(double[] points, int index) {
        plus(at(points, index)).storeIn(points, index);
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y, z - other.z);
    }

    public Vec times(double factor) {
        return new Vec(factor * x, factor * y, factor * z);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** Zero for a vector of no length, so that a variable has no force at its cusp. */
    public Vec unit() {
        double length = length();
        return length > 0 ? times(1 / length) : ZERO;
    }

    /** The part at right angles to a unit vector. */
    public Vec across(Vec unit) {
        return minus(unit.times(dot(unit)));
    }

    /** The gradient by this vector of a function whose gradient by {@link #unit} is given. */
    public Vec throughUnit(Vec gradient) {
        double length = length();
        return length > 0 ? gradient.across(unit()).times(1 / length) : ZERO;
    }
}
