package org.debye.pbsa;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The weights of a node beside the surface in the immersed-interface method (Li and Ito, SIAM J. Sci. Comput. 23, 339,
 * 2001). They cancel the Taylor error to second order under the jump conditions, stay positive, and are otherwise as near
 * as possible to the usual ones.
 *
 * <p>A Taylor expansion is ten numbers in the surface's frame (n, s, t): the value; n, s, t; nn, ss, tt; ns, nt, st.
 * Lengths are in spacings.
 */
final class InterfaceStencil {
    static final int TERMS = 10;

    private static final int MOST_STEPS = 60;
    private static final double TOLERANCE = 1e-8;

    /** The ratio of the inner dielectric constant to the outer. */
    private final double ratio;

    /** The second derivatives ss, tt and st of the surface's height along n. */
    private final double[] bend;

    InterfaceStencil(double ratio, double[] bend) {
        this.ratio = ratio;
        this.bend = bend.clone();
    }

    /** The outer expansion that goes with an inner one, if φ and ε ∂φ/∂n are continuous. */
    double[] across(double[] in) {
        double[] out = in.clone();
        out[1] = ratio * in[1];
        out[5] += (in[1] - out[1]) * bend[0];
        out[6] += (in[1] - out[1]) * bend[1];
        out[9] += (in[1] - out[1]) * bend[2];
        out[7] = ratio * in[7] + (1 - ratio) * (in[2] * bend[0] + in[3] * bend[2]);
        out[8] = ratio * in[8] + (1 - ratio) * (in[2] * bend[2] + in[3] * bend[1]);
        out[4] = ratio * (in[4] + in[5] + in[6]) - out[5] - out[6];
        return out;
    }

    static double valueAt(double[] expansion, double[] place) {
        double n = place[0];
        double s = place[1];
        double t = place[2];
        return expansion[0]
                + expansion[1] * n
                + expansion[2] * s
                + expansion[3] * t
                + (expansion[4] * n * n + expansion[5] * s * s + expansion[6] * t * t) / 2
                + expansion[7] * n * s
                + expansion[8] * n * t
                + expansion[9] * s * t;
    }

    /**
     * Weights w with Σ w (u − u₀) equal to the inner Laplacian; empty if no positive ones exist. The node itself comes first.
     *
     * @param freedom how readily each weight leaves its usual value
     */
    Optional<double[]> weights(double[][] places, boolean[] inside, double[] usual, double[] freedom) {
        double[][] rows = new double[TERMS - 1][places.length];
        for (int term = 1; term < TERMS; term++) {
            double[] in = new double[TERMS];
            in[term] = 1;
            double[] out = across(in);
            double own = valueAt(inside[0] ? in : out, places[0]);
            for (int k = 0; k < places.length; k++) {
                rows[term - 1][k] = valueAt(inside[k] ? in : out, places[k]) - own;
            }
        }
        return project(rows, new double[] {0, 0, 0, 1, 1, 1, 0, 0, 0}, usual, freedom);
    }

    /** Newton's method on the dual of the quadratic programme. */
    private static Optional<double[]> project(double[][] rows, double[] wanted, double[] usual, double[] freedom) {
        double[] multipliers = new double[rows.length];
        double[] weights = new double[usual.length];
        double dual = dual(rows, wanted, usual, freedom, multipliers, weights);
        for (int step = 0; step < MOST_STEPS; step++) {
            DMatrixRMaj excess = new DMatrixRMaj(rows.length, 1);
            DMatrixRMaj curvature = new DMatrixRMaj(rows.length, rows.length);
            for (int m = 0; m < rows.length; m++) {
                excess.set(m, -wanted[m]);
                curvature.set(m, m, 1e-9);
                for (int k = 1; k < weights.length; k++) {
                    excess.plus(m, rows[m][k] * weights[k]);
                    for (int n = 0; n < rows.length && (weights[k] > 0 || step == 0); n++) {
                        curvature.add(m, n, freedom[k] * rows[m][k] * rows[n][k]);
                    }
                }
            }
            if (CommonOps_DDRM.elementMaxAbs(excess) < TOLERANCE) {
                return Optional.of(weights);
            }
            DMatrixRMaj change = new DMatrixRMaj(rows.length, 1);
            if (!CommonOps_DDRM.solve(curvature, excess, change)) {
                break;
            }
            double[] start = multipliers.clone();
            double before = dual;
            for (double length = 1; length > 1e-12; length /= 2) {
                for (int m = 0; m < rows.length; m++) {
                    multipliers[m] = start[m] - length * change.get(m);
                }
                dual = dual(rows, wanted, usual, freedom, multipliers, weights);
                if (dual <= before + 1e-14 * Math.abs(before)) {
                    break;
                }
            }
        }
        return Optional.empty();
    }

    /** Also sets the weights that go with these multipliers. */
    private static double dual(
            double[][] rows,
            double[] wanted,
            double[] usual,
            double[] freedom,
            double[] multipliers,
            double[] weights) {
        double sum = 0;
        for (int k = 1; k < weights.length; k++) {
            double pull = 0;
            for (int m = 0; m < rows.length; m++) {
                pull += multipliers[m] * rows[m][k];
            }
            weights[k] = Math.max(0, usual[k] + freedom[k] * pull);
            sum += weights[k] * weights[k] / (2 * freedom[k]);
        }
        for (int m = 0; m < rows.length; m++) {
            sum -= multipliers[m] * wanted[m];
        }
        return sum;
    }
}
