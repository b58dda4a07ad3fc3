package org.debye.md.internal;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Eigenvalues alone, which take a fraction of the time that vectors do. */
public final class Eigenvalues {
    private Eigenvalues() {}

    /** Ascending. It may spoil the matrix. */
    public static double[] ofSymmetric(DMatrixRMaj matrix) {
        EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(matrix.numRows, false, true);
        if (!solver.decompose(matrix)) {
            throw new IllegalStateException("the eigenvalues did not converge");
        }
        return IntStream.range(0, matrix.numRows)
                .mapToDouble(k -> solver.getEigenvalue(k).real)
                .sorted()
                .toArray();
    }
}
