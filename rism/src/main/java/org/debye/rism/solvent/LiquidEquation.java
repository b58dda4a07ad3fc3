package org.debye.rism.solvent;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.debye.rism.internal.iteration.Continuation;
import org.debye.rism.internal.iteration.Expansion;
import org.debye.rism.internal.iteration.Residual;
import org.debye.rism.internal.sums.Smeared;

/**
 * The site-site equation on one grid. The unknown is r s(r) for each pair, where s = c − c_L is the direct correlation
 * function without its Coulomb tail.
 */
final class LiquidEquation {
    private static final int WAVES_PER_TASK = 256;

    /** Å². More of the Coulomb tail than this would cost digits inside the matrix, and is added to its inverse instead. */
    private static final double LARGEST_TAIL = 100;

    final Mixture mixture;
    final RadialGrid grid;
    private final int n;
    private final int points;

    // By pair and point: u + c_L, c_L and h_L.
    final double[] shortPotential;
    final double[] tail;
    final double[] screenedTail;

    // By wave number: W = ω + ρζ, its transpose, the bridge's factor of each site, and 4π exp(−η²k²/4).
    private final double[] w;
    final double[] wTransposed;
    final double[] bridge;
    final double[] smearing;

    // As of the last evaluation, by pair and point: k s(k), k (h − h_L)(k) and r (h − h_L)(r).
    final double[] directWaves;
    final double[] totalWaves;
    final double[] total;

    LiquidEquation(Mixture mixture, RadialGrid grid) {
        this.mixture = mixture;
        this.grid = grid;
        n = mixture.size;
        points = grid.points;
        shortPotential = newFunctions();
        tail = newFunctions();
        screenedTail = newFunctions();
        directWaves = newFunctions();
        totalWaves = newFunctions();
        total = newFunctions();
        w = new double[points * n * n];
        wTransposed = new double[w.length];
        bridge = new double[points * n];
        smearing = new double[points];
        for (int i = 1; i < points; i++) {
            tabulateDistance(i);
            tabulateWave(i);
        }
    }

    double[] newFunctions() {
        return new double[mixture.pairs * points];
    }

    private void tabulateDistance(int i) {
        double r = i * grid.dr;
        double coulomb = Smeared.coulomb(r, mixture.liquid.smear);
        double screened = mixture.kappa * r > 300 ? 0 : Smeared.screened(r, mixture.liquid.smear, mixture.kappa);
        for (int b = 0, at = i; b < n; b++) {
            for (int a = 0; a <= b; a++, at += points) {
                double charges = mixture.charge[a] * mixture.charge[b];
                shortPotential[at] = mixture.lennardJones(a, b, r) + charges * (1 / r - coulomb);
                tail[at] = -charges * coulomb;
                screenedTail[at] = screening(a, b) * screened;
            }
        }
    }

