package org.debye.md;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.debye.core.Coordinates;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.Snapshot;
import org.debye.core.Topology;
import org.debye.core.forcefield.ForceField;
import org.debye.formats.Topologies;
import org.debye.formats.Trajectories;
import org.debye.gb.GeneralizedBorn;
import org.debye.gb.SurfaceArea;

/** Alanine dipeptide in OBC II water. */
final class Alanine {
    private static final Path DATA = Path.of(System.getProperty("debye.root"), "data", "alanine-dipeptide");
    static final Topology TOPOLOGY = Topologies.read(DATA.resolve("ala.prmtop"));
    static final Coordinates POSITIONS = Trajectories.firstFrame(DATA.resolve("ala.rst7"), TOPOLOGY);
    static final GeneralizedBorn WATER = GeneralizedBorn.obc2().withSurface(SurfaceArea.NONE, 0, 0);
    static final Constraints RIGID = Constraints.NONE.withRigidBonds(ForceField.RigidBonds.TO_HYDROGEN, 1e-9);
    /** kcal/(mol K) */
    static final double BOLTZMANN = 0.0019872;

    private Alanine() {}

    static Potential gas(ForceField.RigidBonds bonds, Precision precision) {
        return ForceField.in(WATER.soluteMedium()).withRigidBonds(bonds).bind(TOPOLOGY, precision);
    }

    static Potential solvated(ForceField.RigidBonds bonds, Precision precision) {
        return gas(bonds, precision).plus(WATER.bind(TOPOLOGY, precision));
    }

    /** With rigid bonds to hydrogen, on the vector path, started at 300 K. */
    static Simulation started(Dynamics dynamics) {
        Simulation simulation = dynamics.withConstraints(RIGID)
                .on(TOPOLOGY, solvated(ForceField.RigidBonds.TO_HYDROGEN, Precision.SINGLE));
        simulation.start(Snapshot.of(POSITIONS), 300);
        return simulation;
    }

    static double[] series(Simulation simulation, int steps, ToDoubleFunction<Step> value) {
        return Stream.generate(simulation::step).limit(steps).mapToDouble(value).toArray();
    }

    static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    static double variance(double[] values) {
        double mean = mean(values);
        return Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow();
    }
}
