package org.debye.rism.solvent;

import java.util.Arrays;
import org.debye.rism.internal.iteration.PlainIterate;

/** The site-site equation for a block of wave numbers: h = (1 − Wᵀcρ)⁻¹ WᵀcW + ζ, with W = ω + ρζ. */
final class WaveEquation {
    /** Å². More of the Coulomb tail than this would cost digits inside the matrix, and is added to its inverse instead. */
    private static final double LARGEST_TAIL = 100;

    /** Work space for one thread. */
    static final class Scratch {
        final Matrices c;
        final Matrices matrix;
        final Matrices sides;
        final double[][] seen;

        Scratch(int n) {
            c = Matrices.symmetric(n);
            matrix = new Matrices(n, n);
            sides = new Matrices(n, n + 1);
            seen = new double[n + 1][Matrices.BLOCK];
        }
    }

    /** The index of the block's first wave number, and how many it has. */
    final int first;

    final int count;
    final Matrices w;
    final Matrices wTransposed;

    /** ζ without its height. */
    final Matrices bridge;

    // These, like all else, are 0 at k = 0 and past the grid's end. The tail is 4π exp(−η²k²/4)/k².
    private final double[] k = new double[Matrices.BLOCK];
    private final double[] inverseK = new double[Matrices.BLOCK];
    final double[] tail = new double[Matrices.BLOCK];
    final double[] screenedTail = new double[Matrices.BLOCK];

    private final double[] tailInside = new double[Matrices.BLOCK];
    private final Mixture mixture;
    private final int points;
    private final int n;

    WaveEquation(Mixture mixture, RadialGrid grid, int first) {
        this.mixture = mixture;
        this.first = first;
        points = grid.points;
        n = mixture.size;
        count = Math.min(Matrices.BLOCK, points - first);
        w = new Matrices(n, n);
        wTransposed = w.transposed();
        bridge = new Matrices(n, n);
        Matrices factors = new Matrices(n, 1);
        for (int j = first == 0 ? 1 : 0; j < count; j++) {
            tabulate(j, (first + j) * grid.dk, factors);
        }
        bridge.setProduct(factors, factors.transposed());
        for (int entry = 0; entry < n * n; entry++) {
            PlainIterate.addScaled(
                    w.at[entry / n][entry % n],
                    mixture.density[entry / n] * mixture.bridgeHeight,
                    bridge.at[entry / n][entry % n]);
        }
    }

    private void tabulate(int j, double wave, Matrices factors) {
        double smearing = mixture.smearing(wave);
        k[j] = wave;
        inverseK[j] = 1 / wave;
        tail[j] = smearing / (wave * wave);
        tailInside[j] = Math.min(LARGEST_TAIL, tail[j]);
        screenedTail[j] = smearing / (wave * wave + mixture.kappa * mixture.kappa);
        for (int a = 0; a < n; a++) {
            factors.at[a][0][j] = mixture.bridgeFactor(a, wave);
            for (int b = 0; b < n; b++) {
                w.at[a][b][j] = mixture.intramolecular(a, b, wave);
            }
        }
    }

    /** Where a pair's share of this block starts among functions. */
    private int start(int a, int b) {
        return Mixture.pair(a, b) * points + first;
    }

    /** Fills {@code entry} with a pair's values over k. */
    void loadOverK(double[] functions, int a, int b, double[] entry) {
        int start = start(a, b);
        for (int j = 0; j < count; j++) {
            entry[j] = functions[start + j] * inverseK[j];
        }
        Arrays.fill(entry, count, entry.length, 0);
    }

    /** Stores k times {@code entry} as a pair's values. */
    void storeTimesK(double[] entry, int a, int b, double[] functions) {
        int start = start(a, b);
        for (int j = 0; j < count; j++) {
            functions[start + j] = entry[j] * k[j];
        }
    }

    /** From k s(k) to k (h − h_L)(k). */
    void solve(double[] direct, double[] total, Scratch scratch) {
        double[] q = mixture.charge;
        for (int b = 0; b < n; b++) {
            for (int a = 0; a <= b; a++) {
                loadOverK(direct, a, b, scratch.c.at[a][b]);
                PlainIterate.addScaled(scratch.c.at[a][b], -q[a] * q[b], tailInside);
            }
        }
        scratch.matrix.setProduct(wTransposed, scratch.c);
        scratch.sides.setProduct(scratch.matrix, w);
        for (int a = 0; a < n; a++) {
            weigh(wTransposed.at[a], q, scratch.sides.at[a][n]);
        }
        scratch.matrix.scaleFromIdentity(-1, mixture.density);
        scratch.matrix.solve(scratch.sides);
        if (!Arrays.equals(tail, tailInside)) {
            addRestOfTail(scratch.sides, scratch.seen);
        }
        for (int b = 0; b < n; b++) {
            for (int a = 0; a <= b; a++) {
                double[] h = scratch.sides.at[a][b];
                PlainIterate.addScaled(h, mixture.bridgeHeight, bridge.at[a][b]);
                PlainIterate.addScaled(h, -mixture.screening(a, b), screenedTail);
                storeTimesK(h, a, b, total);
            }
        }
    }

    /** The tail is of rank one, so Sherman and Morrison's formula adds it. The last column holds the solution for Wᵀq. */
    private void addRestOfTail(Matrices sides, double[][] seen) {
        double[] weights = new double[n];
        Arrays.setAll(weights, a -> mixture.density[a] * mixture.charge[a]);
        Matrices columns = sides.transposed();
        for (int b = 0; b <= n; b++) {
            weigh(columns.at[b], weights, seen[b]);
        }
        for (int entry = 0; entry < n * n; entry++) {
            PlainIterate.addScaled(seen[entry % n], mixture.charge[entry / n], w.at[entry / n][entry % n]);
        }
        double[] response = new double[Matrices.BLOCK];
        for (int j = 0; j < count && (j == 0 || tail[j] > tailInside[j]); j++) {
            response[j] = (tail[j] - tailInside[j]) / (1 + (tail[j] - tailInside[j]) * seen[n][j]);
        }
        for (int a = 0; a < n; a++) {
            double[] scaled = new double[Matrices.BLOCK];
            Matrices.addProduct(scaled, 1, response, sides.at[a][n]);
            for (int b = a; b < n; b++) {
                Matrices.addProduct(sides.at[a][b], -1, scaled, seen[b]);
            }
        }
    }

    static void weigh(double[][] entries, double[] weights, double[] sum) {
        Arrays.fill(sum, 0);
        for (int m = 0; m < entries.length; m++) {
            PlainIterate.addScaled(sum, weights[m], entries[m]);
        }
    }
}
