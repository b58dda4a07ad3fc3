package org.debye.colvars.internal.biases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.debye.colvars.internal.config.Archive;
import org.debye.colvars.internal.config.Block;
import org.debye.colvars.internal.config.Entry;
import org.jspecify.annotations.Nullable;

/** An energy of some variables, or a tally of them. */
public abstract class Bias {
    /** Makes a bias of one kind. */
    public interface Maker {
        Bias make(Block block, String name, List<Variable> variables, Bath bath);
    }

    /** In the order of their columns. */
    public static List<Map.Entry<String, Maker>> kinds() {
        return List.of(
                Map.entry("abf", AdaptiveForce::new),
                Map.entry("harmonic", (block, name, variables, bath) -> new Harmonic(block, name, variables)),
                Map.entry("harmonicWalls", (block, name, variables, bath) -> new Walls(block, name, variables)),
                Map.entry("histogram", (block, name, variables, bath) -> new Histogram(block, name, variables)),
                Map.entry("metadynamics", Metadynamics::new));
    }

    public final String name;
    public final Block block;
    public final List<Column> columns = new ArrayList<>();

    /** By the ending of their files. */
    public final Map<String, Supplier<GridValues>> grids = new LinkedHashMap<>();

    final List<Variable> variables;

    /** Whether it takes the variables themselves rather than their extended coordinates. */
    final boolean bypassing;

    /** Steps since its first; −1 before that. */
    long age = -1;

    private long firstStep;
    private double energy;

    Bias(Block block, String name, List<Variable> variables, boolean bypassing) {
        this.block = block;
        this.name = name;
        this.variables = variables;
        this.bypassing = bypassing;
        // Grids are written with every state.
        block.all("outputFreq");
        if (block.isOn("outputEnergy", false)) {
            columns.add(Column.scalar("E_" + name, () -> energy));
        }
    }

    /** Adds the forces on the variables, and returns the energy. */
    abstract double push();

    /** Once for each step, before the forces. */
    void advance(long step) {}

    /** Once for each step, after all forces are on the atoms. These are null if there are none. */
    public void observe(double[] xyz, double @Nullable [] forces, long step) {}

    /** Offers the way to the atoms' forces on variables. */
    public void connect(Function<List<Variable>, TotalForce> projections) {}

    public boolean needsAtomicForces() {
        return false;
    }

    /** Whether its past matters. */
    public boolean remembers() {
        return true;
    }

    /** Whether the names of its files always include its own. */
    public boolean namesItsFiles() {
        return false;
    }

    /** The name that the user gave its one file. */
    public Optional<Entry> outputFile() {
        return Optional.empty();
    }

    void exchangeOwn(Archive archive) {}

    public final List<String> variableNames() {
        return variables.stream().map(variable -> variable.name).toList();
    }

    public final void reach(long step) {
        firstStep = age < 0 ? step : firstStep;
        age = step - firstStep;
        advance(step);
    }

    public final double apply() {
        energy = push();
        return energy;
    }

    public final void exchange(Archive archive) {
        archive.same("variables", String.join(" ", variableNames()).hashCode());
        age = (long) archive.number("age", (double) age);
        firstStep = (long) archive.number("firstStep", (double) firstStep);
        exchangeOwn(archive);
    }

    /** The values of all variables in turn. */
    final double[] point() {
        if (variables.size() == 1) {
            return variables.get(0).seen(bypassing).clone();
        }
        return variables.stream()
                .flatMapToDouble(variable -> Arrays.stream(variable.seen(bypassing)))
                .toArray();
    }

    /** Cuts a list of values for all variables in turn. */
    final double[][] perVariable(Entry entry) {
        double[] all = entry.reals(
                variables.stream().mapToInt(variable -> variable.space.size()).sum());
        double[][] cut = new double[variables.size()][];
        for (int k = 0, at = 0; k < cut.length; at += cut[k++].length) {
            cut[k] = Arrays.copyOfRange(all, at, at + variables.get(k).space.size());
        }
        return cut;
    }
}