    private void tabulateWave(int j) {
        double k = j * grid.dk;
        smearing[j] = mixture.smearing(k);
        for (int a = 0; a < n; a++) {
            bridge[j * n + a] = mixture.bridgeFactor(a, k);
        }
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) {
                w[(j * n + a) * n + b] = mixture.intramolecular(a, b, k)
                        + mixture.density[a] * mixture.bridgeHeight * bridgeShape(a, b, j);
                wTransposed[(j * n + b) * n + a] = w[(j * n + a) * n + b];
            }
        }
    }

    double bridgeShape(int a, int b, int j) {
        return bridge[j * n + a] * bridge[j * n + b];
    }

    private double screening(int a, int b) {
        return -mixture.moleculeCharge[a] * mixture.moleculeCharge[b] / mixture.dielectric;
    }

    /** h_L(k). */
    double screenedWave(int a, int b, int j) {
        return screening(a, b) * smearing[j] / (j * grid.dk * j * grid.dk + mixture.kappa * mixture.kappa);
    }

    /** c_L(k). */
    double tailWave(int a, int b, int j) {
        return -mixture.charge[a] * mixture.charge[b] * smearing[j] / (j * grid.dk * j * grid.dk);
    }

    /** c(k) of the last evaluation. */
    double directWave(int a, int b, int j) {
        return directWaves[Mixture.pair(a, b) * points + j] / (j * grid.dk) + tailWave(a, b, j);
    }

    /** h(k) of the last evaluation. */
    double totalWave(int a, int b, int j) {
        return totalWaves[Mixture.pair(a, b) * points + j] / (j * grid.dk) + screenedWave(a, b, j);
    }

    double susceptibility(int a, int b, int j) {
        return w[(j * n + a) * n + b]
                + mixture.density[a] * (totalWave(a, b, j) - mixture.bridgeHeight * bridgeShape(a, b, j));
    }

    /** Finds h for a guess. */
    void evaluate(double[] x) {
        grid.forward(x, directWaves);
        forEachWave(() -> new Waves()::solve);
        grid.backward(totalWaves, total);
    }

    /** Each task gets its own action, which may hold work space. */
    void forEachWave(Supplier<IntConsumer> actions) {
        grid.team.run((points + WAVES_PER_TASK - 1) / WAVES_PER_TASK, (task, worker) -> {
            IntConsumer action = actions.get();
            for (int j = Math.max(1, task * WAVES_PER_TASK); j < Math.min(points, (task + 1) * WAVES_PER_TASK); j++) {
                action.accept(j);
            }
        });
    }

    /** h = (1 − Wᵀcρ)⁻¹ WᵀcW + ζ. The tail is of rank one, so Sherman and Morrison's formula adds it. */
    private final class Waves {
        private final double[] c = new double[n * n];
        private final double[] matrix = new double[n * n];

        /** WᵀcW, and then the column Wᵀq. */
        private final double[] sides = new double[n * (n + 1)];

        private final double[] seen = new double[n + 1];

        void solve(int j) {
            double k = j * grid.dk;
            double[] q = mixture.charge;
            double inside = Math.min(LARGEST_TAIL, smearing[j] / (k * k));
            double outside = smearing[j] / (k * k) - inside;
            for (int b = 0, at = j; b < n; b++) {
                for (int a = 0; a <= b; a++, at += points) {
                    c[a * n + b] = directWaves[at] / k - inside * q[a] * q[b];
                    c[b * n + a] = c[a * n + b];
                }
            }
            SmallMatrices.multiply(n, wTransposed, j * n * n, c, 0, matrix, n);
            SmallMatrices.multiply(n, matrix, 0, w, j * n * n, sides, n + 1);
            for (int a = 0; a < n; a++) {
                seen[a] = 0;
                for (int b = 0; b < n; b++) {
                    matrix[a * n + b] = (a == b ? 1 : 0) - matrix[a * n + b] * mixture.density[b];
                    seen[a] += wTransposed[(j * n + a) * n + b] * q[b];
                }
                sides[a * (n + 1) + n] = seen[a];
            }
            SmallMatrices.solve(n, matrix, sides, n + 1);
            store(j, outside);
        }

        private void store(int j, double outside) {
            seen[n] = 0;
            for (int a = 0; a < n && outside > 0; a++) {
                for (int b = 0; b <= n; b++) {
                    seen[b] += mixture.density[a] * mixture.charge[a] * sides[a * (n + 1) + b];
                }
            }
            double response = outside / (1 + outside * seen[n]);
            for (int b = 0, at = j; b < n; b++) {
                for (int a = 0; a <= b; a++, at += points) {
                    totalWaves[at] = j
                            * grid.dk
                            * (sides[a * (n + 1) + b]
                                    - response * sides[a * (n + 1) + n] * seen[b]
                                    + mixture.bridgeHeight * bridgeShape(a, b, j)
                                    - screenedWave(a, b, j));
                }
            }
        }
    }

    /** h(r) of the last evaluation. */
    double h(int at, double r) {
        return total[at] / r + screenedTail[at];
    }

    double t(double[] x, int at, double r) {
        return (total[at] - x[at]) / r + screenedTail[at] - shortPotential[at];
    }

    /** PY is reached from KH by mixing the two. */
    double g(Expansion closure, double[] x, int at, double r) {
        double t = t(x, at, r);
        if (!mixture.liquid.closure.equals(Closure.PY) || closure.linearFrom() == 0) {
            return closure.g(t);
        }
        double share = Math.min(1, closure.linearFrom() / Continuation.RAMP_END);
        return share * Math.exp(tail[at] - shortPotential[at]) * (1 + h(at, r) - x[at] / r - tail[at])
                + (1 - share) * new Expansion(1, 0).g(t);
    }

    /** r (g − 1 − h). */
    Residual residual(Expansion closure) {
        return (x, residual) -> {
            evaluate(x);
            grid.team.run(mixture.pairs, (pair, worker) -> close(closure, x, pair * points, residual));
        };
    }

    private void close(Expansion closure, double[] x, int first, double[] residual) {
        for (int i = 1; i < points; i++) {
            double r = i * grid.dr;
            residual[first + i] = r * (g(closure, x, first + i, r) - 1 - h(first + i, r));
        }
    }

    /** Σ ρρ ∫s, in which the tail has no part, since the liquid is neutral. */
    double directSum(double[] x) {
        double sum = 0;
        for (int k = 0; k < n * n; k++) {
            int first = Mixture.pair(k / n, k % n) * points;
            sum += mixture.density[k / n] * mixture.density[k % n] * grid.integral(i -> x[first + i] / (i * grid.dr));
        }
        return sum;
    }

    /** kT times the isothermal compressibility, Å³. */
    double compressibility(double[] x) {
        return 1 / (mixture.totalDensity - directSum(x));
    }
}
