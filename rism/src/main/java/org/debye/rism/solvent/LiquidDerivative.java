package org.debye.rism.solvent;

import java.util.Arrays;
import org.debye.rism.internal.iteration.Expansion;
import org.debye.rism.internal.iteration.Residual;

/**
 * The linear equation for δ = T ∂/∂T of a solution, at fixed densities and dielectric constant (Yu, Roux and Karplus, J. Chem.
 * Phys. 92, 5020, 1990). The unknown is r δs, with δc = δs − c_L and δh = L δs χ + what the tail and the bridge give.
 */
final class LiquidDerivative implements Residual {
    private final LiquidEquation equation;
    private final Mixture mixture;
    private final RadialGrid grid;
    private final int n;

    // By wave number: L = (1 − Wᵀcρ)⁻¹ Wᵀ, and χ.
    private final double[] left;
    private final double[] right;

    // By pair and point: k (δh + h_L)(k) for δs = 0, and dg/dt.
    private final double[] constant;
    final double[] slopes;

    // As of the last evaluation: k (δh + h_L)(k) and r (δh + h_L)(r).
    private final double[] waves;
    private final double[] total;

    /** The equation's last evaluation must be that of {@code solution}. */
    LiquidDerivative(LiquidEquation equation, Expansion closure, double[] solution) {
        this.equation = equation;
        mixture = equation.mixture;
        grid = equation.grid;
        n = mixture.size;
        left = new double[grid.points * n * n];
        right = new double[left.length];
        constant = equation.newFunctions();
        slopes = equation.newFunctions();
        waves = equation.newFunctions();
        total = equation.newFunctions();
        Arrays.setAll(
                slopes,
                at -> at % grid.points == 0 ? 0 : closure.slope(equation.t(solution, at, at % grid.points * grid.dr)));
        equation.forEachWave(() -> this::tabulate);
    }

    private void tabulate(int j) {
        double[] c = new double[n * n];
        double[] matrix = new double[n * n];
        double[] product = new double[n * n];
        double[] sides = new double[2 * n * n];
        for (int k = 0; k < n * n; k++) {
            c[k] = equation.directWave(k / n, k % n, j);
            right[j * n * n + k] = equation.susceptibility(k / n, k % n, j);
        }
        SmallMatrices.multiply(n, equation.wTransposed, j * n * n, c, 0, matrix, n);
        SmallMatrices.multiply(n, c, 0, right, j * n * n, product, n);
        // The right sides are Wᵀ, and δζ (ρcχ + 1).
        for (int k = 0; k < n * n; k++) {
            int a = k / n;
            int b = k % n;
            matrix[k] = (a == b ? 1 : 0) - matrix[k] * mixture.density[b];
            sides[2 * a * n + b] = equation.wTransposed[j * n * n + k];
            for (int m = 0; m < n; m++) {
                sides[2 * a * n + n + b] += mixture.bridgeGrowth
                        * equation.bridgeShape(a, m, j)
                        * (mixture.density[m] * product[m * n + b] + (m == b ? 1 : 0));
            }
        }
        SmallMatrices.solve(n, matrix, sides, 2 * n);
        double[] leftCharge = new double[n];
        double[] rightCharge = new double[n];
        for (int k = 0; k < n * n; k++) {
            left[j * n * n + k] = sides[k / n * 2 * n + k % n];
            leftCharge[k / n] += left[j * n * n + k] * mixture.charge[k % n];
            rightCharge[k % n] += mixture.charge[k / n] * right[j * n * n + k];
        }
        double k = j * grid.dk;
        for (int b = 0, at = j; b < n; b++) {
            for (int a = 0; a <= b; a++, at += grid.points) {
                constant[at] = k
                        * (sides[2 * a * n + n + b]
                                + equation.smearing[j] / (k * k) * leftCharge[a] * rightCharge[b]
                                + equation.screenedWave(a, b, j));
            }
        }
    }

    /** Finds δh for a guess. */
    void evaluate(double[] x) {
        grid.forward(x, waves);
        equation.forEachWave(() -> {
            double[] first = new double[n * n];
            double[] second = new double[n * n];
            return j -> respond(j, first, second);
        });
        grid.backward(waves, total);
    }

    private void respond(int j, double[] first, double[] second) {
        for (int b = 0, at = j; b < n; b++) {
            for (int a = 0; a <= b; a++, at += grid.points) {
                first[a * n + b] = waves[at];
                first[b * n + a] = waves[at];
            }
        }
        SmallMatrices.multiply(n, left, j * n * n, first, 0, second, n);
        SmallMatrices.multiply(n, second, 0, right, j * n * n, first, n);
        for (int b = 0, at = j; b < n; b++) {
            for (int a = 0; a <= b; a++, at += grid.points) {
                waves[at] = first[a * n + b] + constant[at];
            }
        }
    }

    @Override
    public void evaluate(double[] x, double[] residual) {
        evaluate(x);
        grid.team.run(mixture.pairs, (pair, worker) -> close(x, pair * grid.points, residual));
    }

    private void close(double[] x, int first, double[] residual) {
        for (int i = 1; i < grid.points; i++) {
            double r = i * grid.dr;
            residual[first + i] = r * (slopes[first + i] * t(x, first + i, r) - h(first + i, r));
        }
    }

    double h(int at, double r) {
        return total[at] / r - equation.screenedTail[at];
    }

    /** δt = u + δh − δc. */
    double t(double[] x, int at, double r) {
        return equation.shortPotential[at] + h(at, r) - x[at] / r;
    }

    double totalWave(int a, int b, int j) {
        return waves[Mixture.pair(a, b) * grid.points + j] / (j * grid.dk) - equation.screenedWave(a, b, j);
    }
}
