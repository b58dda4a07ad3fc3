package org.debye.md;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.debye.core.Coordinates;
import org.debye.core.Potential;
import org.debye.core.Topology;
import org.debye.core.internal.text.Checks;

/**
 * The settings of an energy minimisation. Immutable.
 *
 * <p>The defaults are at most 1,000 evaluations, an RMS gradient of 1e-4 kcal/(mol Å), a first step of 0.01 Å and no
 * constraints.
 */
public final class Minimiser {
    final int descentSteps;
    /** How many steps L-BFGS remembers; 0 for conjugate gradients. */
    final int memory;

    int mostEvaluations = 1000;
    double gradientTolerance = 1e-4;
    double firstStep = 0.01;
    Constraints constraints = Constraints.NONE;

    private Minimiser(int descentSteps, int memory) {
        this.descentSteps = descentSteps;
        this.memory = memory;
    }

    public static Minimiser steepestDescent() {
        return new Minimiser(Integer.MAX_VALUE, 0);
    }

    /** Conjugate gradients, after so many evaluations of steepest descent. */
    public static Minimiser conjugateGradients(int descentSteps) {
        return new Minimiser(descentSteps, 0);
    }

    /** Liu and Nocedal, Math. Program. 45, 503 (1989). Usually the fastest by far. */
    public static Minimiser lbfgs() {
        return new Minimiser(0, 10);
    }

    /** The first evaluation is that of the given positions, so 1 moves nothing. */
    public Minimiser withMostEvaluations(int count) {
        return with(next -> next.mostEvaluations = (int) Checks.positive("the number of evaluations", count));
    }

    /** Stops when the RMS of the gradient's components is below this, kcal/(mol Å). */
    public Minimiser withGradientTolerance(double tolerance) {
        return with(next -> next.gradientTolerance = Checks.notNegative("the gradient tolerance", tolerance));
    }

    /** The length of the first step, over all atoms as one vector, Å. */
    public Minimiser withFirstStep(double length) {
        return with(next -> next.firstStep = Checks.positive("the first step", length));
    }

    public Minimiser withConstraints(Constraints chosen) {
        return with(next -> next.constraints = chosen);
    }

    private Minimiser with(Consumer<Minimiser> change) {
        Minimiser next = new Minimiser(descentSteps, memory);
        next.mostEvaluations = mostEvaluations;
        next.gradientTolerance = gradientTolerance;
        next.firstStep = firstStep;
        next.constraints = constraints;
        change.accept(next);
        return next;
    }

    /** Leaves {@code start} as it is. */
    public Minimum minimise(Topology topology, Potential potential, Coordinates start) {
        return minimise(topology, potential, start, best -> true);
    }

    /** After each evaluation the observer sees the best structure so far, and says whether to go on. */
    public Minimum minimise(Topology topology, Potential potential, Coordinates start, Predicate<Minimum> observer) {
        return new Descent(this, new Landscape(topology, potential, constraints, mostEvaluations > 1), observer)
                .from(start);
    }

    @Override
    public String toString() {
        return (memory > 0 ? "L-BFGS" : "conjugate gradients after " + descentSteps + " steps") + " to "
                + gradientTolerance + " in " + mostEvaluations + " evaluations";
    }
}
