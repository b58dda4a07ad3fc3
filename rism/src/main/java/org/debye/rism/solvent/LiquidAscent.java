package org.debye.rism.solvent;

import java.util.Arrays;
import java.util.List;
import org.debye.rism.internal.iteration.Continuation;
import org.debye.rism.internal.iteration.Expansion;
import org.debye.rism.internal.iteration.Mdiis;
import org.debye.rism.internal.iteration.PlainIterate;
import org.debye.rism.internal.iteration.Residual;
import org.debye.rism.internal.iteration.Stage;

/** The way from a cold start to a liquid's closure, on one grid. */
final class LiquidAscent implements Continuation.Problem {
    /** Rounding may keep the residual of a salt solution from falling far below this. */
    static final double NOISE = 1e-9;

    private static final double ROUGH = 1e-3;
    private static final double WEAKEST_COUPLING = 0.05;

    private final LiquidEquation equation;
    private final Liquid liquid;
    private final Mdiis mdiis;
    private List<String> remedies = List.of();
    private double[] guess;
    private double[] saved;

    LiquidAscent(LiquidEquation equation, Mdiis mdiis) {
        this.equation = equation;
        this.mdiis = mdiis;
        liquid = equation.mixture.liquid;
        guess = equation.newFunctions();
        saved = guess.clone();
    }

    /** Returns whether it converged. */
    boolean fromCold(double tolerance) {
        restore();
        Continuation path = new Continuation(this, mdiis, ROUGH);
        boolean converged = path.solve(List.of(liquid.closure.toString()), List.of(tolerance));
        remedies = path.remedies();
        return converged;
    }

    /** Starts from the solution on a grid of the same length with fewer points. */
    boolean from(LiquidAscent coarse, double tolerance) {
        int few = coarse.equation.grid.points;
        int ratio = equation.grid.points / few;
        Arrays.setAll(guess, at -> {
            int below = at / ratio;
            double above = (below + 1) % few == 0 ? 0 : coarse.guess[below + 1];
            return coarse.guess[below] + (above - coarse.guess[below]) * (at % ratio) / ratio;
        });
        remedies = coarse.remedies;
        return attempt(new Stage(0, Double.POSITIVE_INFINITY, 1, tolerance, 1));
    }

    double[] solution() {
        return guess;
    }

    List<String> remedies() {
        return remedies;
    }

    @Override
    public boolean attempt(Stage stage) {
        LiquidEquation present = stage.coupling() == 1
                ? equation
                : new LiquidEquation(new Mixture(liquid, Math.max(WEAKEST_COUPLING, stage.coupling())), equation.grid);
        Residual residual = present.residual(new Expansion(liquid.closure.order(), stage.linearFrom()));
        return mdiis.solve(new PlainIterate(guess, guess.length, residual), stage.tolerance(), stage.stepShare(), NOISE)
                        .converged()
                && present.compressibility(guess) > 0;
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
