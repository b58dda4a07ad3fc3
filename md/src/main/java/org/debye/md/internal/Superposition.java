package org.debye.md.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;

/** Compares structures after the best translation and rotation (Kabsch, Acta Cryst. A 34, 827, 1978). */
public final class Superposition {
    private Superposition() {}

    /** Without weights, Å. */
    public static double rmsd(Coordinates first, Coordinates second) {
        double[] weights = new double[first.atomCount()];
        Arrays.fill(weights, 1);
        double[] fitted = fitted(second, first, weights).array();
        return Math.sqrt(IntStream.range(0, fitted.length)
                        .mapToDouble(k -> Math.pow(fitted[k] - first.array()[k], 2))
                        .sum()
                / weights.length);
    }

    /** A copy of {@code moving} that lies as close to {@code reference} as it can, with a weight for each atom. */
    public static Coordinates fitted(Coordinates moving, Coordinates reference, double[] weights) {
        double[] target = centre(reference, weights);
        DMatrixRMaj rows = around(moving, centre(moving, weights));
        DMatrixRMaj weighted = around(reference, target);
        CommonOps_DDRM.multRows(weights, weighted);
        DMatrixRMaj turned = CommonOps_DDRM.mult(rows, rotation(CommonOps_DDRM.multTransA(rows, weighted, null)), null);
        Arrays.setAll(turned.data, k -> turned.data[k] + target[k % 3]);
        return Coordinates.wrap(turned.data);
    }

    private static DMatrixRMaj rotation(DMatrixRMaj covariance) {
        DMatrixRMaj left = new DMatrixRMaj(3, 3);
        DMatrixRMaj right = new DMatrixRMaj(3, 3);
        SingularOps_DDRM.svd(covariance, left, new DGrowArray(), right);
        // Flipping the axis of the least overlap turns a reflection into the best rotation.
        CommonOps_DDRM.multCols(
                left, new double[] {1, 1, Math.signum(CommonOps_DDRM.det(left) * CommonOps_DDRM.det(right))});
        return CommonOps_DDRM.mult(left, right, null);
    }

    public static double[] centre(Coordinates positions, double[] weights) {
        double total = Arrays.stream(weights).sum();
        double[] centre = new double[3];
        for (int k = 0; k < 3 * weights.length; k++) {
            centre[k % 3] += weights[k / 3] / total * positions.array()[k];
        }
        return centre;
    }

    private static DMatrixRMaj around(Coordinates positions, double[] centre) {
        DMatrixRMaj rows = new DMatrixRMaj(positions.atomCount(), 3);
        Arrays.setAll(rows.data, k -> positions.array()[k] - centre[k % 3]);
        return rows;
    }
}
