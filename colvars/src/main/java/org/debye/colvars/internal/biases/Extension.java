package org.debye.colvars.internal.biases;

import org.debye.colvars.internal.components.Space;
import org.debye.colvars.internal.config.Archive;
import org.debye.colvars.internal.config.Block;
import org.debye.colvars.internal.config.Entry;
import org.debye.core.internal.text.Numbers;

/** A fictitious particle on a spring from a variable, with Langevin dynamics of its own. Times are in fs. */
final class Extension {
    final double[] position = new double[1];
    final double stiffness;

    private final String name;
    private final Space space;
    private final Bath bath;
    private final double mass;
    private final double kept;
    private final double noise;

    /** Half a step behind the position. */
    private double velocity;

    private double force;
    private double stretch;

    Extension(Block block, String name, Space space, Bath bath) {
        this.name = name;
        this.space = space;
        this.bath = bath;
        double thermal = Bath.BOLTZMANN
                * block.find("extendedTemp")
                        .map(Entry::positive)
                        .orElseGet(() -> bath.temperatureFor(block, "extendedLagrangian without extendedTemp"));
        stiffness = thermal / Math.pow(block.need("extendedFluctuation").positive(), 2);
        double period = block.positive("extendedTimeConstant", 200);
        if (period <= Math.PI * bath.timeStep()) {
            throw block.error("extendedTimeConstant is in fs, and " + Numbers.plain(period)
                    + " is too short for steps of " + Numbers.plain(bath.timeStep()) + " fs");
        }
        mass = stiffness * Math.pow(period / (2 * Math.PI), 2);
        kept = Math.exp(
                -block.find("extendedLangevinDamping").map(Entry::notNegative).orElse(1.0) / 1000 * bath.timeStep());
        noise = Math.sqrt((1 - kept * kept) * thermal / mass);
    }

    /** Takes the variable's value and the biases' force, and returns that of the spring on this particle. */
    double couple(double value, double bias) {
        stretch = space.difference(value, position[0]);
        force = springForce() + bias;
        return springForce();
    }

    double springForce() {
        return stiffness * stretch;
    }

    void advance(long step) {
        double kicked = velocity + bath.timeStep() * force / mass;
        velocity = kept * kicked + noise * bath.noise(name, step).nextGaussian();
        position[0] += bath.timeStep() * (kicked + velocity) / 2;
        space.settle(position);
    }

    double velocity() {
        return velocity;
    }

    double potential() {
        return stiffness * stretch * stretch / 2;
    }

    /** At the moment of the position. */
    double kinetic() {
        return mass * Math.pow(velocity + bath.timeStep() * force / mass / 2, 2) / 2;
    }

    void exchange(Archive archive) {
        archive.array("extended", position);
        velocity = archive.number("extendedVelocity", velocity);
        force = archive.number("extendedForce", force);
    }
}
