package org.debye.rism.solvent;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.core.internal.threads.Team;
import org.debye.rism.internal.grid.Memory;
import org.debye.rism.internal.iteration.Continuation;
import org.debye.rism.internal.iteration.Expansion;
import org.debye.rism.internal.iteration.Mdiis;
import org.debye.rism.internal.iteration.Outcome;
import org.debye.rism.internal.iteration.PlainIterate;
import org.debye.rism.internal.iteration.Residual;
import org.debye.rism.internal.iteration.Stage;
import org.debye.rism.internal.sums.RismUnits;

/**
 * One solution of a {@link Liquid}. All that is hard lies at short range, so the iterations run on the first 50 Å of the grid, and a
 * few passes over the whole correct them (full approximation storage; Brandt, Math. Comp. 31, 333, 1977).
 */
final class LiquidSolver implements Continuation.Problem {
    private static final double SHORT_RANGE = 50;
    private static final double ROUGH = 1e-3;

    /** Rounding may keep the residual of a salt solution from falling far below this. */
    private static final double NOISE = 1e-9;

    private static final double WEAKEST_COUPLING = 0.05;
    private static final double LEAST_DEBYE_LENGTHS = 20;

    private final Liquid liquid;
    private final Listener listener;
    private final Mixture mixture;
    private final Mdiis mdiis;
    private final RadialGrid whole;
    private final RadialGrid near;
    private final LiquidEquation nearEquation;
    private double[] guess;
    private double[] saved;

    LiquidSolver(Liquid liquid, Listener listener, Team team, ObjIntConsumer<Double> observer) {
        this.liquid = liquid;
        this.listener = listener;
        mixture = new Mixture(liquid, 1);
        check();
        mdiis = new Mdiis(liquid.tuning, observer);
        whole = new RadialGrid(liquid.points, liquid.spacing, team);
        double enough = 2.0 * Integer.highestOneBit((int) Math.max(64, SHORT_RANGE / liquid.spacing));
        near = 2 * enough > liquid.points ? whole : new RadialGrid((int) enough, liquid.spacing, team);
        nearEquation = new LiquidEquation(mixture, near);
        guess = nearEquation.newFunctions();
        saved = guess.clone();
    }

    private void check() {
        if (!(mixture.totalDensity > 0)) {
            throw new InputException("the liquid is empty; give it a species with a density above 0");
        }
        double net = mixture.weighted(Molecule::charge);
        if (Math.abs(net) > 1e-6 * mixture.weighted(molecule -> Math.abs(molecule.charge()))) {
            throw new InputException(Numbers.format(
                    "the mixture is not neutral: its net charge is %+.4g e × mol/L; balance the densities of the ions",
                    net / RismUnits.MOLAR));
        }
        Memory.require(
                8.0 * liquid.points * mixture.pairs * (2 * liquid.tuning.slots() + 30),
                "1D-RISM with " + Words.count(mixture.size, "site") + " on " + liquid.points + " points",
                "use fewer points or a smaller MDIIS basis");
        double lengths = mixture.kappa * liquid.points * liquid.spacing;
        if (lengths > 0 && lengths < LEAST_DEBYE_LENGTHS) {
            listener.warning("the grid spans only " + Numbers.fixed(lengths, 1)
                    + " Debye lengths, so 3D-RISM will miss the charge of the ion atmosphere by some per cent; use "
                    + 2L * Long.highestOneBit((long) (liquid.points * LEAST_DEBYE_LENGTHS / lengths)) + " points");
        }
    }

