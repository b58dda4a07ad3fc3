package org.debye.rism.solvent;

import java.util.Arrays;
import org.debye.rism.internal.iteration.Continuation;
import org.debye.rism.internal.iteration.Expansion;
import org.debye.rism.internal.iteration.Residual;
import org.debye.rism.internal.sums.Smeared;

/**
 * The site-site equation on one grid. The unknown is r s(r) for each pair, where s = c − c_L is the direct correlation
 * function without its Coulomb tail.
 */
final class LiquidEquation {

    final Mixture mixture;
    final RadialGrid grid;
    private final int n;
    private final int points;

    // By pair and point: u + c_L, c_L and h_L.
    final double[] shortPotential;
    final double[] tail;
    final double[] screenedTail;

    final WaveEquation[] blocks;
    final WaveEquation.Scratch[] scratch;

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
        blocks = new WaveEquation[(points + Matrices.BLOCK - 1) / Matrices.BLOCK];
        scratch = new WaveEquation.Scratch[grid.team.size()];
        Arrays.setAll(scratch, worker -> new WaveEquation.Scratch(n));
        grid.team.run(blocks.length, (block, worker) -> {
            blocks[block] = new WaveEquation(mixture, grid, block * Matrices.BLOCK);
            for (int i = block == 0 ? 1 : 0; i < blocks[block].count; i++) {
                tabulateDistance(blocks[block].first + i);
            }
        });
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
                screenedTail[at] = mixture.screening(a, b) * screened;
            }
        }
    }

    /** h_L(k). */
    double screenedWave(int a, int b, int j) {
        return mixture.screening(a, b) * blocks[j / Matrices.BLOCK].screenedTail[j % Matrices.BLOCK];
    }

    /** c(k) of the last evaluation. */
    double directWave(int a, int b, int j) {
        return directWaves[Mixture.pair(a, b) * points + j] / (j * grid.dk)
                - mixture.charge[a] * mixture.charge[b] * blocks[j / Matrices.BLOCK].tail[j % Matrices.BLOCK];
    }

    /** h(k) of the last evaluation. */
    double totalWave(int a, int b, int j) {
        return totalWaves[Mixture.pair(a, b) * points + j] / (j * grid.dk) + screenedWave(a, b, j);
    }

    double susceptibility(int a, int b, int j) {
        WaveEquation block = blocks[j / Matrices.BLOCK];
        return block.w.at[a][b][j % Matrices.BLOCK]
                + mixture.density[a]
                        * (totalWave(a, b, j) - mixture.bridgeHeight * block.bridge.at[a][b][j % Matrices.BLOCK]);
    }

    /** Finds h for a guess. */
    void evaluate(double[] x) {
        grid.forward(x, directWaves);
        grid.team.run(blocks.length, (block, worker) -> blocks[block].solve(directWaves, totalWaves, scratch[worker]));
        grid.backward(totalWaves, total);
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
