package org.debye.rism.solvent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.debye.rism.internal.sums.RismUnits;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The thermodynamics of a {@link LiquidSolution}. Energies are in kcal/mol; a molecule's is the sum over its sites. */
public final class LiquidThermodynamics {
    /** The forms of the excess chemical potential. They differ because RISM is not consistent in itself. */
    public enum Form {
        PETTITT_ROSSKY,
        SINGER_CHANDLER,
        SCHMEER_MAURER
    }

    private static final double MEGAPASCALS_PER_KELVIN = 13.80658;

    private final LiquidSolution solution;
    private final LiquidEquation equation;
    private final Mixture mixture;
    private final RadialGrid grid;
    private final double temperature;
    private final double thermal;

    // Sums over the wave numbers, with M = ωᵀc and A = ρM.
    private final double[] singerChandler;
    private final double[] schmeerMaurer;
    private double freeEnergyWaves;
    private double pressureWaves;

    LiquidThermodynamics(LiquidSolution solution) {
        this.solution = solution;
        equation = solution.equation;
        mixture = equation.mixture;
        grid = equation.grid;
        temperature = mixture.liquid.temperature;
        thermal = RismUnits.BOLTZMANN * temperature;
        singerChandler = new double[mixture.size];
        schmeerMaurer = new double[mixture.size];
        for (int j = 1; j < grid.points && hasFreeEnergy(); j++) {
            addWave(j);
        }
    }

    private void addWave(int j) {
        int n = mixture.size;
        DMatrixRMaj c = new DMatrixRMaj(n, n);
        DMatrixRMaj omega = new DMatrixRMaj(n, n);
        DMatrixRMaj chi = new DMatrixRMaj(n, n);
        Arrays.setAll(c.data, k -> equation.directWave(k / n, k % n, j));
        Arrays.setAll(omega.data, k -> mixture.intramolecular(k / n, k % n, j * grid.dk));
        Arrays.setAll(chi.data, k -> equation.susceptibility(k / n, k % n, j) * mixture.density[k % n]);
        DMatrixRMaj m = CommonOps_DDRM.multTransA(omega, c, null);
        DMatrixRMaj rest = new DMatrixRMaj(n, n);
        Arrays.setAll(rest.data, k -> (k / n == k % n ? 1 : 0) - m.data[k] * mixture.density[k % n]);
        DMatrixRMaj chain = new DMatrixRMaj(n, n);
        CommonOps_DDRM.solve(rest, m, chain);
        DMatrixRMaj loop =
                CommonOps_DDRM.mult(CommonOps_DDRM.mult(c, chi, null), CommonOps_DDRM.mult(c, omega, null), null);
        double weight = Math.pow(grid.dk, 3) * j * j / (4 * Math.PI * Math.PI);
        double logarithm = Math.log(Math.abs(CommonOps_DDRM.det(rest)));
        freeEnergyWaves += weight * logarithm;
        pressureWaves -= weight * logarithm;
        for (int site = 0; site < n; site++) {
            singerChandler[site] -= weight * loop.get(site, site);
            schmeerMaurer[site] += weight * (m.get(site, site) - chain.get(site, site));
            freeEnergyWaves += weight * mixture.density[site] * m.get(site, site);
            pressureWaves -= weight * mixture.density[site] * chain.get(site, site);
        }
    }

    /** False for PY, which has only the compressibility, the volumes and the virial pressure. */
    public boolean hasFreeEnergy() {
        return !mixture.liquid.closure.equals(Closure.PY);
    }

    /** 1/MPa. */
    public double compressibility() {
        return equation.compressibility(solution.x) / (MEGAPASCALS_PER_KELVIN * temperature);
    }

    /** 1/(MPa K). Needs the temperature derivatives. */
    public double compressibilityDerivative() {
        solution.derivative();
        return compressibility()
                * (equation.compressibility(solution.x) * equation.directSum(solution.change) - 1)
                / temperature;
    }

    /** MPa, from the free energy. */
    public double pressure() {
        return MEGAPASCALS_PER_KELVIN
                * temperature
                * (mixture.totalDensity + overPairs(this::free) / 2 + pressureWaves);
    }

    /** MPa. It holds for liquids of single atoms only. */
    public double virialPressure() {
        double virial = IntStream.range(0, mixture.size)
                .mapToDouble(b -> mixture.density[b]
                        * IntStream.range(0, mixture.size)
                                .mapToDouble(a -> mixture.density[a]
                                        * grid.integral(i -> equation.g(
                                                        solution.closure,
                                                        solution.x,
                                                        Mixture.pair(a, b) * grid.points + i,
                                                        i * grid.dr)
                                                * mixture.virial(a, b, i * grid.dr)))
                                .sum())
                .sum();
        return MEGAPASCALS_PER_KELVIN * temperature * (mixture.totalDensity - virial / 6);
    }

    /** The excess free energy, kcal/(mol Å³). */
    public double freeEnergyDensity() {
        return thermal * (overPairs(this::free) / 2 + freeEnergyWaves);
    }

    /** The partial molar volume of a species, Å³. */
    public double volume(int species) {
        return equation.compressibility(solution.x)
                * (1
                        - IntStream.range(0, mixture.size)
                                .filter(site -> mixture.speciesOf[site] == species)
                                .mapToDouble(site -> multiplicity(site) * around(site, (at, r) -> solution.x[at] / r))
                                .sum());
    }

    public double chemicalPotential(Form form, int site) {
        return thermal
                * multiplicity(site)
                * (around(site, this::free)
                        + switch (form) {
                            case PETTITT_ROSSKY ->
                                around(
                                        site,
                                        (at, r) -> -equation.h(at, r) * (solution.x[at] / r + equation.tail[at]) / 2);
                            case SINGER_CHANDLER -> singerChandler[site];
                            case SCHMEER_MAURER -> schmeerMaurer[site];
                        });
    }

    /** The solvation energy. Needs the temperature derivatives. */
    public double energy(int site) {
        LiquidDerivative derivative = solution.derivative();
        return -thermal
                * multiplicity(site)
                * around(site, (at, r) -> {
                    double h = equation.h(at, r);
                    double c = solution.x[at] / r + equation.tail[at];
                    double dh = derivative.h(at, r);
                    double ds = solution.change[at] / r;
                    return h * dh
                            - ds
                            - (c * dh + h * (ds - equation.tail[at])) / 2
                            - solution.closure.remainderSlope(equation.t(solution.x, at, r))
                                    * derivative.t(solution.change, at, r);
                });
    }

    private int multiplicity(int site) {
        return mixture.sites.get(site).multiplicity();
    }

    private interface Integrand {
        double at(int index, double r);
    }

    /** ½h² − c − B, without the tail of c, which cancels in a neutral liquid. */
    private double free(int at, double r) {
        return Math.pow(equation.h(at, r), 2) / 2
                - solution.x[at] / r
                - solution.closure.remainder(equation.t(solution.x, at, r));
    }

    private double around(int site, Integrand integrand) {
        return IntStream.range(0, mixture.size)
                .mapToDouble(other -> mixture.density[other]
                        * grid.integral(i -> integrand.at(Mixture.pair(other, site) * grid.points + i, i * grid.dr)))
                .sum();
    }

    private double overPairs(Integrand integrand) {
        return IntStream.range(0, mixture.size)
                .mapToDouble(site -> mixture.density[site] * around(site, integrand))
                .sum();
    }
}
