package org.debye.pbsa;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.debye.core.ComplexPotential;
import org.debye.core.Coordinates;
import org.debye.core.Grid;
import org.debye.core.Partners;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.Shares;
import org.debye.core.SoluteMedium;
import org.debye.core.SolventModel;
import org.debye.core.SpeciesEnergies;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.Internal;
import org.debye.core.internal.text.Checks;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.threads.Team;
import org.debye.pbsa.internal.grid.Workspace;
import org.debye.pbsa.internal.sums.FaceSums;
import org.jspecify.annotations.Nullable;

/**
 * The Poisson-Boltzmann solvent, by finite volumes on a graded grid that sizes itself. Immutable.
 *
 * <p>The defaults are dielectric constants of 1 and 80, no salt, 300 K, the linear equation, the topology's radii, the
 * surface excluded to a probe of 1.4 Å, a Stern layer of 2 Å, a spacing of 0.5 Å and no non-polar term. The energy is
 * measured from a uniform medium with the solute's dielectric constant. A solve that does not converge, or a grid that
 * does not fit in memory, throws {@link InputException}.
 */
public final class PoissonBoltzmann implements SolventModel {
    /** Below this, plain code has finished one surface before the vector kernels for it are compiled. */
    private static final int ATOMS_WORTH_SURFACE_KERNELS = 1200;

    private final PbSettings settings;

    private PoissonBoltzmann(PbSettings settings) {
        this.settings = settings;
    }

    public static PoissonBoltzmann water() {
        return new PoissonBoltzmann(new PbSettings());
    }

    /** Relative to vacuum; the default is 1. */
    public PoissonBoltzmann withSoluteDielectric(double dielectric) {
        return with(next -> next.soluteDielectric = Checks.positive("the solute's dielectric constant", dielectric));
    }

    /** Relative to vacuum. */
    public PoissonBoltzmann withSolventDielectric(double dielectric) {
        return with(next -> next.solventDielectric = Checks.positive("the solvent's dielectric constant", dielectric));
    }

    /** A 1:1 salt, mol/L. */
    public PoissonBoltzmann withSalt(double concentration) {
        return withIons(List.of(new Ion(1, concentration), new Ion(-1, concentration)));
    }

    /** Any neutral mixture. */
    public PoissonBoltzmann withIons(List<Ion> ions) {
        return with(next -> next.salt = new Electrolyte(ions, next.salt.temperature()));
    }

    /** How far ions stay from the atoms' spheres, Å. */
    public PoissonBoltzmann withIonRadius(double radius) {
        return with(next -> next.ionRadius = Checks.notNegative("the ions' radius", radius));
    }

    /** K. */
    public PoissonBoltzmann withTemperature(double temperature) {
        return with(next -> next.salt = new Electrolyte(next.salt.ions(), temperature));
    }

    /** Whether the ions follow the full Boltzmann factor; the default is the linear equation. */
    public PoissonBoltzmann withNonlinearEquation(boolean wanted) {
        return with(next -> next.nonlinear = wanted);
    }

    /** The probe's radius is in Å. */
    public PoissonBoltzmann withSurface(DielectricSurface surface, double probe) {
        return with(next -> {
            next.surface = surface;
            next.probe = Checks.within("the probe's radius", probe, PbSettings.LARGEST_PROBE);
        });
    }

    public PoissonBoltzmann withRadii(PbRadii radii) {
        return with(next -> next.radii = radii);
    }

    public PoissonBoltzmann withNonpolar(Nonpolar model) {
        return with(next -> next.nonpolar = model);
    }

    public PoissonBoltzmann withMembrane(Membrane membrane) {
        return with(next -> next.membrane = membrane);
    }

    /** Repeats the solute in a cell whose edges are this multiple of its extent. Without salt, a background makes the cell neutral. */
    public PoissonBoltzmann withPeriodicCell(double ratio) {
        return with(next -> next.cellRatio = Checks.positive("the periodic cell's size", ratio));
    }

    /**
     * Ends the solvent at the faces of a box, as APBS does, which adds that approximation's error to maps. The box is not used
     * with a membrane or a periodic cell, or if the solute comes within two spacings of it.
     */
    public PoissonBoltzmann withWalls(Grid box, WallPotential potential) {
        return with(next -> next.walls = new Walls(box, potential));
    }

    /** Å. */
    public PoissonBoltzmann withSpacing(double spacing) {
        return with(next -> next.spacing = Checks.positive("the grid spacing", spacing));
    }

    public PoissonBoltzmann withSolver(PbSolver solver) {
        return with(next -> next.solver = solver);
    }

    /**
     * Takes the immersed-interface method in place of the default scheme: a slow, independent check. It gives energies and
     * maps for the linear equation and an isolated solute with no membrane.
     */
    public PoissonBoltzmann withImmersedInterface(boolean wanted) {
        return with(next -> next.immersedInterface = wanted);
    }

    /** The threads that share one solve; the default is 1. Results do not depend on this. */
    public PoissonBoltzmann withThreads(int threads) {
        return with(next -> next.threads = (int) Checks.positive("the number of threads", threads));
    }

    private PoissonBoltzmann with(Consumer<PbSettings> change) {
        PbSettings next = settings.copy();
        change.accept(next);
        return new PoissonBoltzmann(next);
    }

    /** The radii of the dielectric surface, Å. */
    public double[] radii(Topology solute) {
        return settings.radii.of(solute);
    }

    /** Whether the surroundings are just like the solute, so that the polar energy is 0. */
    @Internal
    public boolean isUniform() {
        return settings.isUniform();
    }

