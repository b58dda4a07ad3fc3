package org.debye.core.internal.terms;

import java.util.Arrays;

/** An energy over two torsions: the periodic bicubic spline through a square grid. Immutable. */
public final class CmapGrid {
    private final int n;
    private final double[] value;
    // Node derivatives, per grid step.
    private final double[] byPhi;
    private final double[] byPsi;
    private final double[] byBoth;

    /** Takes n² energies from (−180°, −180°), with ψ running fastest. */
    public CmapGrid(int n, double[] energies) {
        this.n = n;
        value = energies.clone();
        byPhi = splineSlopes(value, n, 1);
        byPsi = splineSlopes(value, 1, n);
        byBoth = splineSlopes(byPsi, n, 1);
    }

    /** The energy at two angles in radians; its derivatives by them go to {@code slopes}. */
    public double energy(double phi, double psi, double[] slopes) {
        double perRadian = n / (2 * Math.PI);
        double u = (phi + Math.PI) * perRadian;
        double v = (psi + Math.PI) * perRadian;
        int p = (int) Math.floor(u);
        int q = (int) Math.floor(v);
        u -= p;
        v -= q;
        double energy = 0;
        slopes[0] = 0;
        slopes[1] = 0;
        for (int corner = 0; corner < 4; corner++) {
            int node = Math.floorMod(p + (corner >> 1), n) * n + Math.floorMod(q + (corner & 1), n);
            double s = u - (corner >> 1);
            double t = v - (corner & 1);
            double along = value[node] * valueBasis(t) + byPsi[node] * slopeBasis(t);
            double alongByPhi = byPhi[node] * valueBasis(t) + byBoth[node] * slopeBasis(t);
            double rate = value[node] * valueBasisRate(t) + byPsi[node] * slopeBasisRate(t);
            double rateByPhi = byPhi[node] * valueBasisRate(t) + byBoth[node] * slopeBasisRate(t);
            energy += along * valueBasis(s) + alongByPhi * slopeBasis(s);
            slopes[0] += perRadian * (along * valueBasisRate(s) + alongByPhi * slopeBasisRate(s));
            slopes[1] += perRadian * (rate * valueBasis(s) + rateByPhi * slopeBasis(s));
        }
        return energy;
    }

    boolean isEquivalentTo(CmapGrid other) {
        return Arrays.equals(value, other.value);
    }

    // Cubic Hermite basis functions of the signed distance from a node, in grid steps.
    private static double valueBasis(double t) {
        return 1 - t * t * (3 - 2 * Math.abs(t));
    }

    private static double valueBasisRate(double t) {
        return -6 * t * (1 - Math.abs(t));
    }

    private static double slopeBasis(double t) {
        return t * (1 - Math.abs(t)) * (1 - Math.abs(t));
    }

    private static double slopeBasisRate(double t) {
        return (1 - Math.abs(t)) * (1 - 3 * Math.abs(t));
    }

    /**
     * Solves m[k−1] + 4 m[k] + m[k+1] = 3 (y[k+1] − y[k−1]) along each periodic line. The inverse of that circulant
     * matrix is (r^d + r^(n−d)) / (√12 (1 − rⁿ)) at distance d, with r = √3 − 2.
     */
    private double[] splineSlopes(double[] y, int step, int lineStep) {
        double r = Math.sqrt(3) - 2;
        double[] inverse = new double[n];
        Arrays.setAll(inverse, d -> (Math.pow(r, d) + Math.pow(r, n - d)) / (Math.sqrt(12) * (1 - Math.pow(r, n))));
        double[] slopes = new double[n * n];
        for (int line = 0; line < n; line++) {
            int base = line * lineStep;
            for (int j = 0; j < n; j++) {
                double source = 3 * (y[base + (j + 1) % n * step] - y[base + (j + n - 1) % n * step]);
                for (int k = 0; k < n; k++) {
                    slopes[base + k * step] += inverse[Math.abs(k - j)] * source;
                }
            }
        }
        return slopes;
    }
}
