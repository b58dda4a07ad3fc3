package org.debye.rism.solvent;

import java.util.function.ObjIntConsumer;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.core.internal.threads.Team;
import org.debye.rism.internal.grid.Memory;
import org.debye.rism.internal.iteration.Expansion;
import org.debye.rism.internal.iteration.Mdiis;
import org.debye.rism.internal.iteration.Outcome;
import org.debye.rism.internal.iteration.PlainIterate;
import org.debye.rism.internal.iteration.Residual;
import org.debye.rism.internal.sums.RismUnits;

/**
 * One solution of a {@link Liquid}. All that is hard lies at short range, so the iterations run on the first 50 Å of the grid, and a
 * few passes over the whole correct them (full approximation storage; Brandt, Math. Comp. 31, 333, 1977).
 */
final class LiquidSolver {
    private static final double SHORT_RANGE = 50;

    /** Å. The way from a cold start is found with about this spacing, to this residual. */
    private static final double COARSE_SPACING = 0.1;

    private static final double COARSE_TOLERANCE = 1e-4;
    private static final double LEAST_DEBYE_LENGTHS = 20;

    private final Liquid liquid;
    private final Listener listener;
    private final Mixture mixture;
    private final Mdiis mdiis;
    private final RadialGrid whole;
    private final RadialGrid near;
    private final LiquidEquation nearEquation;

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

    /** A solution on the near grid. Should the coarse grid lead nowhere, the near one starts afresh. */
    private double[] ascend() {
        LiquidAscent ascent = new LiquidAscent(nearEquation, mdiis);
        double tolerance = Math.max(liquid.tolerance, 1e-6);
        int ratio = Integer.highestOneBit((int) Math.min(near.points / 64.0, COARSE_SPACING / near.dr + 0.01));
        boolean converged = false;
        if (ratio > 1 && near.points % ratio == 0) {
            LiquidAscent coarse = new LiquidAscent(
                    new LiquidEquation(mixture, new RadialGrid(near.points / ratio, near.dr * ratio, Team.ALONE)),
                    new Mdiis(liquid.tuning, (residual, iteration) -> {}));
            converged = coarse.fromCold(COARSE_TOLERANCE) && ascent.from(coarse, tolerance);
        }
        if (!converged && !ascent.fromCold(tolerance)) {
            throw failure("1D-RISM");
        }
        if (!ascent.remedies().isEmpty()) {
            listener.note("1D-RISM needed " + String.join(", then ", ascent.remedies()) + "; the result is that of "
                    + liquid.closure);
        }
        return ascent.solution();
    }

    LiquidSolution solve() {
        double[] guess = ascend();
        Expansion closure = new Expansion(liquid.closure.order(), Double.POSITIVE_INFINITY);
        LiquidEquation equation = near.points == whole.points ? nearEquation : new LiquidEquation(mixture, whole);
        double[] solution = refine("1D-RISM", guess, equation.residual(closure), nearEquation.residual(closure));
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
        double[] change = refine(
                "1D-RISM's temperature derivative",
                nearEquation.newFunctions(),
                derivative,
                near.points == whole.points
                        ? derivative
                        : new LiquidDerivative(nearEquation, closure, shortened(solution)));
        derivative.evaluate(change);
        return new LiquidSolution(equation, closure, solution, derivative, change, mdiis.iterations());
    }

    /** Takes a guess on the near grid to the tolerance on the whole one. */
    private double[] refine(String what, double[] guess, Residual onWhole, Residual onNear) {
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
        Outcome outcome = mdiis.solve(new PlainIterate(x, x.length, onWhole), liquid.tolerance, 1, LiquidAscent.NOISE);
        if (!outcome.converged() && (mdiis.isExhausted() || !(outcome.residual() < LiquidAscent.NOISE))) {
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
                LiquidAscent.NOISE);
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
}