    /** kT, kcal/mol. */
    @Internal
    public double thermalEnergy() {
        return settings.salt.thermalEnergy();
    }

    /** The points of the model's lattice that cover the solute and this much solvent around it, Å. */
    public Grid gridAround(Topology solute, Coordinates positions, double margin) {
        return potential(solute, Precision.DOUBLE).plan(positions).lattice(Checks.notNegative("the margin", margin));
    }

    /** The points of the model's lattice in a box whose edges are this multiple of the solute's extent, as pbsa chooses them. */
    @Internal
    public Grid gridFilling(Topology solute, Coordinates positions, double ratio) {
        return potential(solute, Precision.DOUBLE)
                .placement(positions)
                .filledBox(Checks.positive("the box's size", ratio), settings.spacing);
    }

    /** Solves for the energy and the forces, on the smallest grid that will do. */
    public PbSolution solve(Topology solute, Coordinates positions, Precision precision) {
        return once(solute, precision).solution(positions, null);
    }

    /** Solves for maps on a grid, which need not hold the whole solute. A periodic solute keeps its cell as the grid. */
    public PbSolution solve(Topology solute, Coordinates positions, Grid grid, Precision precision) {
        return once(solute, precision).solution(positions, grid);
    }

    /** Repeats the solve on shifted and coarser grids, which takes about five times as long. */
    public GridError gridError(Topology solute, Coordinates positions, Precision precision) {
        return GridError.of(settings, solute, positions, workspace(precision));
    }

    /** The immersed-interface method differentiates the surface, for which single precision is too rough. */
    private Workspace workspace(Precision precision) {
        return new Workspace(precision, new Team(settings.threads), !settings.immersedInterface);
    }

    private PbPotential once(Topology solute, Precision precision) {
        return new PbPotential(
                settings,
                solute,
                new Workspace(
                        precision,
                        new Team(settings.threads),
                        solute.atomCount() >= ATOMS_WORTH_SURFACE_KERNELS && !settings.immersedInterface));
    }

    private PbPotential potential(Topology solute, Precision precision) {
        return new PbPotential(settings, solute, workspace(precision));
    }

    @Override
    public List<Term> terms() {
        return List.of(Term.POISSON_BOLTZMANN, Term.CAVITY, Term.DISPERSION)
                .subList(0, settings.nonpolar.hasDispersion ? 3 : settings.nonpolar.hasCavity ? 2 : 1);
    }

    @Override
    public SoluteMedium soluteMedium() {
        return SoluteMedium.uniform(settings.soluteDielectric);
    }

    @Override
    @Internal
    public boolean hasShares() {
        return true;
    }

    @Override
    public Map<String, Object> settings() {
        return settings.describe();
    }

    @Override
    public Potential bind(Topology solute, Precision precision) {
        return potential(solute, precision);
    }

    @Override
    public Potential bindForSteps(Topology solute, Precision precision, int threads) {
        return withThreads(threads).potential(solute, precision).warmStarted();
    }

    @Override
    @Internal
    public Potential bind(Topology solute, Precision precision, Shares shares) {
        return potential(solute, precision).sharing(shares);
    }

    @Override
    public ComplexPotential bind(Partners partners, Precision precision) {
        return together(partners, precision, null, null);
    }

    @Override
    @Internal
    public ComplexPotential bind(Partners partners, Precision precision, Shares bound, Shares free) {
        return together(partners, precision, bound, free);
    }

    /** The three species share a lattice, a membrane and a periodic cell. */
    private ComplexPotential together(
            Partners partners, Precision precision, @Nullable Shares bound, @Nullable Shares free) {
        Workspace space = workspace(precision);
        PbPotential complex = new PbPotential(settings, partners.complex(), space).sharing(bound);
        PbPotential receptor = new PbPotential(settings, partners.receptor(), space)
                .sharing(free == null ? null : free.select(partners.receptorAtoms()));
        PbPotential ligand = new PbPotential(settings, partners.ligand(), space)
                .sharing(free == null ? null : free.select(partners.ligandAtoms()));
        int[] receptorAtoms = partners.receptorAtoms();
        int[] ligandAtoms = partners.ligandAtoms();
        return positions -> {
            Placement placement = complex.placement(positions);
            Coordinates ofReceptor = positions.select(receptorAtoms);
            Coordinates ofLigand = positions.select(ligandAtoms);
            FaceSums receptorCharges = receptor.charges(ofReceptor);
            FaceSums ligandCharges = ligand.charges(ofLigand);
            List<FaceSums> all = partners.shareParameters()
                    ? List.of(receptorCharges, ligandCharges)
                    : List.of(complex.charges(positions));
            return new SpeciesEnergies(
                    complex.energy(positions, placement, all),
                    receptor.energy(ofReceptor, placement, List.of(receptorCharges)),
                    ligand.energy(ofLigand, placement, List.of(ligandCharges)));
        };
    }

    @Override
    public long workspaceBytes(Topology solute, Coordinates positions) {
        MeshPlan plan = potential(solute, Precision.DOUBLE).plan(positions);
        return (long) plan.bytes(plan.lattice(0));
    }

    @Override
    public List<String> warnings(Topology solute) {
        List<String> warnings = new ArrayList<>();
        if (settings.nonpolar.hasDispersion && !solute.hasForceField()) {
            warnings.add(
                    solute.source()
                            + " has no Lennard-Jones data, so the cavity and dispersion terms of inp=2 are 0; inp=1 takes the file's radii");
        }
        if (settings.spacing > 1) {
            warnings.add("a spacing of " + Numbers.plain(settings.spacing)
                    + " Å does not resolve atoms, so the energy may be far off");
        }
        return warnings;
    }
}
