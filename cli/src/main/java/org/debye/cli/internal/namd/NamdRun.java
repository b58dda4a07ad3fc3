package org.debye.cli.internal.namd;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.Console;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.Potential;
import org.debye.core.Snapshot;
import org.debye.formats.internal.charmm.NamdBinary;
import org.debye.md.Dynamics;
import org.debye.md.Minimiser;
import org.debye.md.Minimum;
import org.debye.md.Simulation;
import org.debye.md.Step;
import org.debye.md.Thermostat;
import org.debye.md.internal.Superposition;
import org.jspecify.annotations.Nullable;

/** Carries out a configuration's commands. NAMD's velocities belong to the same moment as its positions, so the leapfrog engine runs one step ahead. */
final class NamdRun {
    /** NAMD's value, kcal/(mol K). */
    private static final double BOLTZMANN = 0.001987191;

    private final Configuration config;
    private final NamdSystem system;
    private final Potential potential;
    private final NamdFiles files;
    private final EnergyLines lines;
    private final Console console;
    private final Simulation simulation;
    private final SplittableRandom random;
    private final double timeStep;
    private final long energyInterval;
    private final boolean langevin;
    private final boolean drifts;
    private double bathTemperature;
    private double damping;
    private long step;
    private Snapshot state;

    /** The energies of {@link #state}, as long as the simulation stands one step after it. */
    private @Nullable Step present;

    NamdRun(
            Configuration config,
            NamdSystem system,
            Potential potential,
            int threads,
            long seed,
            NamdFiles files,
            EnergyLines lines,
            Console console) {
        this.config = config;
        this.system = system;
        this.potential = potential;
        this.files = files;
        this.lines = lines;
        this.console = console;
        timeStep = timeStep(config);
        energyInterval = config.find("outputEnergies")
                .map(found -> found.positive() > 0 ? found.count() : 1)
                .orElse(1L);
        langevin = config.isOn("langevin", false);
        drifts = config.isOn("COMmotion", false);
        bathTemperature = langevin ? config.need("langevinTemp").real() : 0;
        damping = langevin ? config.need("langevinDamping").real() : 0;
        step = config.count("firsttimestep", 0);

        console.out().println("Info: RANDOM NUMBER SEED " + seed);
        random = new SplittableRandom(seed);
        simulation = Dynamics.withTimeStep(timeStep)
                .withConstraints(system.constraints)
                .withSeed(random.nextLong())
                .withThreads(threads)
                .on(system.topology, potential);
        simulation.setThermostat(thermostat());
        state = system.start;
        setVelocities(state.hasVelocities() ? state.velocities() : drawn(config.real("temperature", 0)));
    }

    /** In ps. */
    static double timeStep(Configuration config) {
        return config.positive("timestep", 1) / 1000;
    }

    void run() {
        // Every command is checked before the first takes its time.
        List<Runnable> actions = config.commands.stream().map(this::action).toList();
        actions.forEach(Runnable::run);
        if (config.commands.stream().noneMatch(command -> command.key().matches("run|minimize"))) {
            long left = config.count("numsteps", step) - step;
            if (left < 0) {
                throw config.need("numsteps")
                        .error("numsteps is the number of the last step, so it cannot be below firsttimestep");
            }
            if (config.isOn("minimization", false)) {
                minimise(left);
            } else {
                integrate(left);
            }
        }
        files.write(files.output, step, state);
        files.commit(step);
    }

    private Runnable action(Statement command) {
        if (command.key().equals("output")) {
            return () -> files.write(command.path(), step, state);
        }
        if (command.key().equals("langevintemp")
                && files.colvars.filter(run -> run.course.remembers()).isPresent()) {
            console.warning("the biases keep the first langevinTemp for their estimates and their extended variables");
        }
        double value = command.key().matches("run|minimize") ? (double) command.count() : command.real();
        return switch (command.key()) {
            case "run" ->
                config.isOn("minimization", false) ? () -> minimise((long) value) : () -> integrate((long) value);
            case "minimize" -> () -> minimise((long) value);
            case "reinitvels" -> () -> setVelocities(drawn(value));
            default ->
                () -> {
                    bathTemperature = command.key().equals("langevintemp") ? value : bathTemperature;
                    damping = command.key().equals("langevindamping") ? value : damping;
                    simulation.setThermostat(thermostat());
                };
        };
    }

