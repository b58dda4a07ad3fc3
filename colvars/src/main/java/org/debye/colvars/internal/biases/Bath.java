package org.debye.colvars.internal.biases;

import java.util.SplittableRandom;
import org.debye.colvars.internal.config.Block;

/** The dynamics around the variables: its temperature in K, or 0 without a thermostat; its step in fs; and a seed for noise. */
public record Bath(double temperature, double timeStep, long seed) {
    /** Colvars' value, kcal/(mol K). */
    static final double BOLTZMANN = 0.001987191;

    /** K. {@code user} is the keyword that needs it. */
    double temperatureFor(Block block, String user) {
        if (temperature == 0) {
            throw block.error(user + " needs a temperature, so the dynamics needs a thermostat");
        }
        return temperature;
    }

    /** Noise that depends on the step alone, so that a continued run has that of an unbroken one. */
    SplittableRandom noise(String user, long step) {
        return new SplittableRandom(new SplittableRandom(seed ^ user.hashCode()).nextLong() + step);
    }
}
