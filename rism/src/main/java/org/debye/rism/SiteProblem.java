package org.debye.rism;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.debye.core.InputException;
import org.debye.core.Precision;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.grid.Volume;
import org.debye.rism.internal.iteration.Continuation;
import org.debye.rism.internal.iteration.Expansion;
import org.debye.rism.internal.iteration.Mdiis;
import org.debye.rism.internal.iteration.Outcome;
import org.debye.rism.internal.iteration.PlainIterate;
import org.debye.rism.internal.iteration.Stage;
import org.debye.rism.solvent.Closure;
import org.jspecify.annotations.Nullable;

/** The iterations for one structure. On the vector path they run in single precision, and finish in double where that is not enough. */
final class SiteProblem implements Continuation.Problem {
    /** The lowest residual that is asked of single precision. */
    static final double SINGLE_LIMIT = 1e-6;

    // Below these residuals, rounding may end all progress.
    private static final double SINGLE_NOISE = 2e-5;
    private static final double DOUBLE_NOISE = 1e-13;

    private static final double ROUGH = 1e-2;

    final Mdiis mdiis;
    final Set<String> remedies = new LinkedHashSet<>();
    private final SoluteFields fields;
    private final RismSettings settings;
    private @Nullable VectorIterate vectors;
    private double charging;

    // Null for a cold start.
    private @Nullable Volume guess;
    private @Nullable Volume saved;

    SiteProblem(SoluteFields fields) {
        this.fields = fields;
        settings = fields.settings;
        mdiis = new Mdiis(settings.tuning, settings.progress);
    }

    /** {@code charges} is 1, or 0 for the uncharged solute. */
    Correlations solve(double charges, @Nullable Volume warm) {
        charging = charges;
        guess = warm;
        saved = null;
        Equation equation = fields.equation(charging, settings.expansion());
        if (warm == null || !iterate(equation, settings.tolerance(), 1)) {
            guess = CoarseStart.guess(fields, charging);
            Continuation path = new Continuation(this, mdiis, ROUGH);
            if (!path.solve(settings.closures.stream().map(Closure::toString).toList(), settings.tolerances)) {
                throw failure("3D-RISM with " + settings.closure());
            }
            remedies.addAll(path.remedies());
        }
        return Correlations.of(equation, Objects.requireNonNull(guess), fields.filters);
    }

    Correlations derivative(Correlations solution) {
        Equation equation = fields.derivative(solution);
        guess = null;
        if (!iterate(equation, settings.tolerance(), 1) && !iterate(equation, settings.tolerance(), 0.3)) {
            throw failure("the temperature derivative of 3D-RISM");
        }
        return Correlations.of(equation, Objects.requireNonNull(guess), fields.filters);
    }

    private InputException failure(String what) {
        return mdiis.failure(
                what,
                "try " + (settings.closure().equals(Closure.KH) ? "" : "a lower closure, ")
                        + "a looser tolerance, a larger mdiis_nvec or a finer grid, and look for atoms with a large charge and a small radius");
    }

    @Override
    public boolean attempt(Stage stage) {
        return iterate(
                fields.equation(
                        charging * stage.coupling(),
                        new Expansion(settings.closures.get(stage.link()).order(), stage.linearFrom())),
                stage.tolerance(),
                stage.stepShare());
    }

    private boolean iterate(Equation equation, double tolerance, double stepShare) {
        if (fields.precision == Precision.SINGLE) {
            Outcome outcome = inSingle(equation, Math.max(tolerance, SINGLE_LIMIT), stepShare);
            if (outcome.residual() <= tolerance || !(outcome.residual() < SINGLE_NOISE)) {
                return outcome.residual() <= tolerance;
            }
            vectors = null;
        }
        Layout layout = fields.filters.layout;
        Volume unknowns = guess == null
                ? new Volume(layout, equation.potential().layers, Precision.DOUBLE)
                : guess.copy(Precision.DOUBLE);
        guess = unknowns;
        return mdiis.solve(
                        new PlainIterate(
                                unknowns.doubles,
                                unknowns.layers * (double) layout.grid.size(),
                                new PlainEquation(equation, fields.filters, unknowns)),
                        tolerance,
                        stepShare,
                        DOUBLE_NOISE)
                .converged();
    }

    private Outcome inSingle(Equation equation, double tolerance, double stepShare) {
        VectorIterate iterate =
                vectors == null ? new VectorIterate(fields.filters, equation, fields.planesWithCore()) : vectors;
        vectors = iterate;
        iterate.start(equation, guess);
        Outcome outcome = mdiis.solve(iterate, tolerance, stepShare, SINGLE_NOISE);
        guess = iterate.solution();
        return outcome;
    }

    @Override
    public void save() {
        saved = guess;
    }

    @Override
    public void restore() {
        guess = saved;
    }
}
