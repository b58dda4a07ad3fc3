package org.debye.rism.solvent;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.debye.core.Listener;
import org.debye.core.internal.Internal;
import org.debye.core.internal.text.Checks;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.threads.Team;
import org.debye.rism.internal.iteration.Tuning;
import org.debye.rism.internal.sums.RismUnits;

/**
 * A bulk liquid and the settings of its site-site integral equation, 1D-RISM (Chandler and Andersen, J. Chem. Phys. 57, 1930,
 * 1972). Immutable.
 *
 * <p>The defaults are no dielectric bridge (XRISM), KH, 16,384 points 0.025 Å apart, temperature derivatives, and a residual
 * of 1e-12.
 */
public final class Liquid {
    private static final int MOST_POINTS = 1 << 22;

    /** {@code density} is in molecules per Å³. */
    record Species(Molecule molecule, double density) {}

    final double temperature;
    List<Species> species = List.of();

    /** 0 for XRISM. */
    double dielectric;

    double bridgeRange = 0.5;
    double smear = 1;
    Closure closure = Closure.KH;
    int points = 16_384;
    double spacing = 0.025;
    boolean derivatives = true;
    double tolerance = 1e-12;
    Tuning tuning = new Tuning(0.3, 20, 10, 10_000);

    private Liquid(double temperature) {
        this.temperature = temperature;
    }

    /** An empty liquid at a temperature in K. */
    public static Liquid at(double temperature) {
        return new Liquid(Checks.within("the temperature in K", Checks.positive("the temperature", temperature), 1e5));
    }

    /** Adds a species at a concentration in mol/L. */
    public Liquid withSpecies(Molecule molecule, double concentration) {
        Species added = new Species(molecule, RismUnits.MOLAR * Checks.notNegative("the concentration", concentration));
        return with(next ->
                next.species = Stream.concat(species.stream(), Stream.of(added)).toList());
    }

    /** DRISM: a bridge of this range in Å gives the liquid this dielectric constant (Perkyns and Pettitt, J. Chem. Phys. 97, 7656, 1992). */
    public Liquid withDielectric(double constant, double range) {
        if (!(constant >= 1)) {
            throw new IllegalArgumentException(
                    "the dielectric constant must be 1 or more, not " + Numbers.plain(constant));
        }
        return with(next -> {
            next.dielectric = constant;
            next.bridgeRange = Checks.notNegative("the bridge's range", range);
        });
    }

    /** The width in Å at which Coulomb's law is split into a short and a long range. */
    public Liquid withSmear(double width) {
        return with(next -> next.smear = Checks.positive("the smearing width", width));
    }

    public Liquid withClosure(Closure chosen) {
        return with(next -> next.closure = chosen);
    }

    /** The spacing is in Å. */
    public Liquid withGrid(int count, double step) {
        if (count < 16 || count > MOST_POINTS) {
            throw new IllegalArgumentException(
                    "the grid must have from 16 to " + MOST_POINTS + " points, not " + count);
        }
        return with(next -> {
            next.points = count;
            next.spacing = Checks.positive("the grid's spacing", step);
        });
    }

    /** The temperature derivatives give energies and entropies. PY has none. */
    public Liquid withDerivatives(boolean wanted) {
        return with(next -> next.derivatives = wanted);
    }

    /** The RMS residual to reach. */
    public Liquid withTolerance(double residual) {
        return with(next -> next.tolerance = Checks.positive("the tolerance", residual));
    }

    /** MDIIS's step, basis size and restart ratio, and the most iterations. */
    @Internal
    public Liquid withIteration(double step, int basis, double restart, int mostIterations) {
        return with(next -> next.tuning = new Tuning(step, basis, restart, mostIterations));
    }

    private Liquid with(Consumer<Liquid> change) {
        Liquid next = new Liquid(temperature);
        next.species = species;
        next.dielectric = dielectric;
        next.bridgeRange = bridgeRange;
        next.smear = smear;
        next.closure = closure;
        next.points = points;
        next.spacing = spacing;
        next.derivatives = derivatives;
        next.tolerance = tolerance;
        next.tuning = tuning;
        change.accept(next);
        return next;
    }

    public List<Molecule> molecules() {
        return species.stream().map(Species::molecule).toList();
    }

    public LiquidSolution solve(Listener listener) {
        return solve(listener, 1, (residual, iteration) -> {});
    }

    /** The observer gets each residual with its iteration's number. The result does not depend on the threads. */
    public LiquidSolution solve(Listener listener, int threads, ObjIntConsumer<Double> observer) {
        return new LiquidSolver(this, listener, new Team(threads), observer).solve();
    }
}
