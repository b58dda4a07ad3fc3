package org.debye.md;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.core.Snapshot;
import org.debye.core.Topology;
import org.debye.core.internal.Internal;
import org.debye.core.internal.geometry.NeighbourGrid;
import org.debye.core.internal.sites.VirtualSites;
import org.debye.core.internal.terms.TermTable;
import org.debye.core.internal.text.Checks;
import org.debye.core.internal.threads.Team;
import org.debye.md.internal.RigidMotion;
import org.jspecify.annotations.Nullable;

/**
 * A system in motion, for one thread to drive. Call {@code start} or {@link #resume}, and then {@link #step} as often as
 * wanted. The state is the positions and the velocities half a step before them.
 */
public final class Simulation {
    private final Dynamics settings;
    private final Topology topology;
    private final VirtualSites sites;
    private final Potential fast;
    private final @Nullable Potential slow;
    private final int slowInterval;
    private final Team team;
    private final double[] masses;
    private final Piece[] pieces;
    private final int[] failures;
    /** Before the translation and rotation of the whole are taken off. */
    private final int freedoms;

    private final Coordinates positions;
    private final double[] velocities;
    private final Forces forces;
    private final Forces slowForces;
    private Thermostat thermostat;
    private double[] home = new double[0];
    private double startTime;
    private long steps;
    private long clippedSteps;

    Simulation(Dynamics settings, Topology topology, Potential fast, @Nullable Potential slow, int slowInterval) {
        this.settings = settings;
        this.topology = topology;
        sites = new VirtualSites(topology);
        this.fast = sites.around(fast);
        this.slow = slow == null ? null : sites.around(slow);
        this.slowInterval = slowInterval;
        team = new Team(settings.threads);
        thermostat = settings.thermostat;
        masses = Masses.of(topology, settings.hydrogenMass);
        double[] mobilities = settings.constraints.mobilities(masses);
        TermTable rigid = settings.constraints.rigidBonds(topology, mobilities);
        pieces = Piece.cut(settings, masses, mobilities, rigid);
        failures = new int[pieces.length];
        freedoms = 3
                        * (int) Arrays.stream(mobilities)
                                .filter(mobility -> mobility > 0)
                                .count()
                - rigid.size();
        positions = Coordinates.wrap(new double[3 * masses.length]);
        velocities = new double[3 * masses.length];
        forces = new Forces(masses.length);
        slowForces = new Forces(masses.length);
    }

    /** Starts from a snapshot's positions and time, with velocities drawn at a temperature in K. Returns step 0. */
    public Step start(Snapshot snapshot, double temperature) {
        take(snapshot);
        for (Piece piece : pieces) {
            piece.draw(velocities, Checks.notNegative("the first temperature", temperature));
        }
        return stepBack();
    }

    /** Starts with velocities that belong to the same moment as the positions. Returns step 0. */
    public Step start(Snapshot snapshot) {
        takeWithVelocities(snapshot);
        return stepBack();
    }

    /** Goes on from a {@link #snapshot}. Steps are counted from 1 again. */
    public void resume(Snapshot snapshot) {
        takeWithVelocities(snapshot);
        kickSlowly(velocities, -owedSlowSteps());
    }

    private void takeWithVelocities(Snapshot snapshot) {
        if (!snapshot.hasVelocities()) {
            throw new IllegalArgumentException("the snapshot has no velocities");
        }
        take(snapshot);
        System.arraycopy(snapshot.velocities(), 0, velocities, 0, velocities.length);
        kick(velocities, new Forces(masses.length), 0);
    }

    private void take(Snapshot snapshot) {
        if (snapshot.positions().atomCount() != masses.length) {
            throw new IllegalArgumentException(
                    "the snapshot has " + snapshot.positions().atomCount() + " atoms, not " + masses.length);
        }
        System.arraycopy(snapshot.positions().array(), 0, positions.array(), 0, velocities.length);
        home = RigidMotion.mean(positions.array(), masses);
        startTime = snapshot.time();
        steps = 0;
        SplittableRandom source = new SplittableRandom(
                new SplittableRandom(settings.seed).nextLong() ^ Double.doubleToLongBits(startTime));
        for (Piece piece : pieces) {
            piece.seed(source);
        }
    }

    private Step stepBack() {
        Energies energies = evaluate(1);
        double kinetic = Arrays.stream(pieces)
                .mapToDouble(piece -> piece.kinetic(velocities))
                .sum();
        kick(velocities, forces, -0.5);
        kickSlowly(velocities, -owedSlowSteps());
        return new Step(0, startTime, energies, kinetic, temperature(kinetic), true);
    }

    /** Throws {@link BlowUpException}, after which the simulation must be started again. */
    public Step step() {
        if (home.length == 0) {
            throw new IllegalStateException("the simulation has not been started");
        }
        steps++;
        boolean complete = steps % slowInterval == 0;
        Energies energies = evaluate(complete ? slowInterval : 0);
        if (thermostat.redrawInterval > 0 && steps % thermostat.redrawInterval == 0) {
            for (Piece piece : pieces) {
                piece.draw(velocities, thermostat.temperature * degreesOfFreedom() / Math.max(1, freedoms));
            }
            kick(velocities, forces, -0.5);
        }
        team.run(
                pieces.length,
                (k, worker) ->
                        failures[k] = pieces[k].advance(positions.array(), velocities, forces.array(), thermostat));
        double kinetic = finishStep();
        if (settings.centringInterval > 0 && steps % settings.centringInterval == 0) {
            centre();
        }
        sites.place(positions);
        return new Step(steps, time(), energies, kinetic, temperature(kinetic), complete);
    }

