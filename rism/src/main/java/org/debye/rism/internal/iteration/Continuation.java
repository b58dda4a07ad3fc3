package org.debye.rism.internal.iteration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;

/** Reaches a hard problem through easier ones: first KH, then each closure of a chain, with ramps wherever a jump fails. */
public final class Continuation {
    /** A closure's ramp moves {@link Stage#linearFrom} up to here, beyond nearly any t of a solution. */
    public static final double RAMP_END = 8;

    private static final double WHOLE = Double.POSITIVE_INFINITY;
    private static final double FIRST_STRIDE = 0.125;
    private static final double SHORTEST_STRIDE = 0.002;
    private static final double CAREFUL = 0.4;

    /** A guess that attempts improve or spoil. It starts cold. */
    public interface Problem {
        boolean attempt(Stage stage);

        /** Remembers the guess. */
        void save();

        /** Goes back to the guess that was saved last, or to a cold start. */
        void restore();
    }

    private final Problem problem;
    private final Mdiis solver;
    private final double rough;
    private final List<String> remedies = new ArrayList<>();

    /** Problems on the way are solved to a residual of {@code rough}. */
    public Continuation(Problem problem, Mdiis solver, double rough) {
        this.problem = problem;
        this.solver = solver;
        this.rough = rough;
    }

    /** Returns whether the last closure has converged. */
    public boolean solve(List<String> closures, List<Double> tolerances) {
        int last = closures.size() - 1;
        boolean startsWithKh = closures.get(0).equals("KH");
        IntToDoubleFunction tolerance =
                link -> link == last ? tolerances.get(link) : Math.min(rough, tolerances.get(link));
        double first = startsWithKh ? tolerance.applyAsDouble(0) : rough;
        boolean reached = tried(new Stage(0, 0, 1, first, 1))
                || (remedy("smaller steps") && tried(new Stage(0, 0, 1, first, CAREFUL)))
                || (remedy("a ramp of the charges")
                        && tried(new Stage(0, 0, 0, rough, CAREFUL))
                        && ramp(share -> new Stage(0, 0, share, share < 1 ? rough : first, CAREFUL)));
        for (int next = startsWithKh ? 1 : 0; reached && next <= last; next++) {
            int link = next;
            double wanted = tolerance.applyAsDouble(link);
            reached = tried(new Stage(link, WHOLE, 1, wanted, 1))
                    || (remedy("smaller steps through closures between KH and " + closures.get(link))
                            && ramp(share -> share < 1
                                    ? new Stage(link, RAMP_END * share, 1, rough, CAREFUL)
                                    : new Stage(link, WHOLE, 1, wanted, CAREFUL)));
        }
        return reached;
    }

    private boolean remedy(String description) {
        return !solver.isExhausted() && remedies.add(description);
    }

    private boolean tried(Stage stage) {
        boolean converged = problem.attempt(stage);
        if (converged) {
            problem.save();
        } else {
            problem.restore();
        }
        return converged;
    }

    private boolean ramp(DoubleFunction<Stage> path) {
        double done = 0;
        for (double stride = FIRST_STRIDE; done < 1 && stride > SHORTEST_STRIDE && !solver.isExhausted(); ) {
            double next = Math.min(1, done + stride);
            boolean converged = tried(path.apply(next));
            stride = (converged ? 1.5 : 0.4) * (next - done);
            done = converged ? next : done;
        }
        return done == 1;
    }

    /** What had to be done beyond the plain chain. */
    public List<String> remedies() {
        return List.copyOf(remedies);
    }
}
