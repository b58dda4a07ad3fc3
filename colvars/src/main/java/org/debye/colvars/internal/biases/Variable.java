package org.debye.colvars.internal.biases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.colvars.internal.atoms.GroupReader;
import org.debye.colvars.internal.components.Component;
import org.debye.colvars.internal.components.Components;
import org.debye.colvars.internal.components.Space;
import org.debye.colvars.internal.config.Archive;
import org.debye.colvars.internal.config.Block;
import org.debye.colvars.internal.config.Entry;
import org.debye.core.internal.periodic.Lattice;
import org.jspecify.annotations.Nullable;

/** A collective variable, with the forces that biases put on it. */
public final class Variable {
    public final String name;
    public final Component function;
    public final Space space;
    public final List<Column> columns = new ArrayList<>();

    final Block block;
    final double width;
    final @Nullable Extension extension;

    /** Per fs; 0 at first. */
    final double[] velocity;

    private final double timeStep;
    private final double[] previous;

    // What the biases put on the variable itself, and on the extended coordinate.
    private final double[] onReal;
    private final double[] onExtended = new double[1];

    private boolean started;
    private boolean reportsTotal;

    /** Of everything on it; NaN where no atomic forces are known. */
    private double totalForce = Double.NaN;

    public Variable(Block block, String usualName, GroupReader groups, Bath bath) {
        this.block = block;
        name = block.find("name").map(Entry::word).orElse(usualName);
        function = Components.combined(block, groups);
        space = function.space;
        width = block.positive("width", 1);
        timeStep = bath.timeStep();
        velocity = new double[space.size()];
        previous = new double[space.size()];
        onReal = new double[space.size()];
        Stream.of("lowerBoundary", "upperBoundary")
                .forEach(keyword -> block.find(keyword).ifPresent(entry -> entry.reals(space.size())));
        // These only tell Colvars that a grid need not grow.
        block.all(List.of("hardLowerBoundary", "hardUpperBoundary"));
        extension = block.isOn("extendedLagrangian", false)
                ? new Extension(block, name, requireScalar(block, "extendedLagrangian"), bath)
                : null;
        reportsTotal = block.isOn("outputTotalForce", false);
        addColumns();
    }

    private void addColumns() {
        Optional<Extension> extended = Optional.ofNullable(extension);
        if (block.isOn("outputValue", true)) {
            columns.add(new Column(name, space, () -> function.value));
            extended.ifPresent(own -> columns.add(new Column("r_" + name, space, () -> own.position)));
        }
        if (block.isOn("outputVelocity", false)) {
            columns.add(new Column("v_" + name, space, () -> velocity));
            extended.ifPresent(own -> columns.add(Column.scalar("vr_" + name, own::velocity)));
        }
        if (block.isOn("outputEnergy", false) && extension != null) {
            columns.add(Column.scalar("Ep_" + name, extension::potential));
            columns.add(Column.scalar("Ek_" + name, extension::kinetic));
        }
        if (reportsTotal) {
            columns.add(new Column(
                    "ft_" + name, requireScalar(block, "outputTotalForce"), () -> new double[] {totalForce}));
        }
        if (block.isOn("outputAppliedForce", false)) {
            columns.add(new Column(
                    "fa_" + name,
                    space,
                    () -> IntStream.range(0, onReal.length)
                            .mapToDouble(k -> onReal[k] + onExtended[0])
                            .toArray()));
        }
    }

    Space requireScalar(Block place, String user) {
        if (!space.isScalar()) {
            throw place.error(user + " needs a scalar, and " + name + " is not one");
        }
        return space;
    }

    public boolean isExtended() {
        return extension != null;
    }

    /** Whether a column wants the atoms' force on it. */
    public boolean needsAtomicForces() {
        return reportsTotal && extension == null;
    }

    /** For runs that write no columns. */
    public void dropTotalForce() {
        reportsTotal = false;
    }

    public void setTotalForce(double force) {
        totalForce = force;
    }

    /** Until the first step, there is no extended coordinate. */
    double[] seen(boolean bypassing) {
        return extension == null || bypassing || !started ? function.value : extension.position;
    }

    /** Where a bias adds its force on what it has {@link #seen}. */
    double[] force(boolean bypassing) {
        return extension == null || bypassing || !started ? onReal : onExtended;
    }

    /** Also clears the forces. */
    public void measure(double[] xyz, @Nullable Lattice cell) {
        function.measure(xyz, cell);
        Arrays.fill(onReal, 0);
        onExtended[0] = 0;
    }

    /** Once for each step, after it is measured. */
    public void advance(long step) {
        for (int k = 0; k < velocity.length; k++) {
            velocity[k] = started ? space.difference(function.value[k], previous[k]) / timeStep : 0;
            previous[k] = function.value[k];
        }
        if (extension != null && started) {
            extension.advance(step);
        } else if (extension != null) {
            extension.position[0] = function.value[0];
        }
        started = true;
    }

    /** After the biases: passes their forces to the atoms, if these are wanted. Returns the energy of the extended coordinate. */
    public double settle(double @Nullable [] forces) {
        double spring = 0;
        if (extension != null && started) {
            spring = extension.couple(function.value[0], onExtended[0]);
            totalForce = spring + onExtended[0];
        }
        if (forces != null) {
            System.arraycopy(onReal, 0, function.slopes, 0, onReal.length);
            function.slopes[0] -= spring;
            function.push(forces);
        }
        return extension == null ? 0 : extension.potential() + extension.kinetic();
    }

    public void exchange(Archive archive) {
        started = archive.number("started", started ? 1 : 0) == 1;
        archive.same("extendedLagrangian", isExtended() ? 1 : 0);
        archive.array("value", previous);
        archive.array("velocity", velocity);
        if (extension != null) {
            extension.exchange(archive);
        }
    }
}
