package org.debye.md.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The translation and rotation of a whole system. */
public final class RigidMotion {
    private RigidMotion() {}

    /** The mass-weighted mean of positions or velocities. */
    public static double[] mean(double[] xyz, double[] masses) {
        double[] mean = new double[3];
        double total = Arrays.stream(masses).sum();
        for (int k = 0; k < xyz.length; k++) {
            mean[k % 3] += masses[k / 3] * xyz[k] / total;
        }
        return mean;
    }

    /** Shifts positions or velocities so that their mass-weighted mean is {@code wanted}. */
    public static void shift(double[] xyz, double[] masses, double[] wanted) {
        double[] mean = mean(xyz, masses);
        Arrays.setAll(xyz, k -> xyz[k] + wanted[k % 3] - mean[k % 3]);
    }

    /** Takes both out of velocities that are {@code lag} ps behind the positions. */
    public static void stop(double[] positions, double[] v, double[] masses, double lag) {
        double[] y = new double[v.length];
        Arrays.setAll(y, k -> positions[k] - lag * v[k]);
        shift(y, masses, new double[3]);
        shift(v, masses, new double[3]);
        double[] momentum = new double[3];
        double[][] inertia = new double[3][3];
        for (int at = 0; at < v.length; at += 3) {
            double mass = masses[at / 3];
            for (int a = 0; a < 3; a++) {
                int b = (a + 1) % 3;
                int c = (a + 2) % 3;
                momentum[a] += mass * (y[at + b] * v[at + c] - y[at + c] * v[at + b]);
                inertia[a][a] += mass * (y[at + b] * y[at + b] + y[at + c] * y[at + c]);
                inertia[b][c] -= mass * y[at + b] * y[at + c];
                inertia[c][b] = inertia[b][c];
            }
        }
        // A linear molecule has no inertia about its axis, and no momentum either.
        DMatrixRMaj tensor = new DMatrixRMaj(inertia);
        CommonOps_DDRM.addEquals(tensor, 1e-10 * (1 + CommonOps_DDRM.trace(tensor)), CommonOps_DDRM.identity(3));
        DMatrixRMaj spin = new DMatrixRMaj(3, 1);
        CommonOps_DDRM.solve(tensor, new DMatrixRMaj(momentum), spin);
        for (int k = 0; k < v.length; k++) {
            int b = (k + 1) % 3;
            int c = (k + 2) % 3;
            v[k] -= spin.get(b) * y[k - k % 3 + c] - spin.get(c) * y[k - k % 3 + b];
        }
    }
}
