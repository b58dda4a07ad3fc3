package org.debye.tests;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.SoluteMedium;
import org.debye.core.SolventModel;
import org.debye.core.Topology;
import org.debye.core.forcefield.ForceField;
import org.debye.formats.Topologies;
import org.debye.formats.Trajectories;
import org.debye.gb.BornModel;
import org.debye.gb.GeneralizedBorn;
import org.debye.gb.SurfaceArea;
import org.debye.pbsa.PoissonBoltzmann;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each pair kernel and its plain twin on the MDM2–p53 example. Run it from the project's root. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@SuppressWarnings("NullAway.Init")
public class KernelBenchmarks {
    @Param({"forceField", "obc2", "gbn2", "obc2AndLcpo", "pb"})
    public String kernel;

    @Param
    public Precision precision;

    private Potential potential;
    private Coordinates positions;
    private Forces forces;

    @Setup
    public void bind() {
        Topology complex = Topologies.read(Path.of("data/mdm2-p53/complex.prmtop"));
        positions = Trajectories.firstFrame(Path.of("data/mdm2-p53/complex.rst7"), complex);
        forces = new Forces(complex.atomCount());
        SolventModel solvent = kernel.equals("pb")
                ? PoissonBoltzmann.water().withSalt(0.15)
                : GeneralizedBorn.of(kernel.equals("gbn2") ? BornModel.GBN2 : BornModel.OBC2)
                        .withSalt(0.15)
                        .withSurface(kernel.endsWith("Lcpo") ? SurfaceArea.LCPO : SurfaceArea.NONE, 0.0072, 0);
        potential = kernel.equals("forceField")
                ? ForceField.in(SoluteMedium.VACUUM).bind(complex, precision)
                : solvent.bind(complex, precision);
    }

    @Benchmark
    public Energies energy() {
        return potential.energy(positions);
    }

    @Benchmark
    public Energies energyAndForces() {
        forces.clear();
        return potential.energyAndForces(positions, forces);
    }
}
