package org.debye.core.internal.geometry;

/** The IUPAC torsion angle of four points, and the forces from an energy that depends on it. Reusable. */
public final class Torsion {
    private static final double COLLINEAR = 1e-20;

    private int i;
    private int j;
    private int k;
    private int l;
    // The normals m = b1 × b2 and n = b2 × b3, with b the three bond vectors.
    private double mx;
    private double my;
    private double mz;
    private double nx;
    private double ny;
    private double nz;
    // |b2|/m², −|b2|/n², b1·b2/b2² and b3·b2/b2².
    private double onFirst;
    private double onLast;
    private double firstAlongAxis;
    private double lastAlongAxis;
    private double cos;
    private double sin;

    /** False if three of the points are collinear, so that there is no angle. */
    public boolean measure(double[] xyz, int first, int second, int third, int fourth) {
        i = 3 * first;
        j = 3 * second;
        k = 3 * third;
        l = 3 * fourth;
        double ax = xyz[j] - xyz[i];
        double ay = xyz[j + 1] - xyz[i + 1];
        double az = xyz[j + 2] - xyz[i + 2];
        double bx = xyz[k] - xyz[j];
        double by = xyz[k + 1] - xyz[j + 1];
        double bz = xyz[k + 2] - xyz[j + 2];
        double cx = xyz[l] - xyz[k];
        double cy = xyz[l + 1] - xyz[k + 1];
        double cz = xyz[l + 2] - xyz[k + 2];
        mx = ay * bz - az * by;
        my = az * bx - ax * bz;
        mz = ax * by - ay * bx;
        nx = by * cz - bz * cy;
        ny = bz * cx - bx * cz;
        nz = bx * cy - by * cx;
        double mm = mx * mx + my * my + mz * mz;
        double nn = nx * nx + ny * ny + nz * nz;
        if (mm < COLLINEAR || nn < COLLINEAR) {
            return false;
        }
        double bb = bx * bx + by * by + bz * bz;
        double axisLength = Math.sqrt(bb);
        double scale = 1 / Math.sqrt(mm * nn);
        onFirst = axisLength * nn * scale * scale;
        onLast = -axisLength * mm * scale * scale;
        firstAlongAxis = (ax * bx + ay * by + az * bz) / bb;
        lastAlongAxis = (cx * bx + cy * by + cz * bz) / bb;
        cos = scale * (mx * nx + my * ny + mz * nz);
        sin = scale * axisLength * (ax * nx + ay * ny + az * nz);
        return true;
    }

    public double cos() {
        return cos;
    }

    public double sin() {
        return sin;
    }

    public double angle() {
        return Math.atan2(sin, cos);
    }

    /** Adds the forces for dE/dφ (Blondel and Karplus, J. Comput. Chem. 17, 1132, 1996). */
    public void push(double slope, double[] forces) {
        double first = slope * onFirst;
        double last = slope * onLast;
        add(forces, i, first, 0);
        add(forces, j, -(1 + firstAlongAxis) * first, lastAlongAxis * last);
        add(forces, k, firstAlongAxis * first, -(1 + lastAlongAxis) * last);
        add(forces, l, 0, last);
    }

    private void add(double[] forces, int at, double alongM, double alongN) {
        forces[at] += alongM * mx + alongN * nx;
        forces[at + 1] += alongM * my + alongN * ny;
        forces[at + 2] += alongM * mz + alongN * nz;
    }
}