    LiquidSolution solve() {
        Continuation path = new Continuation(this, mdiis, ROUGH);
        if (!path.solve(List.of(liquid.closure.toString()), List.of(Math.max(liquid.tolerance, 1e-6)))) {
            throw failure("1D-RISM");
        }
        if (!path.remedies().isEmpty()) {
            listener.note("1D-RISM needed " + String.join(", then ", path.remedies()) + "; the result is that of "
                    + liquid.closure);
        }
        Expansion closure = new Expansion(liquid.closure.order(), Double.POSITIVE_INFINITY);
        LiquidEquation equation = near.points == whole.points ? nearEquation : new LiquidEquation(mixture, whole);
        double[] solution = refine("1D-RISM", equation.residual(closure), nearEquation.residual(closure));
        if (!(equation.compressibility(solution) > 0)) {
            throw new InputException(
                    "1D-RISM found only an unphysical solution, with a negative compressibility; the liquid may be unstable at this density and temperature");
        }
        equation.evaluate(solution);
        if (!liquid.derivatives || liquid.closure.equals(Closure.PY)) {
            return new LiquidSolution(equation, closure, solution, null, new double[0], mdiis.iterations());
        }
        LiquidDerivative derivative = new LiquidDerivative(equation, closure, solution);
        nearEquation.evaluate(shortened(solution));
        guess = nearEquation.newFunctions();
        double[] change = refine(
                "1D-RISM's temperature derivative",
                derivative,
                near.points == whole.points
                        ? derivative
                        : new LiquidDerivative(nearEquation, closure, shortened(solution)));
        derivative.evaluate(change);
        return new LiquidSolution(equation, closure, solution, derivative, change, mdiis.iterations());
    }

    /** Takes {@link #guess} to the tolerance on the whole grid. */
    private double[] refine(String what, Residual onWhole, Residual onNear) {
        double[] x = new double[mixture.pairs * whole.points];
        lengthen(guess, x);
        double[] residual = new double[x.length];
        for (double before = Double.POSITIVE_INFINITY; near.points < whole.points; ) {
            onWhole.evaluate(x, residual);
            double norm = Math.sqrt(PlainIterate.dot(residual, residual) / x.length);
            if (norm <= liquid.tolerance || !(norm < before / 2)) {
                break;
            }
            before = norm;
            correct(x, residual, norm, onNear);
        }
        Outcome outcome = mdiis.solve(new PlainIterate(x, x.length, onWhole), liquid.tolerance, 1, NOISE);
        if (!outcome.converged() && (mdiis.isExhausted() || !(outcome.residual() < NOISE))) {
            throw failure(what);
        }
        if (!outcome.converged()) {
            listener.note(Numbers.format(
                    "rounding keeps the residual of %s at %.1e, which is as good as converged",
                    what, outcome.residual()));
        }
        return x;
    }

    /** Solves the near equation with the whole one's defect. Further out g is 1, so the residual is its own correction. */
    private void correct(double[] x, double[] residual, double norm, Residual onNear) {
        double[] start = shortened(x);
        double[] defect = shortened(residual);
        double[] own = new double[start.length];
        onNear.evaluate(start, own);
        PlainIterate.addScaled(defect, -1, own);
        mdiis.solve(
                new PlainIterate(start, x.length, (y, out) -> {
                    onNear.evaluate(y, out);
                    PlainIterate.addScaled(out, 1, defect);
                }),
                Math.max(liquid.tolerance / 2, norm * 1e-4),
                1,
                NOISE);
        PlainIterate.addScaled(x, 1, residual);
        lengthen(start, x);
    }

    private double[] shortened(double[] functions) {
        double[] part = nearEquation.newFunctions();
        for (int pair = 0; pair < mixture.pairs; pair++) {
            System.arraycopy(functions, pair * whole.points, part, pair * near.points, near.points);
        }
        return part;
    }

    private void lengthen(double[] part, double[] functions) {
        for (int pair = 0; pair < mixture.pairs; pair++) {
            System.arraycopy(part, pair * near.points, functions, pair * whole.points, near.points);
        }
    }

    private InputException failure(String what) {
        return mdiis.failure(
                what,
                "check the densities and their units, and try a lower closure such as KH or a higher temperature");
    }

    @Override
    public boolean attempt(Stage stage) {
        LiquidEquation equation = stage.coupling() == 1
                ? nearEquation
                : new LiquidEquation(new Mixture(liquid, Math.max(WEAKEST_COUPLING, stage.coupling())), near);
        Residual residual = equation.residual(new Expansion(liquid.closure.order(), stage.linearFrom()));
        return mdiis.solve(new PlainIterate(guess, guess.length, residual), stage.tolerance(), stage.stepShare(), NOISE)
                        .converged()
                && equation.compressibility(guess) > 0;
    }

    @Override
    public void save() {
        saved = guess.clone();
    }

    @Override
    public void restore() {
        guess = saved.clone();
    }
}
