package org.debye.cli.internal.md;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.dialect.Values;
import org.debye.cli.internal.rism.RismKeywords;
import org.debye.cli.internal.rism.RismMaps;
import org.debye.cli.internal.rism.RismRows;
import org.debye.cli.internal.rism.SolventSource;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Listener;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.md.Step;
import org.debye.md.internal.ForceExtrapolation;
import org.debye.rism.Rism;
import org.debye.rism.RismSolution;
import org.debye.rism.solvent.Susceptibility;
import org.jspecify.annotations.Nullable;

/** 3D-RISM in a run of debye md: its potential, when that is solved, and the thermodynamics and maps of its solutions. */
final class RismSteps {
    /** 1/ps. */
    private static final double LEAST_FRICTION = 5;

    private final Values rism;
    private final Topology topology;
    private final Rism model;
    private final RismMaps maps;
    private volatile @Nullable RismSolution latest;
    private @Nullable ForceExtrapolation extrapolation;
    private Precision precision = Precision.SINGLE;
    private boolean explained;

    RismSteps(MdOptions options, Values rism, Control control, Topology topology, JobFiles files, Listener listener) {
        this.rism = rism;
        this.topology = topology;
        check(options, control, listener);
        RismKeywords keywords = new RismKeywords(rism);
        Susceptibility solvent =
                new SolventSource(options.solvent, SolventSource.water(0)).load(keywords.closures(), listener);
        model = keywords.forRun(keywords.model(solvent, keywords.closures(), listener), listener)
                .withObserver(solution -> latest = solution);
        maps = new RismMaps(options.maps, rism, solvent, files);
        files.check();
        Values cntrl = control.cntrl();
        if (control.isDynamics()
                && cntrl.integer("ntt") > 0
                && Math.abs(cntrl.real("temp0") - solvent.bulk().temperature()) > 5) {
            listener.warning("temp0 is " + cntrl.text("temp0") + " K, but the solvent stays at its own "
                    + Numbers.plain(solvent.bulk().temperature()) + " K");
        }
    }

    private void check(MdOptions options, Control control, Listener listener) {
        Values cntrl = control.cntrl();
        if (!Set.of(0, 6).contains(cntrl.integer("igb")) || cntrl.integer("ipb") > 0) {
            throw cntrl.error("irism", "irism=1 and igb or ipb ask for two solvents; leave one out");
        }
        if (cntrl.real("saltcon") > 0
                || cntrl.integer("gbsa") > 0
                || cntrl.real("dielc") != 1
                || cntrl.real("intdiel") != 1) {
            throw cntrl.error(
                    "irism",
                    "saltcon, gbsa, dielc and intdiel do not go with irism=1; the solvent and its salt come from -xvv");
        }
        if (cntrl.integer("nrespa") > 1 && rism.integer("rismnrespa") > 1) {
            throw cntrl.error("nrespa", "nrespa and rismnrespa both space out the solvent's force; give one of them");
        }
        if (options.maps.asksForAny() && rism.integer("ntwrism") == 0) {
            throw rism.error("ntwrism", "maps are asked for, so set ntwrism in &rism to the steps between them");
        }
        if (control.isDynamics()
                && rism.integer("ntwrism")
                                % (Math.max(cntrl.integer("nrespa"), rism.integer("rismnrespa"))
                                        * (long) Math.max(1, rism.integer("fcestride")))
                        != 0) {
            throw rism.error(
                    "ntwrism",
                    "ntwrism must be a multiple of rismnrespa × fcestride, since only those steps are solved");
        }
        if (control.moves() && !control.isDynamics() && !appliesForces()) {
            throw rism.error("apply_rism_force", "a minimisation needs apply_rism_force=1");
        }
        if (control.isDynamics()
                && rism.integer("fcestride") > 1
                && (cntrl.integer("ntt") != 3 || cntrl.real("gamma_ln") < LEAST_FRICTION)) {
            listener.warning("extrapolated forces heat the solute; use ntt=3 with gamma_ln from 10 to 20");
        }
    }

    private boolean appliesForces() {
        return rism.real("apply_rism_force", 1) == 1;
    }

    Rism model() {
        return model;
    }

    /** Steps between the solvent's impulses. */
    int interval() {
        return rism.integer("rismnrespa");
    }

    Potential potential(Precision chosen, int threads, boolean dynamics) {
        precision = chosen;
        Potential solver = model.bindForSteps(topology, precision, threads);
        if (!appliesForces()) {
            return new Potential() {
                @Override
                public Energies energy(Coordinates positions) {
                    return solver.energy(positions);
                }

                @Override
                public Energies energyAndForces(Coordinates positions, Forces forces) {
                    return solver.energy(positions);
                }
            };
        }
        if (dynamics && rism.integer("fcestride") > 1) {
            extrapolation = new ForceExtrapolation(
                    topology,
                    solver,
                    rism.integer("fcenbasis"),
                    ForceExtrapolation.Fit.values()[rism.integer("fcecrd")],
                    rism.real("fcecut"),
                    rism.isOn("zerofrc"));
            return extrapolation;
        }
        return solver;
    }

    void beforeStep(long number, int slowInterval) {
        if (extrapolation != null) {
            extrapolation.setEvaluating(number % ((long) slowInterval * rism.integer("fcestride")) == 0);
        }
    }

    /** Whether a step has its ERISM. */
    boolean solved(Step step) {
        return step.complete() && (extrapolation == null || step.number() == 0 || extrapolation.wasEvaluated());
    }

    void writeMapsIfDue(Step step) {
        if (Control.isDue(step.number(), rism.integer("ntwrism"))) {
            maps.write(Objects.requireNonNull(latest), step.number());
        }
    }

    /** The rows of the solution that was found last. */
    String rows(Energies energies) {
        return rows(Objects.requireNonNull(latest), energies);
    }

    /** The rows of a minimisation's result, whose maps are written too. It is solved again if it was not the last structure tried. */
    String result(Coordinates positions, Energies energies, long number) {
        RismSolution solution = latest;
        if (solution == null || !Arrays.equals(solution.positions().array(), positions.array())) {
            solution = model.solver(topology, precision, 1).solve(positions);
        }
        maps.write(solution, number);
        return rows(solution, energies);
    }

    private String rows(RismSolution solution, Energies energies) {
        if (!rism.isOn("write_thermo")) {
            return "";
        }
        RismRows rows = new RismRows(solution, energies, rism.isOn("pcplusCorrection"));
        String key = explained ? "" : rows.key();
        explained = true;
        return key + rows.text();
    }
}
