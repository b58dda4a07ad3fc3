package org.debye.gb;

import java.util.Arrays;
import org.debye.core.Coordinates;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.special.elliptic.carlson.CarlsonEllipticIntegral;

/**
 * The ellipsoid with the moments of inertia of a molecule, and the electrostatic size A that ALPB takes from it
 * (Sigalov, Fenley and Onufriev, J. Chem. Phys. 124, 124902, 2006). The semi-axes a ≥ b ≥ c are in Å.
 */
public record ElectrostaticSize(double a, double b, double c) {

    /** The ways of reducing the ellipsoid to one length. */
    public enum Method {
        /** From the determinant of the inertia tensor. */
        DETERMINANT,
        /** The capacitance of the nearest spheroid, in elementary functions. */
        ELEMENTARY,
        /** The capacitance of the ellipsoid, by an elliptic integral. */
        ELLIPTIC
    }

    /** Takes each atom as a uniform ball of its radius in Å. */
    public static ElectrostaticSize of(Coordinates positions, double[] radii) {
        double[] xyz = positions.array();
        double total = 0;
        double[] centre = new double[3];
        for (int i = 0; i < radii.length; i++) {
            double weight = radii[i] * radii[i] * radii[i];
            total += weight;
            for (int axis = 0; axis < 3; axis++) {
                centre[axis] += weight * xyz[3 * i + axis];
            }
        }
        if (!(total > 0)) {
            throw new IllegalArgumentException("no atom has a radius above 0");
        }
        double[][] spread = new double[3][3];
        for (int i = 0; i < radii.length; i++) {
            double weight = radii[i] * radii[i] * radii[i] / total;
            for (int p = 0; p < 3; p++) {
                for (int q = 0; q < 3; q++) {
                    double moment = (xyz[3 * i + p] - centre[p] / total) * (xyz[3 * i + q] - centre[q] / total);
                    spread[p][q] += weight * (p == q ? moment + radii[i] * radii[i] / 5 : moment);
                }
            }
        }
        double[] moments = new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(spread)).getEigenvalues();
        Arrays.sort(moments);
        return new ElectrostaticSize(Math.sqrt(5 * moments[2]), Math.sqrt(5 * moments[1]), Math.sqrt(5 * moments[0]));
    }

    /** A in Å. */
    public double size(Method method) {
        return switch (method) {
            case DETERMINANT -> Math.pow((a * a + b * b) * (a * a + c * c) * (b * b + c * c) / 8, 1.0 / 6);
            case ELLIPTIC -> 1 / CarlsonEllipticIntegral.rF(a * a, b * b, c * c);
            case ELEMENTARY -> {
                double g = Math.sqrt(Math.max(0, 1 - (b + c) * (b + c) / (4 * a * a)));
                yield g < 1e-6 ? a : 2 * a * g / Math.log((1 + g) / (1 - g));
            }
        };
    }
}
