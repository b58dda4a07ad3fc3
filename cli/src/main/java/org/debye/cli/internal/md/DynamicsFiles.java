package org.debye.cli.internal.md;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.debye.cli.internal.console.LogFile;
import org.debye.cli.internal.console.Mdout;
import org.debye.cli.internal.dialect.Values;
import org.debye.cli.internal.maps.PlotSeries;
import org.debye.core.Snapshot;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.md.Simulation;
import org.debye.md.Step;

/** The outputs of dynamics. They take their places at the start, and grow by whole records. */
final class DynamicsFiles implements AutoCloseable {
    private final MdJob job;
    private final Simulation simulation;
    private final NmrRestraints nmr;
    private final DynamicsLog layout;
    private final LogFile log;
    private final TrajectoryFiles trajectories;
    private final Optional<LogFile> table;
    private final Optional<LogFile> dump;
    private final BornStatistics born;
    private final HeavyAtoms heavy;
    private final PlotSeries course = new PlotSeries(
            "Time (ps)",
            "Total energy (kcal/mol)",
            "Potential energy (kcal/mol)",
            "Temperature (K)",
            "Heavy-atom RMSD (Å)");
    private final Averages averages = new Averages();
    private Averages recent = new Averages();
    // Intervals in steps, read once since every step looks at them.
    private final int printed;
    private final int averaged;
    private final int tabled;
    private final int restarts;
    private final int frames;
    private final int velocities;
    private final int forces;

    DynamicsFiles(MdJob job, Simulation simulation, NmrRestraints nmr) {
        this.job = job;
        this.simulation = simulation;
        this.nmr = nmr;
        Values cntrl = job.cntrl();
        printed = cntrl.integer("ntpr");
        averaged = cntrl.integer("ntave");
        tabled = cntrl.integer("ntwe");
        restarts = cntrl.integer("ntwr");
        frames = cntrl.integer("ntwx");
        velocities = cntrl.integer("ntwv");
        forces = cntrl.integer("ntwf");
        layout = new DynamicsLog(job);
        born = new BornStatistics(job);
        heavy = new HeavyAtoms(job.topology(), job.start().positions());
        log = new LogFile(job.options().log(), job.console());
        trajectories = new TrajectoryFiles(job, simulation.time(), frames);
        table = job.file("MDEN").map(path -> new LogFile(path, job.console()));
        dump = job.file("DUMPAVE").map(path -> new LogFile(path, job.console()));
    }

    /** {@code preparation} is a comment on what came before. */
    void open(String preparation, Optional<Step> zero) {
        log.write(ControlData.of(job)
                + preparation
                + job.restraints().list("LISTIN", nmr, simulation.positions())
                + Mdout.section(4));
        table.ifPresent(file -> file.write(DynamicsLog.tableHeading()));
        zero.ifPresent(step -> print(step, DynamicsBlock.of(step, job.model())));
        texts().forEach(LogFile::publish);
        trajectories.publish();
    }

    void beforeStep(long done) {
        if (dump.isPresent() && Control.isDue(done, job.restraints().input().dumpInterval)) {
            dump.get().write(nmr.values(done, simulation.positions()));
        }
    }

    void afterStep(Step step) {
        long number = step.number();
        Optional<RismSteps> rism = job.model().rism();
        if (rism.isPresent() ? rism.get().solved(step) : step.complete()) {
            record(step, DynamicsBlock.of(step, job.model()));
            rism.ifPresent(steps -> steps.writeMapsIfDue(step));
        } else if (rism.isPresent() && Control.isDue(number, printed)) {
            print(step, DynamicsBlock.of(step, job.model()));
        }
        writeIfDue("MDCRD", frames, step);
        writeIfDue("MDVEL", velocities, step);
        writeIfDue("MDFRC", forces, step);
        if (Control.isDue(number, Math.abs(restarts))) {
            Snapshot snapshot = simulation.snapshot();
            job.writeRestart(job.options().restart(), snapshot);
            if (restarts < 0) {
                job.writeRestart(Path.of(job.options().restart() + "_" + number), snapshot);
            }
        }
    }

    private void writeIfDue(String role, int interval, Step step) {
        if (Control.isDue(step.number(), interval)) {
            trajectories.write(role, step.time(), quantity -> switch (quantity) {
                case POSITIONS -> simulation.positions().array();
                case VELOCITIES -> simulation.snapshot().velocities();
                case FORCES -> simulation.forces().array();
            });
        }
    }

    private void record(Step step, DynamicsBlock block) {
        averages.add(block);
        if (Control.isDue(step.number(), printed)) {
            print(step, block);
        }
        if (averaged > 0) {
            recent.add(block);
        }
        if (Control.isDue(step.number(), averaged)) {
            log.write(layout.averages(step, recent));
            recent = new Averages();
        }
        if (Control.isDue(step.number(), tabled)) {
            table.orElseThrow().write(DynamicsLog.tableRow(step, block));
        }
        if (job.options().plot != null && course.wantsNext()) {
            course.add(
                    step.time(),
                    block.total(),
                    block.potential(),
                    block.temperature(),
                    heavy.rmsd(simulation.positions()));
        }
    }

    private void print(Step step, DynamicsBlock block) {
        String text = layout.block(step, block)
                + nmr.summary()
                + job.model()
                        .rism()
                        .filter(rism -> rism.solved(step))
                        .map(rism -> rism.rows(step.potential()))
                        .orElse("");
        log.write(text);
        AtomicFile.refresh(job.options().info(), text);
        born.add(simulation.positions());
    }

    Averages averages() {
        return averages;
    }

    boolean printsLog() {
        return log.isStandardOutput();
    }

    /** The restart comes first, since it is what a later run needs. */
    void finish(Step last, String remark) {
        job.writeRestart(job.options().restart(), simulation.snapshot());
        log.write(layout.averages(last, averages)
                + job.restraints().list("LISTOUT", nmr, simulation.positions())
                + born.table());
        end(remark);
    }

    /** Keeps what has been written, with a last comment in the log. */
    void end(String remark) {
        log.write(Mdout.closing(job.console().warnings(), job.startNanos()) + Mdout.comment(" " + remark));
        texts().forEach(LogFile::commit);
        trajectories.commit();
        Optional.ofNullable(job.options().plot).ifPresent(course::draw);
    }

    private Stream<LogFile> texts() {
        return Stream.of(Optional.of(log), table, dump).flatMap(Optional::stream);
    }

    @Override
    public void close() {
        texts().forEach(LogFile::close);
        trajectories.close();
    }
}
