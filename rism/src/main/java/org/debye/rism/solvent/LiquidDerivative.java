package org.debye.rism.solvent;

import java.util.Arrays;
import org.debye.rism.internal.iteration.Expansion;
import org.debye.rism.internal.iteration.PlainIterate;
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

    // By block of wave numbers: L = (1 − Wᵀcρ)⁻¹ Wᵀ, χ, and (δh + h_L)(k) for δs = 0.
    private final Matrices[] left;
    private final Matrices[] right;
    private final Matrices[] constant;

    /** dg/dt, by pair and point. */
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
        left = new Matrices[equation.blocks.length];
        right = new Matrices[left.length];
        constant = new Matrices[left.length];
        slopes = equation.newFunctions();
        waves = equation.newFunctions();
        total = equation.newFunctions();
        grid.team.run(mixture.pairs, (pair, worker) -> {
            for (int i = 1, first = pair * grid.points; i < grid.points; i++) {
                slopes[first + i] = closure.slope(equation.t(solution, first + i, i * grid.dr));
            }
        });
        grid.team.run(left.length, (block, worker) -> tabulate(block, equation.scratch[worker]));
    }

    private void tabulate(int index, WaveEquation.Scratch scratch) {
        WaveEquation block = equation.blocks[index];
        Matrices chi = new Matrices(n, n);
        for (int entry = 0; entry < n * n; entry++) {
            load(block, entry / n, entry % n, scratch.c, chi);
        }
        // The right sides are Wᵀ, and ζ (ρcχ + 1), whose transpose is easier to form.
        Matrices sides = new Matrices(n, 2 * n);
        scratch.matrix.setProduct(chi.transposed(), scratch.c);
        scratch.matrix.scaleFromIdentity(1, mixture.density);
        sides.columns(n, n).setProduct(block.bridge, scratch.matrix.transposed());
        for (int entry = 0; entry < n * n; entry++) {
            PlainIterate.addScaled(sides.at[entry / n][entry % n], 1, block.wTransposed.at[entry / n][entry % n]);
        }
        scratch.matrix.setProduct(block.wTransposed, scratch.c);
        scratch.matrix.scaleFromIdentity(-1, mixture.density);
        scratch.matrix.solve(sides);
        left[index] = sides.columns(0, n);
        right[index] = chi;
        constant[index] = source(block, left[index], chi, sides.columns(n, n));
    }

    private void load(WaveEquation block, int a, int b, Matrices c, Matrices chi) {
        Arrays.fill(c.at[a][b], 0);
        for (int j = block.first == 0 ? 1 : 0; j < block.count; j++) {
            c.at[a][b][j] = equation.directWave(a, b, block.first + j);
            chi.at[a][b][j] = equation.susceptibility(a, b, block.first + j);
        }
    }

    /** What the bridge and the tail give. */
    private Matrices source(WaveEquation block, Matrices before, Matrices after, Matrices bridged) {
        Matrices charges = new Matrices(n, 1);
        Matrices tailed = new Matrices(1, n);
        Matrices columns = after.transposed();
        for (int site = 0; site < n; site++) {
            WaveEquation.weigh(columns.at[site], mixture.charge, charges.at[site][0]);
            Matrices.addProduct(tailed.at[0][site], 1, charges.at[site][0], block.tail);
            WaveEquation.weigh(before.at[site], mixture.charge, charges.at[site][0]);
        }
        Matrices source = new Matrices(n, n);
        source.setProduct(charges, tailed);
        for (int entry = 0; entry < n * n; entry++) {
            int a = entry / n;
            int b = entry % n;
            PlainIterate.addScaled(source.at[a][b], mixture.bridgeGrowth, bridged.at[a][b]);
            PlainIterate.addScaled(source.at[a][b], mixture.screening(a, b), block.screenedTail);
        }
        return source;
    }

    /** Finds δh for a guess. */
    void evaluate(double[] x) {
        grid.forward(x, waves);
        grid.team.run(left.length, (block, worker) -> respond(block, equation.scratch[worker]));
        grid.backward(waves, total);
    }

    private void respond(int index, WaveEquation.Scratch scratch) {
        WaveEquation block = equation.blocks[index];
        for (int b = 0; b < n; b++) {
            for (int a = 0; a <= b; a++) {
                block.loadOverK(waves, a, b, scratch.c.at[a][b]);
            }
        }
        scratch.matrix.setProduct(left[index], scratch.c);
        scratch.sides.setProduct(scratch.matrix, right[index]);
        for (int b = 0; b < n; b++) {
            for (int a = 0; a <= b; a++) {
                PlainIterate.addScaled(scratch.sides.at[a][b], 1, constant[index].at[a][b]);
                block.storeTimesK(scratch.sides.at[a][b], a, b, waves);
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
