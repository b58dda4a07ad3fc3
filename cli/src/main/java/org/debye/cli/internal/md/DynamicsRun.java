package org.debye.cli.internal.md;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.debye.cli.internal.colvars.ColvarsRun;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.Mdout;
import org.debye.cli.internal.console.Progress;
import org.debye.colvars.internal.Course;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.InputException;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.Snapshot;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.md.BlowUpException;
import org.debye.md.Constraints;
import org.debye.md.Dynamics;
import org.debye.md.Simulation;
import org.debye.md.Step;

/** One run of dynamics, from its first velocities to its summary. */
final class DynamicsRun {
    private final MdJob job;
    private final Control control;
    private final Optional<Protocol> protocol;
    private final Interruption interruption;
    private final Precision precision;
    private final NmrRestraints nmr;
    private final Potential potential;
    private final Simulation simulation;
    private final int slowInterval;
    private final Optional<ColvarsRun> colvars;
    private double bath;
    private double couplingTime;

    DynamicsRun(MdJob job, Optional<Protocol> protocol, Interruption interruption, JobFiles files) {
        this.job = job;
        this.protocol = protocol;
        this.interruption = interruption;
        control = job.control();
        // The choice must not depend on the length of a run, or its parts would not follow the whole.
        boolean onlyForces = control.steps() <= 1
                && protocol.isEmpty()
                && !job.model().hasGrid()
                && Math.pow(job.topology().atomCount(), 2) < MinimisationRun.WORK_WORTH_VECTORS;
        precision = job.options().common.precision(onlyForces ? Precision.DOUBLE : Precision.SINGLE, job.console());
        int threads = job.options().common.threads();
        bath = job.cntrl().real("temp0");
        couplingTime = job.cntrl().real("tautp");
        nmr = job.restraints().newNmr();
        slowInterval = job.model().slowInterval();
        Constraints constraints = control.constraints(job.restraints().frozen());
        Optional<Course> course = job.colvars(precision);
        colvars = course.map(read -> prepare(read, files));
        // Centring would move the system against variables that see where it is.
        boolean centred = course.stream()
                .allMatch(read -> read.ignoresRigidMotion(job.start().positions()));
        Dynamics dynamics = control.dynamics(job.options().heavyHydrogens)
                .withCentring(centred ? control.centringInterval() : 0)
                .withConstraints(constraints)
                .withThermostat(control.thermostat(bath, couplingTime))
                .withThreads(threads);
        Potential unbiased = job.restraints()
                .addTo(
                        slowInterval == 1
                                ? job.model().whole(precision, threads)
                                : job.model().gasPhase(precision, threads),
                        nmr);
        potential = course.map(read -> read.addedTo(unbiased, constraints)).orElse(unbiased);
        simulation = slowInterval == 1
                ? dynamics.on(job.topology(), potential)
                : dynamics.on(job.topology(), potential, job.model().solvation(precision, threads), slowInterval);
    }

    private ColvarsRun prepare(Course course, JobFiles files) {
        if (slowInterval > 1 && course.needsAtomicForces()) {
            throw new InputException(
                    course.config.path
                            + " needs the total force at every step, which multiple time steps do not give; set extendedLagrangian on, or take single steps");
        }
        Path beside = ColvarsRun.state(Path.of(MdOptions.stem(job.options().start)));
        Optional<Path> state = Optional.ofNullable(job.options().colvarsState)
                .or(() -> Optional.of(beside).filter(path -> isContinued() && Files.exists(path)));
        state.ifPresent(path -> course.restore(path, job.console()));
        if (isContinued() && course.remembers()) {
            job.console()
                    .note(state.map(path -> "the biases go on from " + path)
                            .orElse("there is no " + beside + ", so the biases start afresh"));
        }
        ColvarsRun run =
                new ColvarsRun(course, Path.of(MdOptions.stem(job.options().restart())), job.console());
        course.config.sources.files().forEach(files::input);
        run.outputs().forEach(path -> files.output("-r (" + path.getFileName() + ")", path));
        files.check();
        return run;
    }

    private boolean isContinued() {
        return protocol.isPresent() ? job.options().continues : control.continues();
    }

    void run() {
        Snapshot start = job.start();
        String preparation = "";
        if (protocol.isPresent() && !job.options().continues) {
            start = protocol.get().prepare(job, potential, simulation);
            preparation = Mdout.comment(" " + protocol.get().describePreparation());
        } else if (control.readsVelocities() && !start.hasVelocities()) {
            throw new InputException(job.options().start + " has no velocities; "
                    + (protocol.isPresent()
                            ? "leave out --continue"
                            : "to start afresh, set irest=0, ntx=1 and tempi"));
        }
        colvars.ifPresent(ColvarsRun::open);
        try {
            integrate(start, preparation);
        } finally {
            colvars.ifPresent(ColvarsRun::close);
        }
    }

    private void integrate(Snapshot start, String preparation) {
        Optional<Step> zero = begin(start);
        try (DynamicsFiles files = new DynamicsFiles(job, simulation, nmr)) {
            colvars.ifPresent(ColvarsRun::publish);
            files.open(preparation, zero);
            interruption.arm();
            try {
                advance(files, zero.orElse(new Step(0, simulation.time(), Energies.ZERO, 0, 0, true)));
            } catch (BlowUpException e) {
                files.end("Error: " + e.getMessage());
                throw e;
            }
        }
    }

