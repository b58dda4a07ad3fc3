package org.debye.cli.internal.md;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.LogFile;
import org.debye.cli.internal.console.Mdout;
import org.debye.cli.internal.maps.PlotSeries;
import org.debye.core.Coordinates;
import org.debye.core.Frame;
import org.debye.core.InputException;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.Snapshot;
import org.debye.core.Trajectory;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.Trajectories;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.md.Constraints;
import org.debye.md.Minimiser;
import org.debye.md.Minimum;
import org.debye.trajectory.BadFrameException;
import org.debye.trajectory.Processing;
import org.debye.trajectory.internal.FrameWork;
import org.debye.trajectory.internal.PostProcessor;
import org.debye.trajectory.internal.RowSink;

/** Single points and minimisations, of one structure or of each frame. Single points leave no file unless all succeed. */
final class MinimisationRun {
    /** Atoms squared times evaluations. Below this, plain code has finished before the vector kernels are compiled. */
    static final double WORK_WORTH_VECTORS = 2.5e7;

    private final MdJob job;
    private final Interruption interruption;
    private final Precision precision;
    private final Minimiser minimiser;
    private final MinimisationLog layout;
    private final BornStatistics born;
    private final PlotSeries course =
            new PlotSeries("Step", "Energy (kcal/mol)", "log10 of the RMS gradient", "Heavy-atom RMSD (Å)");
    /** Every structure's result if there is a JSON file to write, else only the last. */
    private final List<MinimisationBlock> results = new ArrayList<>();

    private Coordinates last;

    MinimisationRun(MdJob job, Interruption interruption) {
        this.job = job;
        this.interruption = interruption;
        boolean worthVectors = job.control().isSeries()
                || job.model().hasGrid()
                || Math.pow(job.topology().atomCount(), 2)
                                * (double) job.control().steps()
                        >= WORK_WORTH_VECTORS;
        precision = job.options().common.precision(worthVectors ? Precision.SINGLE : Precision.DOUBLE, job.console());
        minimiser = job.control()
                .minimiser()
                .withConstraints(job.control().constraints(job.restraints().frozen()));
        layout = new MinimisationLog(job);
        born = new BornStatistics(job);
        last = job.start().positions();
    }

    void run() {
        NmrRestraints nmr = job.restraints().newNmr();
        try (LogFile log = new LogFile(job.options().log(), job.console())) {
            Supplier<String> opening = () -> ControlData.of(job)
                    + job.restraints().list("LISTIN", nmr, job.start().positions())
                    + Mdout.section(4);
            if (job.control().isSeries()) {
                eachFrame(log, opening);
            } else if (job.control().moves()) {
                oneStructure(log, opening);
            } else {
                singlePoint(log, opening);
            }
            job.writeRestart(job.options().restart(), Snapshot.of(last));
            log.write(job.restraints().list("LISTOUT", nmr, last)
                    + born.table()
                    + Mdout.closing(job.console().warnings(), job.startNanos()));
            MinimisationBlock result = results.get(results.size() - 1);
            AtomicFile.refresh(job.options().info(), layout.block(result));
            job.options()
                    .common
                    .json()
                    .ifPresent(path -> AtomicFile.writeText(path, out -> Json.write(out, document())));
            log.commit();
            Optional.ofNullable(job.options().plot).ifPresent(course::draw);
            report(result, log.isStandardOutput());
        }
    }

    private Potential potential(int threads) {
        Potential plain = job.restraints()
                .addTo(job.model().whole(precision, threads), job.restraints().newNmr());
        return job.colvars(precision)
                .map(course -> course.fixedBiases("a minimisation").addedTo(plain, Constraints.NONE))
                .orElse(plain);
    }

    private boolean isPrinted(Minimum best) {
        return best.evaluations() == 1
                || Control.isDue(best.evaluations(), job.cntrl().integer("ntpr"));
    }

    /** Minimisation is how users mend clashes, so only a single point refuses them. */
    private void singlePoint(LogFile log, Supplier<String> opening) {
        FrameWork checked = new FrameWork(job.topology(), new int[0], this::evaluator);
        try {
            process(
                    Trajectory.of(List.of(new Frame(last, null))),
                    checked,
                    (row, positions) ->
                            finish(MinimisationBlock.unpack(row.values()).get(0), positions));
        } catch (BadFrameException e) {
            throw new InputException(job.options().start + ": " + e.getMessage(), e);
        }
        log.write(opening.get() + layout.block(results.get(0)) + layout.ending(results.get(0)) + solventRows(1));
    }

    private void oneStructure(LogFile log, Supplier<String> opening) {
        HeavyAtoms heavy = new HeavyAtoms(job.topology(), last);
        job.console().count("steps", 0);
        Minimum found = minimiser.minimise(
                job.topology(), potential(job.options().common.threads()), last, best -> {
                    if (best.evaluations() == 1) {
                        log.write(opening.get());
                    }
                    keepUp(log, best, heavy);
                    return !interruption.isRequested();
                });
        finish(MinimisationBlock.of(found), found.positions());
        log.write(layout.ending(results.get(0)) + solventRows(1));
    }

