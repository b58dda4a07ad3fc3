package org.debye.pbsa;

import org.debye.pbsa.internal.grid.Mesh;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** The least-squares fit of a harmonic quadratic to the nodes on one side of the surface near a point. For one thread. */
final class HarmonicFit {
    private static final int TERMS = 9;

    /** In spacings. Weights fall to 0 here, so the fit changes smoothly with the point. */
    private static final double REACH = 2.6;

    /** Holds the terms at 0 that a thin sliver of nodes leaves open. */
    private static final double RIDGE = 1e-4;

    private final Region region;
    private final float[] values;
    private final DMatrixRMaj normal = new DMatrixRMaj(TERMS, TERMS);
    private final DMatrixRMaj right = new DMatrixRMaj(TERMS, 1);
    private final DMatrixRMaj fitted = new DMatrixRMaj(TERMS, 1);
    private final LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(TERMS);
    private final double[] terms = new double[TERMS];

    HarmonicFit(Region region, float[] values) {
        this.region = region;
        this.values = values;
    }

    /** Returns the gradient and then the value. {@code known} is the value at the point itself, or NaN. */
    double[] at(double[] point, boolean inside, double known) {
        Mesh mesh = region.mesh;
        double h = mesh.spacing();
        int[] first = new int[3];
        int[] end = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            h = Math.max(h, mesh.axis(axis).width(mesh.axis(axis).cellOf(point[axis])));
        }
        for (int axis = 0; axis < 3; axis++) {
            first[axis] = mesh.axis(axis).firstFrom(point[axis] - REACH * h);
            end[axis] = mesh.axis(axis).firstFrom(point[axis] + REACH * h);
        }
        normal.zero();
        right.zero();
        if (!Double.isNaN(known)) {
            include(0, 0, 0, known);
        }
        for (int k = first[2]; k < end[2]; k++) {
            for (int j = first[1]; j < end[1]; j++) {
                for (int i = first[0]; i < end[0]; i++) {
                    int node = mesh.board().node(i, j, k);
                    if ((region.inside[node] != 0) == inside) {
                        include(
                                (mesh.axis(0).nodes()[i] - point[0]) / h,
                                (mesh.axis(1).nodes()[j] - point[1]) / h,
                                (mesh.axis(2).nodes()[k] - point[2]) / h,
                                values[mesh.board().slot(node)]);
                    }
                }
            }
        }
        for (int m = 0; m < TERMS; m++) {
            normal.add(m, m, m == 0 ? 1e-12 : RIDGE);
            for (int n = 0; n < m; n++) {
                normal.set(n, m, normal.get(m, n));
            }
        }
        if (!solver.setA(normal)) {
            throw new IllegalStateException("a fit to the potential is singular");
        }
        solver.solve(right, fitted);
        return new double[] {fitted.get(1) / h, fitted.get(2) / h, fitted.get(3) / h, fitted.get(0)};
    }

    private void include(double x, double y, double z, double value) {
        double taper = 1 - (x * x + y * y + z * z) / (REACH * REACH);
        if (taper <= 0) {
            return;
        }
        terms[0] = 1;
        terms[1] = x;
        terms[2] = y;
        terms[3] = z;
        terms[4] = x * y;
        terms[5] = x * z;
        terms[6] = y * z;
        terms[7] = (x * x - y * y) / 2;
        terms[8] = (2 * z * z - x * x - y * y) / Math.sqrt(12);
        for (int m = 0; m < TERMS; m++) {
            double weighted = taper * taper * taper * terms[m];
            right.data[m] += weighted * value;
            for (int n = 0; n <= m; n++) {
                normal.data[TERMS * m + n] += weighted * terms[n];
            }
        }
    }
}