    private Optional<Step> begin(Snapshot start) {
        followSchedules(0);
        if (control.continues()) {
            if (Double.isNaN(start.time())) {
                throw new InputException(
                        job.options().start + ", line 2: the time after the number of atoms is not a number");
            }
            simulation.resume(start);
            return Optional.empty();
        }
        Snapshot first =
                new Snapshot(start.positions(), start.velocities(), job.cntrl().real("t"));
        return Optional.of(
                control.readsVelocities()
                        ? simulation.start(first)
                        : simulation.start(first, job.cntrl().real("tempi")));
    }

    private void followSchedules(long done) {
        NmrInput schedules = job.restraints().input();
        nmr.setStepsDone(done);
        colvars.ifPresent(run -> run.course.setStepsDone(done));
        if (done == 0 || !schedules.temperature.isEmpty() || !schedules.couplingTime.isEmpty()) {
            bath = schedules.temperature.at(done, bath);
            couplingTime = schedules.couplingTime.at(done, couplingTime);
            simulation.setThermostat(control.thermostat(bath, couplingTime));
        }
    }

    private void advance(DynamicsFiles files, Step zero) {
        long steps = control.steps();
        long restarts = Math.abs(job.cntrl().integer("ntwr"));
        long began = System.nanoTime();
        job.console().count("steps", job.cntrl().real("dt"));
        Step last = zero;
        // A run stops only after an impulse of the slow forces, where the next one can take up the rhythm.
        while (last.number() < steps && !(interruption.isRequested() && last.complete())) {
            followSchedules(last.number());
            files.beforeStep(last.number());
            long next = last.number() + 1;
            job.model().rism().ifPresent(rism -> rism.beforeStep(next, slowInterval));
            last = simulation.step();
            files.afterStep(last);
            colvars.ifPresent(run -> run.saveIfDue(next, Control.isDue(next, restarts)));
            job.console().progress(last.number(), steps);
        }
        if (simulation.clippedSteps() > 0) {
            job.console()
                    .warning("vlimit clipped velocities in " + Words.count(simulation.clippedSteps(), "step")
                            + ", so the dynamics is not sound there; minimise first, or shorten the step");
        }
        double pace = Progress.nanosecondsPerDay(last.time() - zero.time(), (double) (System.nanoTime() - began) / 1e9);
        String summary = Words.count(last.number(), "step") + " to " + Numbers.fixed(last.time(), 3) + " ps at "
                + Numbers.fixed(pace, 1) + " ns/day";
        boolean whole = last.number() == steps;
        files.finish(last, (whole ? "Finished " : "Interrupted after ") + summary);
        if (colvars.isPresent()) {
            // No step has evaluated the last positions yet.
            followSchedules(last.number());
            potential.energyAndForces(
                    simulation.positions(), new Forces(job.topology().atomCount()));
            colvars.get().finish(last.number());
        }
        Map<String, Object> document = document(last, files.averages(), pace);
        job.options().common.json().ifPresent(path -> AtomicFile.writeText(path, out -> Json.write(out, document)));
        if (!whole) {
            job.console()
                    .error("stopped after " + summary + "; " + job.options().restart() + " holds that state. "
                            + howToGoOn(last.number()));
        } else if (!files.printsLog()) {
            job.console()
                    .out()
                    .println(summary + describe(files.averages()) + "; the log is "
                            + job.options().log()
                            + job.file("MDCRD")
                                    .map(path -> ", the trajectory " + path)
                                    .orElse("") + " and the restart "
                            + job.options().restart());
        }
    }

    private String howToGoOn(long done) {
        long left = control.steps() - done;
        NmrInput schedules = job.restraints().input();
        return protocol.map(form -> "To go on: " + form.continuation(left))
                .orElse("To go on, set irest=1, ntx=5 and nstlim=" + left + ", and give -c "
                        + job.options().restart() + " with new names for the outputs"
                        + (schedules.temperature.isEmpty()
                                        && schedules.couplingTime.isEmpty()
                                        && !job.restraints().varies(control.steps())
                                ? ""
                                : "; schedules start again at step 0, so take " + done + " off their steps"));
    }

    private static String describe(Averages averages) {
        return averages.count() == 0
                ? ""
                : ", with a mean of " + Numbers.fixed(averages.mean().temperature(), 1) + " K";
    }

    private Map<String, Object> document(Step last, Averages averages, double pace) {
        Map<String, Object> document = job.document(precision);
        document.put("finished", last.number() == control.steps());
        document.put("steps", last.number());
        document.put("timeStep", job.cntrl().real("dt"));
        document.put("time", last.time());
        document.put("seed", control.seed());
        document.put("threads", job.options().common.threads());
        document.put("degreesOfFreedom", simulation.degreesOfFreedom());
        document.put("nanosecondsPerDay", pace);
        if (averages.count() > 0) {
            document.put("averages", named(averages.mean()));
            document.put("fluctuations", named(averages.fluctuation()));
        }
        return document;
    }

    private Map<String, Object> named(DynamicsBlock block) {
        Map<String, Object> named = new LinkedHashMap<>();
        named.put("temperature", block.temperature());
        named.put("total", block.total());
        named.put("kinetic", block.kinetic());
        named.put("potential", block.potential());
        job.terms().forEach(term -> named.put(term.label(), block.terms().get(term)));
        return named;
    }
}
