package org.debye.colvars.ams;

import java.util.Arrays;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.debye.core.Coordinates;
import org.debye.core.Snapshot;
import org.debye.core.internal.text.Checks;
import org.debye.md.Simulation;

/** Dynamics with a stochastic thermostat, looked at every so many steps. A state is the positions and then the velocities. */
public final class MolecularProcess implements StochasticProcess {
    private final LongFunction<Simulation> simulations;
    private final ToDoubleFunction<Coordinates> variable;
    private final int stepsPerLook;

    /** Both functions are called on several threads. {@code simulations} makes a new one, with a new potential, from a seed. */
    public MolecularProcess(
            LongFunction<Simulation> simulations, ToDoubleFunction<Coordinates> variable, int stepsPerLook) {
        this.simulations = simulations;
        this.variable = variable;
        this.stepsPerLook = (int) Checks.positive("the steps between looks", stepsPerLook);
    }

    /** A state with velocities drawn at a temperature in K. */
    public double[] start(Coordinates positions, double temperature, long seed) {
        Simulation simulation = simulations.apply(seed);
        simulation.start(Snapshot.of(positions), temperature);
        return stateOf(simulation);
    }

    public static Coordinates positions(double[] state) {
        return Coordinates.wrap(Arrays.copyOf(state, state.length / 2));
    }

    private static double[] stateOf(Simulation simulation) {
        Snapshot now = simulation.snapshot();
        return DoubleStream.concat(Arrays.stream(now.positions().array()), Arrays.stream(now.velocities()))
                .toArray();
    }

    @Override
    public Walker from(double[] state, long seed) {
        Simulation simulation = simulations.apply(seed);
        simulation.resume(new Snapshot(positions(state), Arrays.copyOfRange(state, state.length / 2, state.length), 0));
        return new Walker() {
            @Override
            public double level() {
                return variable.applyAsDouble(simulation.positions());
            }

            @Override
            public void advance() {
                for (int step = 0; step < stepsPerLook; step++) {
                    simulation.step();
                }
            }

            @Override
            public double[] state() {
                return stateOf(simulation);
            }
        };
    }
}
