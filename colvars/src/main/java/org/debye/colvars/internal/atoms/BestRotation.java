package org.debye.colvars.internal.atoms;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The rotation that best fits centred points onto a centred reference (Horn, J. Opt. Soc. Am. A 4, 629, 1987), and its derivative. */
public final class BestRotation {
    private final double[] reference;
    private final Vec referenceCentre;
    private final EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(4, true, true);

    /** The rows of C = Σ a bᵀ, for points a and reference b. */
    private final Vec[] overlap = {Vec.ZERO, Vec.ZERO, Vec.ZERO};

    // The unit quaternion.
    private double scalar = 1;
    private Vec axis = Vec.ZERO;

    public BestRotation(double[] positions) {
        referenceCentre = Vec.mean(positions);
        reference = positions.clone();
        for (int k = 0; k < reference.length / 3; k++) {
            referenceCentre.times(-1).addTo(reference, k);
        }
    }

    Vec referenceCentre() {
        return referenceCentre;
    }

    /** The points need not be centred, since the reference is. */
    public void fit(double[] points) {
        double[] c = new double[9];
        for (int k = 0; k < points.length; k += 3) {
            for (int row = 0; row < 3; row++) {
                for (int column = 0; column < 3; column++) {
                    c[3 * row + column] += (points[k + row] - points[row]) * reference[k + column];
                }
            }
        }
        Arrays.setAll(overlap, row -> Vec.at(c, row));
        double trace = c[0] + c[4] + c[8];
        double[] twist = {c[5] - c[7], c[6] - c[2], c[1] - c[3]};
        DMatrixRMaj key = new DMatrixRMaj(4, 4);
        key.set(0, 0, trace);
        for (int row = 0; row < 3; row++) {
            key.set(0, row + 1, twist[row]);
            key.set(row + 1, 0, twist[row]);
            for (int column = 0; column < 3; column++) {
                key.set(row + 1, column + 1, c[3 * row + column] + c[3 * column + row] - (row == column ? trace : 0));
            }
        }
        if (MatrixFeatures_DDRM.hasUncountable(key) || !solver.decompose(key)) {
            scalar = Double.NaN;
            return;
        }
        int top = 0;
        for (int k = 1; k < 4; k++) {
            top = solver.getEigenvalue(k).real > solver.getEigenvalue(top).real ? k : top;
        }
        double[] q = solver.getEigenVector(top).data;
        scalar = q[0];
        axis = new Vec(q[1], q[2], q[3]);
    }

    /** The first element of the quaternion, whose overall sign is arbitrary. */
    public double scalar() {
        return scalar;
    }

    /** The other three. */
    public Vec axis() {
        return axis;
    }

    Vec rotate(Vec point) {
        return turned(point, scalar);
    }

    Vec rotateBack(Vec point) {
        return turned(point, -scalar);
    }

    private Vec turned(Vec point, double first) {
        Vec twice = axis.cross(point).times(2);
        return point.plus(twice.times(first)).plus(axis.cross(twice));
    }

    /**
     * Adds a function's gradient by the points, given its gradient by a small further rotation ω. The fit keeps Σ Ra × b at zero, so
     * Kω = Σ R δa × b, with K = tr M − M and M = RC. Points on a line leave the rotation open, and get nothing.
     */
    public void addGradient(Vec torque, double[] gradient) {
        Vec x = rotate(new Vec(overlap[0].x(), overlap[1].x(), overlap[2].x()));
        Vec y = rotate(new Vec(overlap[0].y(), overlap[1].y(), overlap[2].y()));
        Vec z = rotate(new Vec(overlap[0].z(), overlap[1].z(), overlap[2].z()));
        double trace = x.x() + y.y() + z.z();
        Vec first = new Vec(trace, 0, 0).minus(x);
        Vec second = new Vec(0, trace, 0).minus(y);
        Vec third = new Vec(0, 0, trace).minus(z);
        double determinant = first.dot(second.cross(third));
        if (determinant > 1e-12 * trace * trace * trace) {
            Vec solved = second.cross(third)
                    .times(torque.x())
                    .plus(third.cross(first).times(torque.y()))
                    .plus(first.cross(second).times(torque.z()))
                    .times(1 / determinant);
            for (int k = 0; k < reference.length / 3; k++) {
                rotateBack(Vec.at(reference, k).cross(solved)).addTo(gradient, k);
            }
        }
    }
}
