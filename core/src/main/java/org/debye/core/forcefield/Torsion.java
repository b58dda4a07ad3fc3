package org.debye.core.forcefield;

import org.debye.core.internal.terms.TermTable;

/** The IUPAC torsion angle of four atoms, and the forces from an energy that depends on it. Reusable. */
final class Torsion {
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
    private double axisLength;
    private double firstAlongAxis;
    private double lastAlongAxis;
    private double cos;
    private double sin;

    /** Measures four consecutive atoms of a term. False if three are collinear, so that there is no angle. */
    boolean measure(double[] xyz, TermTable table, int term, int firstPlace) {
        i = 3 * table.atom(term, firstPlace);
        j = 3 * table.atom(term, firstPlace + 1);
        k = 3 * table.atom(term, firstPlace + 2);
        l = 3 * table.atom(term, firstPlace + 3);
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
        axisLength = Math.sqrt(bx * bx + by * by + bz * bz);
        firstAlongAxis = ax * bx + ay * by + az * bz;
        lastAlongAxis = cx * bx + cy * by + cz * bz;
        double scale = 1 / Math.sqrt(mm * nn);
        cos = scale * (mx * nx + my * ny + mz * nz);
        sin = scale * axisLength * (ax * nx + ay * ny + az * nz);
        return true;
    }

    double cos() {
        return cos;
    }

    double sin() {
        return sin;
    }

    double angle() {
        return Math.atan2(sin, cos);
    }

    /** Adds the forces for dE/dφ (Blondel and Karplus, J. Comput. Chem. 17, 1132, 1996). */
    void push(double slope, double[] forces) {
        double first = slope * axisLength / (mx * mx + my * my + mz * mz);
        double last = -slope * axisLength / (nx * nx + ny * ny + nz * nz);
        double p = firstAlongAxis / (axisLength * axisLength);
        double q = lastAlongAxis / (axisLength * axisLength);
        add(forces, i, first, 0);
        add(forces, j, -(1 + p) * first, q * last);
        add(forces, k, p * first, -(1 + q) * last);
        add(forces, l, 0, last);
    }

    private void add(double[] forces, int at, double alongM, double alongN) {
        forces[at] += alongM * mx + alongN * nx;
        forces[at + 1] += alongM * my + alongN * ny;
        forces[at + 2] += alongM * mz + alongN * nz;
    }
}