    private Energies evaluate(int slowWeight) {
        forces.clear();
        Energies energies = fast.energyAndForces(positions, forces);
        if (slow != null && slowWeight > 0) {
            slowForces.clear();
            energies = energies.plus(slow.energyAndForces(positions, slowForces));
            for (int k = 0; k < velocities.length; k++) {
                forces.array()[k] += slowWeight * slowForces.array()[k];
            }
        }
        if (!Double.isFinite(energies.total())) {
            throw blowUp(hardestPushed(), "has a force or an energy that is not a number");
        }
        return energies;
    }

    /** Returns the kinetic energy. */
    private double finishStep() {
        double before = 0;
        double between = 0;
        double after = 0;
        boolean clipped = false;
        for (int k = 0; k < pieces.length; k++) {
            if (failures[k] != Shake.CONVERGED) {
                Arrays.stream(pieces).forEach(piece -> piece.undo(positions.array()));
                throw pieces[k].stuck
                        ? blowUp(failures[k], "moved too far for its rigid bond to be restored")
                        : blowUp(hardestPushed(), "would move by more than 2 Å");
            }
            before += pieces[k].kineticBefore;
            between += pieces[k].kineticBetween;
            after += pieces[k].kineticAfter;
            clipped |= pieces[k].clipped;
        }
        clippedSteps += clipped ? 1 : 0;
        if (thermostat.couplingTime > 0 && before + after > 0) {
            double wanted = degreesOfFreedom() * Piece.BOLTZMANN * thermostat.temperature / 2;
            double scale = Math.sqrt(Math.max(
                    0, 1 + 2 * settings.timeStep / thermostat.couplingTime * (wanted - between) / (before + after)));
            for (int k = 0; k < velocities.length; k++) {
                velocities[k] *= scale;
            }
        }
        return thermostat.friction > 0 ? after : between;
    }

    private void centre() {
        if (thermostat.friction > 0) {
            RigidMotion.shift(positions.array(), masses, home);
        } else {
            RigidMotion.stop(positions.array(), velocities, masses, settings.timeStep / 2);
        }
    }

    /** An atom that lies on another spoils the forces on all, so it is looked for first. */
    private int hardestPushed() {
        int[] coinciding = new NeighbourGrid(
                        positions.array(), IntStream.range(0, masses.length).toArray(), 1e-2)
                .pairs();
        if (coinciding.length > 0) {
            return coinciding[0];
        }
        int hardest = 0;
        for (int k = 0; k < velocities.length; k++) {
            hardest = Double.compare(acceleration(k), acceleration(hardest)) > 0 ? k : hardest;
        }
        return hardest / 3;
    }

    private double acceleration(int component) {
        return masses[component / 3] == 0
                ? 0
                : Math.abs(forces.array()[component] / masses[component / 3] * Piece.ACCELERATION)
                        + Math.abs(velocities[component]) / settings.timeStep;
    }

    private BlowUpException blowUp(int atom, String trouble) {
        return Diagnosis.of(settings, slowInterval, topology, positions, steps, atom, trouble);
    }

    private void kick(double[] target, Forces applied, double stepCount) {
        for (Piece piece : pieces) {
            piece.kick(target, applied.array(), stepCount);
        }
    }

    /** An impulse stands for the steps on both sides of it, so between impulses the velocities are ahead or behind. */
    private double owedSlowSteps() {
        return (double) (steps % slowInterval) - (slowInterval - 1) / 2.0;
    }

    private void kickSlowly(double[] target, double stepCount) {
        if (slow != null) {
            slowForces.clear();
            if (!Double.isFinite(slow.energyAndForces(positions, slowForces).total())) {
                throw blowUp(hardestPushed(), "has a force or an energy that is not a number");
            }
            kick(target, slowForces, stepCount);
        }
    }

    private double temperature(double kinetic) {
        return degreesOfFreedom() > 0 ? 2 * kinetic / (Piece.BOLTZMANN * degreesOfFreedom()) : 0;
    }

    /** Takes effect with the next step. */
    public void setThermostat(Thermostat next) {
        thermostat = next;
    }

    public int degreesOfFreedom() {
        boolean centred = settings.centringInterval > 0 && thermostat.friction == 0;
        return freedoms - (!centred ? 0 : masses.length == 1 ? 3 : masses.length == 2 ? 5 : 6);
    }

    /** The positions themselves, which each step changes. */
    public Coordinates positions() {
        return positions;
    }

    /** The forces that the last step applied, at the positions before it. */
    public Forces forces() {
        return forces;
    }

    /** A copy of the state. With multiple time steps, the velocities are those that single steps would have left. */
    public Snapshot snapshot() {
        double[] settled = velocities.clone();
        kickSlowly(settled, owedSlowSteps());
        return new Snapshot(positions.copy(), settled, time());
    }

    /** In ps. */
    public double time() {
        return startTime + (double) steps * settings.timeStep;
    }

    /** In how many steps the velocity limit has acted. */
    @Internal
    public long clippedSteps() {
        return clippedSteps;
    }
}
