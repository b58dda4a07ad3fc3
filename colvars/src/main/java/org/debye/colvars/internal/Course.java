package org.debye.colvars.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.debye.colvars.internal.atoms.Sources;
import org.debye.colvars.internal.biases.Bath;
import org.debye.colvars.internal.biases.Bias;
import org.debye.colvars.internal.biases.TimeCorrelation;
import org.debye.colvars.internal.biases.TotalForce;
import org.debye.colvars.internal.biases.Variable;
import org.debye.colvars.internal.components.Space;
import org.debye.colvars.internal.config.Archive;
import org.debye.core.Cell;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Frame;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Potential;
import org.debye.core.Term;
import org.debye.core.internal.periodic.Lattice;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.md.Constraints;
import org.jspecify.annotations.Nullable;

/** Takes a configuration through the steps of a run. However often a step is evaluated, it counts once. */
public final class Course {
    private static final long NONE = -1;

    public final Configuration config;
    private final Map<Variable, TotalForce> reported = new LinkedHashMap<>();
    private LongConsumer observer = step -> {};
    private long first;
    private long present = NONE;
    private long counted = NONE;

    private Course(Configuration config) {
        this.config = config;
    }

    public static Course read(Path file, Sources sources, Bath bath) {
        return new Course(new Configuration(file, sources, bath));
    }

    /** It hears of each step that counts. */
    public void setObserver(LongConsumer chosen) {
        observer = chosen;
    }

    /** The number of the run's first step. */
    public void setFirstStep(long step) {
        first = step;
    }

    public void setStepsDone(long done) {
        present = first + done;
    }

    public boolean needsAtomicForces() {
        return config.variables.stream().anyMatch(Variable::needsAtomicForces)
                || config.biases.stream().anyMatch(Bias::needsAtomicForces);
    }

    /** Whether its energy depends on more than the positions. */
    public boolean remembers() {
        return config.variables.stream().anyMatch(Variable::isExtended)
                || config.biases.stream().anyMatch(Bias::remembers);
    }

    /** Refuses what has a past, for a {@code user} that needs one energy for each structure. */
    public Course fixedBiases(String user) {
        if (remembers()) {
            throw new InputException(
                    config.path + " has an extended variable or a bias that moves, learns or counts, but " + user
                            + " takes only fixed harmonic and harmonicWalls");
        }
        config.variables.forEach(Variable::dropTotalForce);
        return this;
    }

    /** {@code potential} must be all else that pushes the atoms. */
    public Potential addedTo(Potential potential, Constraints constraints) {
        if (needsAtomicForces()) {
            int[] clusters = constraints.clusters(config.sources.topology);
            Function<List<Variable>, TotalForce> projections =
                    variables -> new TotalForce(variables, config.sources.topology, clusters, config.bath);
            config.biases.forEach(bias -> bias.connect(projections));
            config.variables.stream()
                    .filter(Variable::needsAtomicForces)
                    .forEach(variable -> reported.put(variable, projections.apply(List.of(variable))));
        }
        return potential.plus(new Potential() {
            @Override
            public Energies energy(Coordinates positions) {
                return Energies.of(Term.RESTRAINT, evaluate(positions.array(), null, null, false));
            }

            @Override
            public Energies energyAndForces(Coordinates positions, Forces forces) {
                return Energies.of(
                        Term.RESTRAINT,
                        evaluate(positions.array(), null, forces.array(), present != NONE && present != counted));
            }
        });
    }

    /** The present step, without forces. */
    public void observe(Frame frame) {
        Cell cell = frame.cell();
        evaluate(frame.positions().array(), cell == null || !cell.hasVolume() ? null : new Lattice(cell), null, true);
    }

    private double evaluate(double[] xyz, @Nullable Lattice cell, double @Nullable [] forces, boolean counts) {
        for (Variable variable : config.variables) {
            variable.measure(xyz, cell);
            if (!Double.isFinite(Space.dot(variable.function.value, variable.function.value))) {
                // A minimiser may try a structure that it will not keep.
                if (!counts) {
                    return Double.NaN;
                }
                throw new InputException(
                        config.path + ": the variable " + variable.name + " is not a finite number at step " + present);
            }
            if (counts) {
                variable.advance(present);
            }
        }
        double energy = 0;
        for (Bias bias : config.biases) {
            if (counts) {
                bias.reach(present);
            }
            energy += bias.apply();
        }
        for (Variable variable : config.variables) {
            energy += variable.settle(forces);
        }
        if (counts) {
            counted = present;
            if (forces != null) {
                reported.forEach((variable, projection) ->
                        variable.setTotalForce(projection.of(xyz, forces, present)[0]));
            }
            for (Bias bias : config.biases) {
                bias.observe(xyz, forces, present);
            }
            config.correlations.forEach(TimeCorrelation::observe);
            observer.accept(present);
        }
        return energy;
    }

    /** Whether no variable changes when the whole is shifted and turned. */
    public boolean ignoresRigidMotion(Coordinates positions) {
        double[] xyz = positions.array();
        double[] moved = IntStream.range(0, xyz.length)
                .mapToDouble(k -> xyz[k - k % 3 + (k + 1) % 3] + 1 + k % 3 * 0.3)
                .toArray();
        return config.variables.stream().allMatch(variable -> {
            variable.measure(moved, null);
            double[] there = variable.function.value.clone();
            variable.measure(xyz, null);
            return variable.space.distanceSquared(there, variable.function.value)
                    < 1e-9 * (1 + Space.dot(there, there));
        });
    }

    /** {@code done} is how far the positions that go with this state have come. */
    public void save(Path path, long done) {
        Archive archive = Archive.forSaving();
        archive.of("run").array("steps", new double[] {(double) (first + done), (double) counted});
        config.memories().forEach((name, memory) -> memory.accept(archive.of(name)));
        AtomicFile.writeText(path, archive::write);
    }

    public void restore(Path path, Listener listener) {
        Archive archive = Archive.read(path);
        double[] steps = new double[2];
        archive.of("run").array("steps", steps);
        first = (long) steps[0];
        counted = (long) steps[1];
        Set<String> left = archive.owners();
        left.remove("run");
        config.memories().forEach((name, memory) -> {
            if (left.remove(name)) {
                memory.accept(archive.of(name));
            } else {
                listener.note(path + " has no " + name + ", which starts afresh");
            }
        });
        if (!left.isEmpty()) {
            listener.warning(config.path + " has no use for " + Words.some(left, 8) + " of " + path);
        }
    }
}
