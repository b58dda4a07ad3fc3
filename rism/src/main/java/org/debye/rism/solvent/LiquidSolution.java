package org.debye.rism.solvent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.debye.rism.internal.grid.Response;
import org.debye.rism.internal.iteration.Expansion;
import org.debye.rism.internal.sums.RismUnits;
import org.jspecify.annotations.Nullable;

/** The structure of a {@link Liquid}. Sites are numbered from 0, species by species, and functions refer to one atom of each. */
public final class LiquidSolution {
    /** A function of a pair of sites, at the distances i × {@link #spacing} unless it says otherwise. Derivatives are T ∂/∂T. */
    public enum Correlation {
        /** g. */
        DISTRIBUTION,
        /** c. */
        DIRECT,
        /** u in kT, with 0 at r = 0. */
        POTENTIAL,
        /** ln g + u − h + c. */
        BRIDGE,
        /** h in Å³, at the wave numbers j × {@link #waveSpacing}. */
        TOTAL_WAVES,
        DISTRIBUTION_DERIVATIVE,
        DIRECT_DERIVATIVE,
        TOTAL_WAVES_DERIVATIVE
    }

    final LiquidEquation equation;
    final Expansion closure;
    final double[] x;
    final double[] change;
    private final Mixture mixture;
    private final RadialGrid grid;
    private final @Nullable LiquidDerivative derivative;
    private final int iterations;

    LiquidSolution(
            LiquidEquation equation,
            Expansion closure,
            double[] x,
            @Nullable LiquidDerivative derivative,
            double[] change,
            int iterations) {
        this.equation = equation;
        this.closure = closure;
        this.x = x;
        this.derivative = derivative;
        this.change = change;
        this.iterations = iterations;
        mixture = equation.mixture;
        grid = equation.grid;
    }

    /** Å. */
    public double spacing() {
        return grid.dr;
    }

    /** 1/Å. */
    public double waveSpacing() {
        return grid.dk;
    }

    public int iterations() {
        return iterations;
    }

    public boolean hasDerivatives() {
        return derivative != null;
    }

    LiquidDerivative derivative() {
        if (derivative == null) {
            throw new IllegalStateException("the liquid was solved without temperature derivatives");
        }
        return derivative;
    }

    public double[] correlation(Correlation kind, int a, int b) {
        int first = Mixture.pair(a, b) * grid.points;
        double[] values = grid.table(i -> switch (kind) {
            case DISTRIBUTION -> equation.g(closure, x, first + i, i * grid.dr);
            case DIRECT -> x[first + i] / (i * grid.dr) + equation.tail[first + i];
            case POTENTIAL -> equation.shortPotential[first + i] - equation.tail[first + i];
            case BRIDGE -> bridge(first + i, i * grid.dr);
            case TOTAL_WAVES -> equation.totalWave(a, b, i);
            case DISTRIBUTION_DERIVATIVE ->
                derivative().slopes[first + i] * derivative().t(change, first + i, i * grid.dr);
            case DIRECT_DERIVATIVE -> change[first + i] / (i * grid.dr) - equation.tail[first + i];
            case TOTAL_WAVES_DERIVATIVE -> derivative().totalWave(a, b, i);
        });
        values[0] = kind == Correlation.POTENTIAL ? 0 : values[0];
        return values;
    }

    /** PY's is undefined where its g is not positive, and is given as 0 there. */
    private double bridge(int at, double r) {
        if (mixture.liquid.closure.equals(Closure.PY)) {
            double indirect = equation.h(at, r) - x[at] / r - equation.tail[at];
            return indirect > -1 ? Math.log1p(indirect) - indirect : 0;
        }
        double t = equation.t(x, at, r);
        return t < 0 ? 0 : Math.log(closure.g(t)) - t;
    }

    public LiquidThermodynamics thermodynamics() {
        return new LiquidThermodynamics(this);
    }

    /** What 3D-RISM needs of this liquid. */
    public Susceptibility susceptibility() {
        int n = mixture.size;
        double[][] chi = new double[n * n][];
        double[][] chiChange = new double[hasDerivatives() ? n * n : 0][];
        Arrays.setAll(chi, k -> grid.table(j -> equation.susceptibility(k % n, k / n, j)));
        Arrays.setAll(
                chiChange,
                k -> grid.table(j -> mixture.density[k % n] * derivative().totalWave(k % n, k / n, j)));
        double[] limits = new double[n];
        double[] limitChanges = new double[hasDerivatives() ? n : 0];
        Arrays.setAll(
                limits,
                site -> RadialGrid.atZero(j -> chargeResponse(chi, site, j)
                        + mixture.moleculeCharge[site]
                                / mixture.dielectric
                                * mixture.smearing(j * grid.dk)
                                / (Math.pow(j * grid.dk, 2) + Math.pow(mixture.kappa, 2))));
        Arrays.setAll(limitChanges, site -> RadialGrid.atZero(j -> chargeResponse(chiChange, site, j)) - limits[site]);
        double compressibility = equation.compressibility(x);
        double electron = RismUnits.electron(mixture.liquid.temperature);
        return new Susceptibility(
                "the solvent",
                new Bulk(
                        mixture.liquid.temperature,
                        mixture.dielectric,
                        mixture.kappa,
                        compressibility,
                        mixture.totalDensity,
                        mixture.liquid.smear),
                IntStream.range(0, n)
                        .mapToObj(site -> new Susceptibility.Component(
                                mixture.sites.get(site),
                                mixture.speciesOf[site],
                                mixture.density[site],
                                mixture.moleculeCharge[site] / electron))
                        .toList(),
                mixture.liquid.molecules().stream()
                        .flatMapToDouble(molecule -> Arrays.stream(molecule.coordinates()))
                        .toArray(),
                new Response(grid.dk, chi, limits),
                hasDerivatives() ? new Response(grid.dk, chiChange, limitChanges) : null,
                hasDerivatives() ? compressibility * compressibility * equation.directSum(change) : 0);
    }

    private double chargeResponse(double[][] chi, int site, int j) {
        double sum = 0;
        for (int a = 0; a < mixture.size; a++) {
            sum += mixture.charge[a] * chi[site * mixture.size + a][j];
        }
        return -4 * Math.PI * sum / Math.pow(j * grid.dk, 2);
    }
}
