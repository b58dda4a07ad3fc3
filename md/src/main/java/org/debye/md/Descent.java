package org.debye.md;

import static org.debye.md.Landscape.dot;
import static org.debye.md.Landscape.largest;

import java.util.function.Predicate;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.InputException;
import org.debye.md.Landscape.Point;
import org.debye.md.Minimum.Status;

/**
 * One minimisation. Where energies differ by no more than rounding, the gradient decides, so single precision reaches far
 * below the noise of its energies (Hager and Zhang, SIAM J. Optim. 16, 170, 2005).
 */
final class Descent {
    /** No atom moves further along an axis in one step, so that none passes through another, Å. */
    private static final double LONGEST_MOVE = 0.5;

    private static final double SHORTEST_STEP = 1e-10;
    private static final int MOST_TRIALS = 12;

    private final Minimiser settings;
    private final Landscape landscape;
    private final Predicate<Minimum> observer;
    private Point best = new Point(new double[0], Energies.ZERO, 0, new double[0]);
    private int evaluations;
    private Status status = Status.UNFINISHED;
    private boolean over;

    Descent(Minimiser settings, Landscape landscape, Predicate<Minimum> observer) {
        this.settings = settings;
        this.landscape = landscape;
        this.observer = observer;
    }

    Minimum from(Coordinates start) {
        begin(landscape.at(start.array().clone()));
        if (landscape.hasRigidBonds() && status != Status.OUT_OF_EVALUATIONS && (!over || status == Status.CONVERGED)) {
            begin(landscape.constrained(best));
        }
        double length = descend();
        Directions directions = new Directions(settings.memory);
        while (!over) {
            Point base = best;
            double[] direction = directions.next(base.gradient(), length);
            landscape.project(base.xyz(), direction);
            search(base, direction);
            if (!best.equals(base)) {
                directions.learn(base, best);
            } else if (!directions.forget() && !over) {
                stall();
            }
        }
        return report();
    }

    private void begin(Point point) {
        if (!Double.isFinite(point.energy())) {
            throw new InputException(
                    "the energy of the starting structure is not a finite number; look for atoms that lie on top of each other");
        }
        best = point;
        count();
    }

    /** Steepest descent with sander's rule for the step. Returns the step's last length. */
    private double descend() {
        double length = 1.2 * settings.firstStep;
        while (!over && evaluations < settings.descentSteps) {
            double[] gradient = best.gradient();
            double norm = Math.sqrt(dot(gradient, gradient));
            length = Math.min(length, LONGEST_MOVE * norm / Math.abs(gradient[largest(gradient)]));
            Point trial = landscape.along(best, gradient, -length / norm);
            double rise = trial.energy() - best.energy();
            boolean fell = Math.abs(rise) > best.noise() ? rise < 0 : dot(gradient, trial.gradient()) > -norm * norm;
            best = fell ? trial : best;
            length *= fell ? 1.2 : 0.5;
            count();
            if (length < SHORTEST_STEP && !over) {
                stall();
            }
        }
        return length;
    }

    /** Brackets the place where the slope has become small, by secants. */
    private void search(Point base, double[] direction) {
        double firstSlope = dot(base.gradient(), direction);
        double flatEnough = -firstSlope * (settings.memory > 0 ? 0.9 : 0.2);
        double longest = LONGEST_MOVE / Math.abs(direction[largest(direction)]);
        double low = 0;
        double lowSlope = firstSlope;
        double high = Double.POSITIVE_INFINITY;
        double highSlope = 0;
        double length = Math.min(1, longest);
        for (int trials = 0; trials < MOST_TRIALS && !over && firstSlope < 0; trials++) {
            Point trial = landscape.along(base, direction, length);
            double slope = dot(trial.gradient(), direction);
            double rise = trial.energy() - best.energy();
            boolean lower = Math.abs(rise) > base.noise() ? rise < 0 : slope < -firstSlope;
            best = lower ? trial : best;
            count();
            if (lower && (Math.abs(slope) <= flatEnough || (slope < 0 && length >= longest))) {
                return;
            }
            if (lower && slope < 0) {
                low = length;
                lowSlope = slope;
            } else {
                high = length;
                highSlope = slope;
            }
            if (Double.isInfinite(high)) {
                double ahead = slope > firstSlope ? firstSlope / (firstSlope - slope) : 4;
                length = Math.min(longest, length * Math.min(4, ahead));
            } else {
                double share = highSlope > 0 ? lowSlope / (lowSlope - highSlope) : 0.3;
                length = low + (high - low) * Math.max(0.1, Math.min(0.9, share));
            }
        }
    }

    private void count() {
        evaluations++;
        double rms = landscape.rms(best);
        status = rms < settings.gradientTolerance || rms == 0
                ? Status.CONVERGED
                : evaluations >= settings.mostEvaluations ? Status.OUT_OF_EVALUATIONS : Status.UNFINISHED;
        over = !observer.test(report()) || status != Status.UNFINISHED;
    }

    private void stall() {
        status = Status.STALLED;
        over = true;
    }

    private Minimum report() {
        int largest = largest(best.gradient());
        return new Minimum(
                Coordinates.wrap(best.xyz()),
                best.energies(),
                landscape.rms(best),
                Math.abs(best.gradient()[largest]),
                largest / 3,
                evaluations,
                status);
    }
}
