package org.debye.colvars;

import java.nio.file.Path;
import org.debye.colvars.internal.Course;
import org.debye.colvars.internal.Recording;
import org.debye.colvars.internal.atoms.Sources;
import org.debye.colvars.internal.biases.Bath;
import org.debye.colvars.internal.biases.Variable;
import org.debye.core.Coordinates;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.Topology;
import org.debye.core.internal.text.Checks;
import org.debye.md.Constraints;

/** The variables and biases of a configuration in the language of the Colvars module. It has a past, and belongs to one thread. */
public final class Colvars {
    private final Course course;

    private Colvars(Course course) {
        this.course = course;
    }

    /**
     * The files that it names are looked for beside it.
     *
     * @param temperature that of the thermostat, K, or 0
     * @param timeStep ps
     * @param seed for the noise on extended coordinates
     */
    public static Colvars read(Path file, Topology topology, double temperature, double timeStep, long seed) {
        Bath bath = new Bath(
                Checks.notNegative("the temperature", temperature),
                1000 * Checks.positive("the time step", timeStep),
                seed);
        return new Colvars(
                Course.read(file, new Sources(topology, Precision.fastest(), file.resolveSibling("")), bath));
    }

    /** The value of a variable, in Å and degrees; a scalar has one element. */
    public double[] value(String name, Coordinates positions) {
        Variable variable =
                course.config.variable(name).orElseThrow(() -> new InputException(course.config.noVariable(name)));
        variable.function.measure(positions.array(), null);
        return variable.function.value.clone();
    }

    /** The sum of a potential and the biases, whose energy is {@link Term#RESTRAINT}. The constraints are those of the dynamics. */
    public Potential addedTo(Potential potential, Constraints constraints) {
        return course.addedTo(potential, constraints);
    }

    /** Call it before each step of dynamics, from 0. Biases move and learn only when this changes. */
    public void setStepsDone(long done) {
        course.setStepsDone(done);
    }

    /** Writes the biases' grids and the state, under names that start with {@code prefix}. The state's ends in .colvars.state. */
    public void save(Path prefix, long stepsDone) {
        try (Recording files = new Recording(course, prefix, prefix, 0, true)) {
            files.write();
        }
        course.save(Path.of(prefix + ".colvars.state"), stepsDone);
    }

    /** Goes on from a saved state. {@link #setStepsDone} counts from 0 again. */
    public void restore(Path state, Listener listener) {
        course.restore(state, listener);
    }
}
