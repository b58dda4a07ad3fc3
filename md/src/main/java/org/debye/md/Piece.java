package org.debye.md;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.debye.core.Units;
import org.debye.core.internal.terms.TermTable;

/** The leapfrog step of a run of atoms that no rigid bond leaves. Each has its own noise, so pieces move in parallel. */
final class Piece {
    /** Turns kcal/(mol Å amu) into Å/ps², with Amber's rounding. */
    static final double ACCELERATION = Units.AMBER_VELOCITY * Units.AMBER_VELOCITY;
    /** Amber's value, kcal/(mol K). */
    static final double BOLTZMANN = 8.31441e-3 / Units.KILOJOULES_PER_KILOCALORIE;
    /** No sane step moves an atom this far along an axis, Å. */
    private static final double LONGEST_MOVE = 2;

    private static final int ATOMS = 200;

    // What the last step found. Kinetic energies are in kcal/mol: half a step before, at, and half a step after the
    // force.
    double kineticBefore;
    double kineticBetween;
    double kineticAfter;
    boolean clipped;
    boolean stuck;

    private final Dynamics settings;
    private final int from;
    private final int to;
    private final Shake shake;
    // By component, from this piece's first.
    private final double[] halfMass;
    private final double[] gain;
    private final double[] thermalSpeed;
    private final double[] earlierPosition;
    private final double[] earlierVelocity;
    private SplittableRandom random = new SplittableRandom(0);

    private Piece(
            Dynamics settings, int firstAtom, int endAtom, double[] masses, double[] mobilities, TermTable rigid) {
        this.settings = settings;
        from = 3 * firstAtom;
        to = 3 * endAtom;
        shake = new Shake(rigid, mobilities, settings.constraints.tolerance);
        halfMass = new double[to - from];
        gain = new double[to - from];
        thermalSpeed = new double[to - from];
        earlierPosition = new double[to - from];
        earlierVelocity = new double[to - from];
        for (int k = 0; k < gain.length; k++) {
            halfMass[k] = masses[firstAtom + k / 3] / (2 * ACCELERATION);
            gain[k] = settings.timeStep * ACCELERATION * mobilities[firstAtom + k / 3];
            thermalSpeed[k] = Math.sqrt(BOLTZMANN * ACCELERATION * mobilities[firstAtom + k / 3]);
        }
    }

    static Piece[] cut(Dynamics settings, double[] masses, double[] mobilities, TermTable rigid) {
        int[] furthest = IntStream.range(0, masses.length).toArray();
        for (int bond = 0; bond < rigid.size(); bond++) {
            int lower = Math.min(rigid.atom(bond, 0), rigid.atom(bond, 1));
            furthest[lower] = Math.max(furthest[lower], Math.max(rigid.atom(bond, 0), rigid.atom(bond, 1)));
        }
        int size = Math.max(ATOMS, masses.length / 64);
        List<Piece> pieces = new ArrayList<>();
        for (int atom = 0, start = 0, reach = 0; atom < masses.length; atom++) {
            reach = Math.max(reach, furthest[atom]);
            if (atom + 1 == masses.length || (reach == atom && atom + 1 - start >= size)) {
                int first = start;
                int end = atom + 1;
                pieces.add(new Piece(
                        settings,
                        first,
                        end,
                        masses,
                        mobilities,
                        rigid.filter(bond -> rigid.atom(bond, 0) >= first && rigid.atom(bond, 0) < end)));
                start = end;
            }
        }
        return pieces.toArray(Piece[]::new);
    }

    void seed(SplittableRandom source) {
        random = source.split();
    }

    void draw(double[] v, double temperature) {
        double scale = Math.sqrt(temperature);
        for (int k = from; k < to; k++) {
            v[k] = scale * thermalSpeed[k - from] * random.nextGaussian();
        }
    }

    /** Applies forces for some number of steps, which may be a fraction or negative. Frozen atoms are left at rest. */
    void kick(double[] v, double[] forces, double steps) {
        for (int k = from; k < to; k++) {
            v[k] = gain[k - from] == 0 ? 0 : v[k] + steps * gain[k - from] * forces[k];
        }
    }

    double kinetic(double[] v) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += gain[k - from] == 0 ? 0 : halfMass[k - from] * v[k] * v[k];
        }
        return sum;
    }

    /** Takes one step. Returns an atom that could not take it, or {@link Shake#CONVERGED}. */
    int advance(double[] x, double[] v, double[] forces, Thermostat bath) {
        stuck = false;
        System.arraycopy(x, from, earlierPosition, 0, to - from);
        System.arraycopy(v, from, earlierVelocity, 0, to - from);
        int runaway = accelerate(v, forces);
        if (runaway != Shake.CONVERGED) {
            return runaway;
        }
        shake.orient(x);
        if (bath.friction > 0) {
            shake.project(v, settings.constraints.tolerance / settings.timeStep);
            driftThroughBath(x, v, bath);
        } else {
            drift(x, v);
        }
        int unrestored = shake.restore(x);
        stuck = unrestored != Shake.CONVERGED;
        finish(x, v);
        return unrestored;
    }

    private int accelerate(double[] v, double[] forces) {
        double fastest = LONGEST_MOVE / settings.timeStep;
        double usual = Math.min(fastest, settings.velocityLimit);
        clipped = false;
        for (int k = from; k < to; k++) {
            v[k] += gain[k - from] * forces[k];
            if (!(Math.abs(v[k]) <= usual)) {
                if (!(Math.abs(v[k]) <= fastest)) {
                    return k / 3;
                }
                v[k] = Math.copySign(usual, v[k]);
                clipped = true;
            }
        }
        return Shake.CONVERGED;
    }

    // Both drifts leave in v what the new velocity has beyond the mean one of the step, which the constraints still
    // change.

    private void drift(double[] x, double[] v) {
        for (int k = from; k < to; k++) {
            x[k] += settings.timeStep * v[k];
            v[k] = 0;
        }
    }

    private void driftThroughBath(double[] x, double[] v, Thermostat bath) {
        double lightest = bath.leastMass / (2 * ACCELERATION);
        double kept = Math.exp(-bath.friction * settings.timeStep);
        double noise = Math.sqrt((1 - kept * kept) * bath.temperature);
        for (int k = from; k < to; k++) {
            double next = halfMass[k - from] < lightest
                    ? v[k]
                    : kept * v[k] + noise * thermalSpeed[k - from] * random.nextGaussian();
            x[k] += settings.timeStep * (v[k] + next) / 2;
            v[k] = (next - v[k]) / 2;
        }
    }

    private void finish(double[] x, double[] v) {
        double perStep = 1 / settings.timeStep;
        double before = 0;
        double mixed = 0;
        double after = 0;
        for (int k = 0; k < to - from; k++) {
            double next = v[from + k] + (x[from + k] - earlierPosition[k]) * perStep;
            v[from + k] = next;
            before += halfMass[k] * earlierVelocity[k] * earlierVelocity[k];
            mixed += halfMass[k] * earlierVelocity[k] * next;
            after += halfMass[k] * next * next;
        }
        kineticBefore = before;
        kineticBetween = (before + 2 * mixed + after) / 4;
        kineticAfter = after;
    }

    /** Takes back the move of a step that failed. */
    void undo(double[] x) {
        System.arraycopy(earlierPosition, 0, x, from, to - from);
    }
}