    private Thermostat thermostat() {
        Thermostat bath = langevin ? Thermostat.langevin(bathTemperature, damping) : Thermostat.NONE;
        return config.isOn("langevinHydrogen", true) ? bath : bath.withoutHydrogens();
    }

    private double[] drawn(double temperature) {
        return system.topology.atoms().stream()
                .flatMapToDouble(atom -> DoubleStream.generate(() -> atom.mass() == 0
                                ? 0
                                : NamdBinary.VELOCITY
                                        * Math.sqrt(BOLTZMANN * temperature / atom.mass())
                                        * random.nextGaussian())
                        .limit(3))
                .toArray();
    }

    private void setVelocities(double[] given) {
        double[] drift = drifts
                ? new double[3]
                : Superposition.centre(Coordinates.wrap(given), system.topology.perAtom(Atom::mass));
        double[] velocities = IntStream.range(0, given.length)
                .mapToDouble(k -> given[k] - drift[k % 3])
                .toArray();
        state = system.constraints.satisfiedBy(
                system.topology, new Snapshot(state.positions(), velocities, (double) step * timeStep));
        present = null;
    }

    private void integrate(long count) {
        if (present == null) {
            files.begin(step);
            simulation.start(state);
            Snapshot exact = state;
            double kinetic = IntStream.range(0, exact.velocities().length)
                    .mapToDouble(k -> system.topology.atom(k / 3).mass()
                            * Math.pow(exact.velocities()[k] / NamdBinary.VELOCITY, 2)
                            / 2)
                    .sum();
            present = new Step(0, 0, simulation.step().potential(), kinetic, 0, true);
        }
        report(present, true);
        console.count("steps", timeStep);
        for (long done = 1; done <= count; done++) {
            step++;
            Snapshot before = simulation.snapshot();
            files.begin(step);
            present = simulation.step();
            Supplier<Snapshot> now = () -> between(before, simulation.snapshot());
            report(present, step % energyInterval == 0);
            files.reach(step, now);
            console.progress(done, count);
            state = done == count ? now.get() : state;
        }
    }

    private Snapshot between(Snapshot before, Snapshot after) {
        return new Snapshot(
                before.positions(),
                IntStream.range(0, before.velocities().length)
                        .mapToDouble(k -> (before.velocities()[k] + after.velocities()[k]) / 2)
                        .toArray(),
                (double) step * timeStep);
    }

    private void report(Step energies, boolean printed) {
        int freedoms = simulation.degreesOfFreedom() - (langevin || drifts ? 0 : 3);
        double temperature = freedoms > 0 ? 2 * energies.kinetic() / (BOLTZMANN * freedoms) : 0;
        lines.count(temperature);
        if (printed) {
            lines.print(step, energies.potential(), energies.kinetic(), temperature);
        }
    }

    /** A step is one evaluation. Those that a minimisation no longer needs are counted all the same, and it ends at rest. */
    private void minimise(long count) {
        long first = step;
        long[] shown = {first - 1};
        Consumer<Minimum> show = best -> {
            state = new Snapshot(best.positions(), new double[state.velocities().length], (double) step * timeStep);
            if (step > shown[0]) {
                shown[0] = step;
                lines.print(step, best.energies(), 0, 0);
                if (step > first) {
                    files.reach(step, () -> state);
                }
            }
        };
        Minimum minimum = Minimiser.conjugateGradients(0)
                .withMostEvaluations((int) Math.min(count + 1, Integer.MAX_VALUE))
                .withConstraints(system.constraints)
                .minimise(system.topology, potential, state.positions(), best -> {
                    step = Math.min(first + count, first + best.evaluations() - 1);
                    show.accept(best);
                    return true;
                });
        show.accept(minimum);
        while (step < first + count) {
            step++;
            show.accept(minimum);
        }
        present = null;
    }
}
