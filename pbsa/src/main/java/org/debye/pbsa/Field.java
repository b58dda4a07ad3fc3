package org.debye.pbsa;

import static org.debye.pbsa.Equation.FOUR_PI_K;

import java.util.Arrays;
import java.util.List;
import org.debye.core.Units;
import org.debye.pbsa.internal.grid.Checkerboard;
import org.debye.pbsa.internal.grid.IntList;
import org.debye.pbsa.internal.grid.Mesh;
import org.debye.pbsa.internal.grid.Workspace;
import org.debye.pbsa.internal.sums.FaceSums;
import org.debye.pbsa.internal.sums.PointCoulomb;
import org.debye.pbsa.internal.sums.SourceTree;
import org.jspecify.annotations.Nullable;

/** The solved field of one structure, and its polar solvation energy. It lasts until its work space is used again. */
final class Field {

    /** Tolerances on the energy's error, as shares of {@link Solute#energyScale}. The defect correction needs little. */
    private static final double ROUGH = 1e-4;

    static final double FOR_ENERGY = 1e-7;

    /** The potential's error is only the square root of the energy's. */
    static final double FOR_POTENTIAL = 1e-10;

    /** The lattice's Green's function at the origin is 3.176/h, so a point charge looks like a shell of this radius in spacings. */
    static final double CORE = 1 / 3.176;

    final PbSettings settings;
    final Solute solute;
    final Region region;
    final CutEdges edges;
    final Equation equation;
    final Workspace space;

    /** By slot: the reaction potential inside, the whole potential outside, kcal/(mol e). */
    final float[] values;

    final int iterations;

    /** kcal/mol. */
    final double energy;

    Field(
            PbSettings settings,
            Solute solute,
            List<FaceSums> charges,
            Placement placement,
            Region region,
            double tolerance,
            Workspace space,
            @Nullable WarmStart warm) {
        this.settings = settings;
        this.solute = solute;
        this.region = region;
        this.space = space;
        edges = new CutEdges(region, charges, settings.soluteDielectric, space);
        equation = new Equation(settings, placement, region, edges, space);
        settings.wallsAround(region.atoms)
                .ifPresent(walls -> walls.addSources(settings, solute, region, equation.source));
        Iteration iteration = new Iteration(settings, equation);
        values = iteration.solution;
        if (warm != null) {
            warm.fill(this);
        }
        double scale = solute.energyScale(settings.soluteDielectric);
        iteration.converge(scale * ROUGH);
        equation.correctDefect(values);
        iteration.converge(scale * tolerance);
        if (settings.immersedInterface) {
            iterations = new ImmersedInterface(settings, solute, equation).solve(values);
            energy = interpolatedEnergy();
            return;
        }
        iterations = iteration.count;
        double background = settings.isPeriodic() && !settings.hasSalt() ? levelCell() : 0;
        energy = surfaceEnergy() + iteration.energyCorrection() + background + ionEnergy();
    }

    /** The charge that a cut edge's flux induces at its crossing, e. */
    double inducedCharge(int edge) {
        return (1 / equation.outerDielectric[edge] - 1 / settings.soluteDielectric)
                * equation.flux(edge, values)
                / FOUR_PI_K;
    }

    /**
     * ½ Σ q φ over the atoms, as a sum over the surface. In plain solvent the induced charges give it, and Gauss's law
     * then holds exactly, as in NextGenPB. Otherwise Green's identity does, which
     * takes in whatever lies outside: ions, a membrane, periodic images.
     */
    private double surfaceEnergy() {
        double sum = 0;
        boolean plain = settings.hasPlainExterior();
        for (int edge = 0; edge < edges.count; edge++) {
            sum += plain ? settings.soluteDielectric * edges.potential[edge] * inducedCharge(edge) : greenTerm(edge);
        }
        return sum / 2;
    }

    private double greenTerm(int edge) {
        return (equation.surfacePotential(edge, values) * edges.flux[edge]
                        - edges.potential[edge] * equation.flux(edge, values))
                / FOUR_PI_K;
    }

    /** ½ Σ q φ with the reaction potential read off the grid at each atom. */
    private double interpolatedEnergy() {
        HarmonicFit fit = new HarmonicFit(region, values);
        double sum = 0;
        for (int atom = 0; atom < solute.charges().length; atom++) {
            sum += solute.charges()[atom]
                    * fit.at(Arrays.copyOfRange(region.atoms.xyz(), 3 * atom, 3 * atom + 3), true, Double.NaN)[3];
        }
        return sum / 2;
    }

    /** ∫ (−ρφ/2 − kT Σ Δn) dV (Sharp and Honig, J. Phys. Chem. 94, 7684, 1990). It is 0 for the linear equation. */
    double ionEnergy() {
        return settings.isNonlinear() ? overIons(-0.5, -1) : 0;
    }

    /** kT ∫ Σ Δn dV. */
    double osmoticEnergy() {
        if (settings.isNonlinear() || !settings.hasSalt()) {
            return settings.hasSalt() ? overIons(0, 1) : 0;
        }
        Checkerboard board = region.mesh.board();
        double[] sum = new double[1];
        // The leaks are the ions', except on the outermost nodes.
        region.mesh.forEach((node, i, j, k) -> {
            int slot = board.slot(node);
            sum[0] += board.isOutermost(i, j, k)
                    ? 0
                    : (double) equation.stencil.leak()[slot] * values[slot] * values[slot];
        });
        return sum[0] / (2 * FOUR_PI_K);
    }

    private double overIons(double ofCharge, double ofNumber) {
        return equation.stencil.sweeps().overAll((from, end, worker) -> {
            double[] moments = new double[3];
            double sum = 0;
            for (int slot = from; slot < end; slot++) {
                if (equation.ionVolume[slot] > 0) {
                    settings.salt.excess(values[slot], moments);
                    sum += equation.ionVolume[slot]
                            * (ofCharge * moments[1] * values[slot]
                                    + ofNumber * settings.salt.thermalEnergy() * moments[0]);
                }
            }
            return sum;
        });
    }

    /** Shifts a periodic potential to a mean of 0, and returns the energy of the charges with the background inside the solute. */
    private double levelCell() {
        Mesh mesh = region.mesh;
        double coulombMean = Arrays.stream(coulombAt(insideNodes())).sum()
                / (double) mesh.core().size();
        double[] sum = new double[1];
        mesh.forEach((node, i, j, k) -> sum[0] += values[mesh.board().slot(node)]);
        float mean = (float) (sum[0] / (double) mesh.core().size() + coulombMean);
        mesh.forEach((node, i, j, k) -> values[mesh.board().slot(node)] -= mean);
        return -Arrays.stream(solute.charges()).sum() * coulombMean / 2;
    }

    int[] insideNodes() {
        IntList nodes = new IntList(edges.count);
        for (int node = 0; node < region.inside.length; node++) {
            if (region.inside[node] != 0) {
                nodes.add(node);
            }
        }
        return nodes.toArray();
    }

    /** The solute's Coulomb potential at some nodes. */
    double[] coulombAt(int[] nodes) {
        double[] points = new double[3 * nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            region.mesh.position(nodes[k], points, 3 * k);
        }
        double[] potential = PointCoulomb.potentials(chargeTree(), points, CORE * region.mesh.spacing(), space);
        Arrays.setAll(potential, k -> Units.COULOMB / settings.soluteDielectric * potential[k]);
        return potential;
    }

    SourceTree chargeTree() {
        return SourceTree.ofCharges(region.atoms.xyz(), solute.charges());
    }
}
