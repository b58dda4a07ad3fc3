package org.debye.md.internal;

import java.util.Arrays;
import org.debye.core.Coordinates;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;

/** Compares structures after the best translation and rotation (Kabsch, Acta Cryst. A 34, 827, 1978). */
public final class Superposition {
    private Superposition() {}

    /** Without weights, Å. */
    public static double rmsd(Coordinates first, Coordinates second) {
        DMatrixRMaj a = centred(first);
        DMatrixRMaj b = centred(second);
        DMatrixRMaj covariance = CommonOps_DDRM.multTransA(a, b, null);
        double[] singular = SingularOps_DDRM.singularValues(covariance);
        double overlap = singular[0] + singular[1] + Math.copySign(singular[2], CommonOps_DDRM.det(covariance));
        double squares = Math.pow(NormOps_DDRM.normF(a), 2) + Math.pow(NormOps_DDRM.normF(b), 2);
        return Math.sqrt(Math.max(0, squares - 2 * overlap) / first.atomCount());
    }

    private static DMatrixRMaj centred(Coordinates positions) {
        DMatrixRMaj rows = new DMatrixRMaj(positions.atomCount(), 3, true, positions.array());
        double[] sums = CommonOps_DDRM.sumCols(rows, null).data;
        Arrays.setAll(rows.data, k -> rows.data[k] - sums[k % 3] / rows.numRows);
        return rows;
    }
}
