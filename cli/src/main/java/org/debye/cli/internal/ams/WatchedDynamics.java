package org.debye.cli.internal.ams;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.debye.cli.internal.colvars.Engine;
import org.debye.colvars.ams.MolecularProcess;
import org.debye.colvars.internal.Course;
import org.debye.colvars.internal.atoms.Sources;
import org.debye.colvars.internal.biases.Bath;
import org.debye.colvars.internal.biases.Variable;
import org.debye.colvars.internal.components.Component;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.formats.internal.io.FileErrors;
import org.debye.md.Constraints;
import org.debye.md.Dynamics;
import org.debye.md.Simulation;

/** An engine with the variable and the fixed biases of a Colvars file. */
final class WatchedDynamics {
    final String name;
    final MolecularProcess process;

    private final Engine engine;
    private final ThreadLocal<Course> courses;
    private final String settings;

    @SuppressWarnings("ThreadLocalUsage") // Each run has its own configuration, and its threads end with it.
    WatchedDynamics(
            Engine engine, Path file, Optional<String> wanted, Precision precision, int look, Listener listener) {
        this.engine = engine;
        courses = ThreadLocal.withInitial(() -> Course.read(
                        file,
                        new Sources(engine.topology(), precision, Path.of("")),
                        new Bath(engine.temperature(), 1000 * engine.timeStep(), 0))
                .fixedBiases("splitting"));
        List<Variable> all = courses.get().config.variables;
        if (wanted.isEmpty() && all.size() > 1) {
            throw new InputException(file + " has " + all.size() + " variables; choose one with --variable");
        }
        name = wanted.orElse(all.get(0).name);
        Variable chosen = courses.get()
                .config
                .variable(name)
                .orElseThrow(() ->
                        new InputException(file + ": " + courses.get().config.noVariable(name)));
        if (!chosen.space.isScalar()) {
            throw new InputException("splitting needs a scalar, and " + name + " is not one");
        }
        if (chosen.space.period() > 0) {
            listener.warning(
                    name
                            + " is periodic, so a path that wraps round counts as a jump between A and B; wrapAround can move the seam to where no path goes");
        }
        int index = all.indexOf(chosen);
        process = new MolecularProcess(
                this::simulation,
                positions -> {
                    Component function = courses.get().config.variables.get(index).function;
                    function.measure(positions.array(), null);
                    return function.value[0];
                },
                look);
        settings = List.of(name, look, precision, engine.temperature(), engine.timeStep(), engine.settings())
                .toString();
    }

    private Simulation simulation(long seed) {
        Dynamics dynamics = engine.dynamics().withSeed(seed);
        Potential fast = courses.get().config.biases.isEmpty()
                ? engine.fast().get()
                : courses.get().addedTo(engine.fast().get(), Constraints.NONE);
        return engine.slow()
                .map(slow -> dynamics.on(engine.topology(), fast, slow.get(), engine.slowInterval()))
                .orElseGet(() -> dynamics.on(engine.topology(), fast));
    }

    List<Path> inputs() {
        return Stream.of(
                        engine.inputs(),
                        List.of(courses.get().config.path),
                        courses.get().config.sources.files())
                .flatMap(List::stream)
                .toList();
    }

    /** Changes when the process does. */
    String identity() {
        CRC32 sum = new CRC32();
        for (Path path : inputs()) {
            try (InputStream in = new CheckedInputStream(Files.newInputStream(path), sum)) {
                in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                throw FileErrors.reading(path, e);
            }
        }
        return settings + sum.getValue();
    }
}
