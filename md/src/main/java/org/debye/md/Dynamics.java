package org.debye.md;

import java.util.function.Consumer;
import org.debye.core.Potential;
import org.debye.core.Topology;
import org.debye.core.internal.text.Checks;

/**
 * The settings of leapfrog dynamics. Immutable.
 *
 * <p>The defaults are constant energy, no constraints, the topology's masses, no limit on velocities, no removal of the
 * centre of mass's motion, a seed of 0 and one thread.
 */
public final class Dynamics {
    final double timeStep;
    Thermostat thermostat = Thermostat.NONE;
    Constraints constraints = Constraints.NONE;
    double hydrogenMass;
    double velocityLimit = Double.POSITIVE_INFINITY;
    int centringInterval;
    long seed;
    int threads = 1;

    private Dynamics(double timeStep) {
        this.timeStep = timeStep;
    }

    /** In ps. */
    public static Dynamics withTimeStep(double timeStep) {
        return new Dynamics(Checks.positive("the time step", timeStep));
    }

    public Dynamics withThermostat(Thermostat chosen) {
        return with(next -> next.thermostat = chosen);
    }

    /** Give the force field the same rigid bonds. */
    public Dynamics withConstraints(Constraints chosen) {
        return with(next -> next.constraints = chosen);
    }

    /** Gives hydrogens this mass in amu, at the cost of the atoms they are bonded to. 3.024 allows steps of 4 fs. */
    public Dynamics withHydrogenMass(double mass) {
        return with(next -> next.hydrogenMass = Checks.positive("the hydrogens' mass", mass));
    }

    /** Clips each component of a velocity to this, Å/ps. */
    public Dynamics withVelocityLimit(double limit) {
        return with(next -> next.velocityLimit = Checks.reach("the velocity limit", limit));
    }

    /**
     * Stops the translation and rotation of the whole every so many steps; with friction, moves it back to where it began
     * instead. 0 never does, which is right for frozen atoms and positional restraints.
     */
    public Dynamics withCentring(int interval) {
        return with(next -> next.centringInterval = (int) Checks.notNegative("the centring interval", interval));
    }

    /** The starting time is mixed in, so that a run continued with the same seed does not repeat its noise. */
    public Dynamics withSeed(long chosen) {
        return with(next -> next.seed = chosen);
    }

    /** The threads that share the integration. Potentials have their own setting. */
    public Dynamics withThreads(int count) {
        return with(next -> next.threads = (int) Checks.positive("the number of threads", count));
    }

    private Dynamics with(Consumer<Dynamics> change) {
        Dynamics next = new Dynamics(timeStep);
        next.thermostat = thermostat;
        next.constraints = constraints;
        next.hydrogenMass = hydrogenMass;
        next.velocityLimit = velocityLimit;
        next.centringInterval = centringInterval;
        next.seed = seed;
        next.threads = threads;
        change.accept(next);
        return next;
    }

    /** A simulation that has yet to be started. */
    public Simulation on(Topology topology, Potential potential) {
        return new Simulation(this, topology, potential, null, 1);
    }

    /**
     * Multiple time steps: {@code slow} acts only at every {@code interval}-th step, that many times as strongly (r-RESPA;
     * Tuckerman, Berne and Martyna, J. Chem. Phys. 97, 1990, 1992).
     */
    public Simulation on(Topology topology, Potential fast, Potential slow, int interval) {
        return Checks.positive("the interval of the slow forces", interval) == 1
                ? on(topology, fast.plus(slow))
                : new Simulation(this, topology, fast, slow, interval);
    }
}