    private void keepUp(LogFile log, Minimum best, HeavyAtoms heavy) {
        interruption.arm();
        if (isPrinted(best)) {
            log.write(layout.block(MinimisationBlock.of(best)));
            log.publish();
            AtomicFile.refresh(job.options().info(), layout.block(MinimisationBlock.of(best)));
        }
        if (Control.isDue(best.evaluations(), Math.abs(job.cntrl().integer("ntwr")))) {
            job.writeRestart(job.options().restart(), Snapshot.of(best.positions()));
        }
        if (job.options().plot != null && course.wantsNext()) {
            course.add(
                    best.evaluations(),
                    best.energies().total(),
                    Math.log10(Math.max(1e-12, best.rmsGradient())),
                    heavy.rmsd(best.positions()));
        }
        job.console().progress(best.evaluations(), job.control().steps());
    }

    private void eachFrame(LogFile log, Supplier<String> opening) {
        FrameWork work = new FrameWork(
                job.topology(),
                new int[0],
                this::evaluator,
                positions -> job.model()
                        .solvent()
                        .map(solvent -> solvent.workspaceBytes(job.topology(), positions))
                        .orElse(0L));
        Trajectory frames = Trajectories.open(job.options().frames);
        try (TrajectoryFiles written = new TrajectoryFiles(job, 0, 1)) {
            log.write(opening.get());
            process(frames, work, (row, positions) -> {
                List<MinimisationBlock> blocks = MinimisationBlock.unpack(row.values());
                log.write(layout.frame(row.frame(), blocks));
                written.write("MDCRD", 0, quantity -> positions.array());
                finish(blocks.get(blocks.size() - 1), positions);
                log.write(solventRows(row.frame()));
                if (job.control().moves()) {
                    log.publish();
                    written.publish();
                }
            });
            written.commit();
        }
    }

    /** Leaves the minimum in place of the frame's positions. */
    private Function<Coordinates, double[]> evaluator() {
        Potential reused = potential(1);
        return positions -> {
            List<MinimisationBlock> blocks = new ArrayList<>();
            // A warm start from another frame would make the digits depend on the order of the threads.
            Minimum found = minimiser.minimise(
                    job.topology(),
                    job.model().hasGrid()
                            ? potential(
                                    job.model().rism().isEmpty()
                                            ? 1
                                            : job.options().common.threads())
                            : reused,
                    positions,
                    best -> !isPrinted(best) || blocks.add(MinimisationBlock.of(best)));
            blocks.add(MinimisationBlock.of(found));
            System.arraycopy(found.positions().array(), 0, positions.array(), 0, positions.array().length);
            return MinimisationBlock.pack(blocks);
        };
    }

    private void process(Trajectory frames, FrameWork work, RowSink sink) {
        PostProcessor.run(
                frames,
                work,
                Processing.defaults()
                        .withThreads(
                                job.model().rism().isPresent()
                                        ? 1
                                        : job.options().common.threads())
                        .withListener(job.console()),
                () -> sink);
    }

    private void finish(MinimisationBlock result, Coordinates positions) {
        if (job.options().common.json().isEmpty()) {
            results.clear();
        }
        results.add(result);
        last = positions;
        born.add(positions);
        if (result.status() == Minimum.Status.STALLED) {
            job.console()
                    .warning(
                            "the minimisation stopped before drms was reached, since no step along the force lowers the energy; "
                                    + (job.model().rism().isPresent()
                                            ? "the grid and the tolerance set this limit, so try centering=2, solvcut=999 and a tighter tolerance"
                                            : job.model().isPoissonBoltzmann()
                                                    ? "the grid's noise sets this limit, and a smaller spacing lowers it"
                                                    : "the energy jumps at cutoffs and with gbsa=1, so try a larger cut and rgbmax, or gbsa=0"));
        }
    }

    private String solventRows(long frame) {
        return job.model()
                .rism()
                .map(rism -> rism.result(last, results.get(results.size() - 1).energies(), frame))
                .orElse("");
    }

    private void report(MinimisationBlock result, boolean logShown) {
        if (result.status() == Minimum.Status.UNFINISHED) {
            job.console()
                    .error(
                            "stopped after " + Words.count(result.step(), "step") + "; "
                                    + job.options().restart()
                                    + " holds the best structure so far. To go on, give that as -c, with new names for -o and -r");
        } else if (!logShown) {
            job.console()
                    .out()
                    .println((job.control().isSeries() ? "Last frame's energy " : "Energy ")
                            + Numbers.fixed(result.energies().total(), 4) + " kcal/mol"
                            + (job.control().moves()
                                    ? Numbers.format(
                                            " after %d steps, with an RMS gradient of %.2g",
                                            result.step(), result.rms())
                                    : "")
                            + "; the terms are in " + job.options().log());
        }
    }

    private Map<String, Object> document() {
        Map<String, Object> document = job.document(precision);
        document.put(
                "structures",
                results.stream()
                        .map(result -> new TreeMap<>(Map.of(
                                "energies", Json.terms(result.energies(), job.terms()),
                                "rmsGradient", result.rms(),
                                "largestGradient", result.largest(),
                                "evaluations", result.step(),
                                "converged", result.status() == Minimum.Status.CONVERGED)))
                        .toList());
        return document;
    }
}
