package org.debye.rism;

import java.util.Arrays;
import java.util.List;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Grid;
import org.debye.core.InputException;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.Topology;
import org.debye.core.internal.terms.LennardJones;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.threads.Team;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.grid.Memory;
import org.debye.rism.internal.iteration.PlainIterate;
import org.debye.rism.internal.sums.Scene;
import org.debye.rism.internal.sums.Smearing;
import org.debye.rism.internal.sums.Spheres;
import org.debye.rism.solvent.Bulk;
import org.jspecify.annotations.Nullable;

/** Solves 3D-RISM for structures of one solute. For one thread to drive. */
public final class RismSolver implements Potential {
    /** An atom with no Lennard-Jones sphere gets this one, in Å and kcal/mol, or the solvent would fall onto its charge. */
    private static final double BARE_RADIUS = 0.7;

    private static final double BARE_DEPTH = 0.01;

    private final RismSettings settings;
    private final Topology solute;
    private final Precision precision;
    private final Team team;
    private final Spheres atoms;
    private final Spheres sites;
    private final Smearing coulomb;
    private final Smearing debye;
    private final History charged;
    private final History uncharged;
    private @Nullable Filters filters;
    private @Nullable Grid earlier;

    RismSolver(RismSettings settings, Topology solute, Precision precision, int threads) {
        this.settings = settings;
        this.solute = solute;
        this.precision = precision;
        if (!solute.hasForceField()) {
            throw new InputException(
                    solute.source() + " has no Lennard-Jones parameters, which 3D-RISM needs; give a prmtop");
        }
        if (settings.box.reach() > settings.solvent.response().reach()) {
            throw new InputException("the grid reaches wave numbers of " + Numbers.fixed(settings.box.reach(), 1)
                    + "/Å, but the table of " + settings.solvent.source() + " ends at "
                    + Numbers.fixed(settings.solvent.response().reach(), 1)
                    + "; use a larger spacing, or a solvent with a smaller dr");
        }
        team = new Team(threads);
        atoms = atoms();
        sites = new Spheres(
                settings.perSite(one -> settings.electron() * one.site().charge()),
                settings.perSite(one -> Math.sqrt(one.site().depth() / settings.thermal())),
                settings.perSite(one -> one.site().radius()));
        Bulk bulk = settings.solvent.bulk();
        coulomb = new Smearing(bulk.smear(), 0);
        debye = bulk.kappa() > 0 ? new Smearing(bulk.smear(), bulk.kappa()) : coulomb;
        charged = new History(settings.history);
        uncharged = new History(settings.history);
    }

    /** From each type's terms with itself. */
    private Spheres atoms() {
        LennardJones table = solute.interactions().lennardJones();
        double[] roots = new double[solute.atomCount()];
        double[] radii = new double[roots.length];
        for (int atom = 0; atom < roots.length; atom++) {
            double a = table.a()[table.index(atom, atom)];
            double b = table.b()[table.index(atom, atom)];
            if (!(a > 0 && b > 0) && (a != 0 || b != 0)) {
                throw new InputException(solute.source() + ": " + solute.describe(atom)
                        + " has Lennard-Jones terms with no well, so 3D-RISM cannot combine them with the solvent's");
            }
            roots[atom] = Math.sqrt((a == 0 ? BARE_DEPTH : b * b / (4 * a)) / settings.thermal());
            radii[atom] = a == 0 ? BARE_RADIUS : Math.pow(2 * a / b, 1.0 / 6) / 2;
        }
        return new Spheres(solute.perAtom(atom -> settings.electron() * atom.charge()), roots, radii);
    }

    /** Throws {@link InputException} if the solute or the grid does not fit, or if nothing makes the iteration converge. */
    public RismSolution solve(Coordinates positions) {
        Grid grid = settings.box.grid(solute, positions, earlier);
        earlier = grid;
        String job = "a grid of " + grid.count(0) + " × " + grid.count(1) + " × " + grid.count(2) + " points";
        Memory.require(settings.bytes(grid, precision, settings.history), job, "use a larger spacing or a smaller box");
        if (1.2 * (double) grid.size() * sites.count() * Math.max(1, sites.count() / 2.0) > Integer.MAX_VALUE) {
            throw new InputException(job + " is more than Debye can index; use a larger spacing or a smaller box");
        }
        Layout layout = new Layout(grid);
        Filters present =
                filters != null && filters.layout.matches(layout) ? filters : new Filters(settings, layout, team);
        // Without a history, the next structure is unrelated, and may wait while others need the memory.
        filters = settings.history > 0 ? present : null;
        SoluteFields fields = new SoluteFields(
                settings,
                present,
                new Scene(layout, team, relative(positions, grid, 0), atoms, sites, settings.cutoff()),
                precision,
                coulomb,
                debye);
        RismSolution solution = solve(fields, positions);
        settings.observer.accept(solution);
        return solution;
    }

    private RismSolution solve(SoluteFields fields, Coordinates positions) {
        double[] centred = relative(positions, fields.scene.layout().grid, 0.5);
        SiteProblem problem = new SiteProblem(fields);
        Thermodynamics apolar = null;
        if (settings.polarSplit) {
            Correlations bare = problem.solve(0, uncharged.guess(centred, fields.scene.layout()));
            uncharged.add(centred, bare.direct());
            apolar = new Thermodynamics(fields, 0, bare, null);
        }
        Correlations whole = problem.solve(1, charged.guess(centred, fields.scene.layout()));
        charged.add(centred, whole.direct());
        Thermodynamics all = new Thermodynamics(fields, 1, whole, settings.entropy ? problem.derivative(whole) : null);
        return new RismSolution(
                solute,
                positions.copy(),
                fields,
                whole,
                all,
                apolar,
                problem.mdiis.iterations(),
                List.copyOf(problem.remedies));
    }

    /** From a place that share of the way through the box. */
    private static double[] relative(Coordinates positions, Grid grid, double share) {
        double[] xyz = positions.array().clone();
        Arrays.setAll(xyz, k -> xyz[k] - grid.position(k % 3, share * grid.count(k % 3)));
        return xyz;
    }

    @Override
    public Energies energy(Coordinates positions) {
        return solve(positions).energies(settings.functional);
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        if (settings.functional != Functional.CLOSURE) {
            throw new IllegalStateException("only the closure's own functional has forces");
        }
        RismSolution solution = solve(positions);
        PlainIterate.addScaled(forces.array(), 1, solution.forces().array());
        return solution.energies(Functional.CLOSURE);
    }
}
