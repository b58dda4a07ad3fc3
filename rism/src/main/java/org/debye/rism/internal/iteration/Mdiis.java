package org.debye.rism.internal.iteration;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ObjIntConsumer;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The modified direct inversion in the iterative subspace (Kovalenko, Ten-no and Hirata, J. Comput. Chem. 20, 928, 1999).
 * One instance counts the iterations of all attempts at one problem.
 */
public final class Mdiis {
    /** An attempt is given up when so many iterations have not lowered the residual by a twentieth. */
    private static final int PATIENCE = 120;

    private static final int PATIENCE_IN_NOISE = 12;
    private static final double SMALLEST_RETREAT = 0.02;
    private static final double RIDGE = 1e-13;

    private final Tuning tuning;
    private final ObjIntConsumer<Double> observer;
    private final double[][] products;
    private int iterations;
    private double lastResidual = Double.NaN;

    /** The observer gets each residual and the count so far. */
    public Mdiis(Tuning tuning, ObjIntConsumer<Double> observer) {
        this.tuning = tuning;
        this.observer = observer;
        products = new double[tuning.slots()][tuning.slots()];
    }

    /** Leaves the best guess in x. Below a residual of {@code noise}, rounding may end all progress. */
    public Outcome solve(Iterate iterate, double tolerance, double stepShare, double noise) {
        int[] basis = new int[0];
        int anchor = -1;
        double anchorResidual = Double.POSITIVE_INFINITY;
        double mark = Double.POSITIVE_INFINITY;
        double retreat = 1;
        for (int idle = 0;
                !isExhausted() && idle < (mark < noise ? PATIENCE_IN_NOISE : PATIENCE) && retreat > SMALLEST_RETREAT;
                idle++) {
            basis = withNewest(basis);
            int slot = basis[basis.length - 1];
            double residual = evaluate(iterate, basis, stepShare);
            if (residual <= tolerance || (anchor < 0 && !Double.isFinite(residual))) {
                return new Outcome(residual <= tolerance, residual);
            }
            if (residual < 0.95 * mark) {
                mark = residual;
                idle = 0;
            }
            if (residual < anchorResidual || (slot == anchor && residual < tuning.restart() * anchorResidual)) {
                iterate.keep();
                anchor = slot;
                anchorResidual = residual;
                retreat = 1;
            }
            if (residual <= Math.max(1, tuning.restart()) * anchorResidual) {
                iterate.combine(basis, weights(basis), 0);
            } else {
                // The same step from the same place would overshoot again, so each restart takes less of it.
                boolean lost = slot == anchor;
                retreat /= 2;
                iterate.combine(lost ? new int[0] : new int[] {anchor}, new double[] {retreat}, lost ? 1 : 1 - retreat);
                basis = lost ? new int[0] : new int[] {anchor};
                anchorResidual = lost ? Double.POSITIVE_INFINITY : anchorResidual;
            }
        }
        if (anchor >= 0) {
            iterate.combine(new int[0], new double[0], 1);
        }
        return new Outcome(false, anchorResidual);
    }

    /** Slots stand oldest first. The newest is a free one, or else the oldest. */
    private int[] withNewest(int[] basis) {
        boolean full = basis.length == tuning.slots();
        int[] next = Arrays.copyOfRange(basis, full ? 1 : 0, basis.length + 1);
        BitSet used = new BitSet();
        for (int slot : basis) {
            used.set(slot);
        }
        next[next.length - 1] = full ? basis[0] : used.nextClearBit(0);
        return next;
    }

    private double evaluate(Iterate iterate, int[] basis, double stepShare) {
        int slot = basis[basis.length - 1];
        double[] row = iterate.evaluate(slot, basis, stepShare * tuning.step());
        for (int k = 0; k < basis.length; k++) {
            products[slot][basis[k]] = row[k];
            products[basis[k]][slot] = row[k];
        }
        lastResidual = Math.sqrt(products[slot][slot]);
        observer.accept(lastResidual, ++iterations);
        return lastResidual;
    }

    /** The weights, summing to 1, of the smallest combined residual. Rows are scaled, since residuals span many decades. */
    private double[] weights(int[] basis) {
        int size = basis.length;
        DMatrixRMaj scales = new DMatrixRMaj(size, 1);
        DMatrixRMaj cosines = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            scales.data[i] = 1 / Math.sqrt(products[basis[i]][basis[i]]);
            for (int j = 0; j <= i; j++) {
                cosines.set(i, j, i == j ? 1 + RIDGE : products[basis[i]][basis[j]] * scales.data[i] * scales.data[j]);
                cosines.set(j, i, cosines.get(i, j));
            }
        }
        DMatrixRMaj weights = new DMatrixRMaj(size, 1);
        CommonOps_DDRM.solve(cosines, scales, weights);
        CommonOps_DDRM.elementMult(weights, scales);
        CommonOps_DDRM.divide(weights, CommonOps_DDRM.elementSum(weights));
        return weights.data;
    }

    public int iterations() {
        return iterations;
    }

    public boolean isExhausted() {
        return iterations >= tuning.mostIterations();
    }

    /** {@code advice} is for a failure that more iterations would not mend. */
    public InputException failure(String what, String advice) {
        return new InputException(what + " did not converge: after " + Words.count(iterations, "iteration")
                + (Double.isFinite(lastResidual)
                        ? Numbers.format(" the residual is %.2g", lastResidual)
                        : " it diverges")
                + (isExhausted() ? "; raise maxstep, or " : ", even by small steps from an easier problem; ") + advice);
    }
}
