package org.debye.cli.internal.namd;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.debye.cli.internal.colvars.ColvarsRun;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Version;
import org.debye.core.Coordinates;
import org.debye.core.Snapshot;
import org.debye.core.Topology;
import org.debye.formats.internal.charmm.DcdWriter;
import org.debye.formats.internal.charmm.NamdBinary;
import org.debye.formats.internal.charmm.Xsc;
import org.debye.formats.internal.io.FileErrors;
import org.debye.formats.internal.io.FrameWriter;
import org.debye.formats.internal.io.Outputs;
import org.debye.formats.internal.pdb.PdbWriter;
import org.jspecify.annotations.Nullable;

/** The trajectory, restarts and final files of a run. */
final class NamdFiles implements AutoCloseable {
    private static final List<String> ENDINGS = List.of(".coor", ".vel", ".xsc");

    final Path output;
    final Optional<ColvarsRun> colvars;
    private final long firstStep;
    private final Path restart;
    private final Path trajectory;
    private final long restartInterval;
    private final long frameInterval;
    private final boolean binaryOutput;
    private final boolean binaryRestart;
    private final Topology topology;
    private final double timeStep;
    private final Set<Path> written = new HashSet<>();
    private @Nullable FrameWriter frames;

    /** The step is in ps. */
    NamdFiles(Configuration config, Topology topology, double timeStep, Optional<ColvarsRun> colvars, JobFiles files) {
        this.colvars = colvars;
        firstStep = config.count("firsttimestep", 0);
        this.topology = topology;
        this.timeStep = timeStep;
        output = config.need("outputName").path();
        restart = config.find("restartName").map(Statement::path).orElse(Path.of(output + ".restart"));
        trajectory = config.find("DCDfile").map(Statement::path).orElse(Path.of(output + ".dcd"));
        restartInterval = config.count("restartFreq", 0);
        frameInterval = config.count("DCDfreq", 0);
        binaryOutput = config.isOn("binaryOutput", true);
        binaryRestart = config.isOn("binaryRestart", true);
        files.input(config.path);
        files.input(Path.of(topology.source()));
        files.replacedOutput("DCDfile", frameInterval > 0 ? trajectory : null);
        Stream.of(
                        Stream.of(output),
                        Stream.of(restart).filter(prefix -> restartInterval > 0),
                        config.commands.stream()
                                .filter(command -> command.key().equals("output"))
                                .map(Statement::path))
                .flatMap(Function.identity())
                .distinct()
                .forEach(prefix ->
                        ENDINGS.forEach(ending -> files.replacedOutput(prefix + ending, Path.of(prefix + ending))));
        colvars.ifPresent(run -> {
            run.course.config.sources.files().forEach(files::input);
            run.outputs().forEach(path -> files.replacedOutput(path.toString(), path));
        });
        files.check();
        colvars.ifPresent(ColvarsRun::open);
    }

    /** Before the forces of a step are evaluated. */
    void begin(long step) {
        colvars.ifPresent(run -> run.course.setStepsDone(step - firstStep));
    }

    /** Earlier outputs make way only once this run has something to put there. */
    private void publish(ColvarsRun run) {
        run.outputs().forEach(this::keepEarlier);
        run.publish();
    }

    /** Writes what is due at a step. */
    void reach(long step, Supplier<Snapshot> state) {
        if (frameInterval > 0 && step % frameInterval == 0) {
            boolean first = frames == null;
            FrameWriter writer = frames != null
                    ? frames
                    : new DcdWriter(
                            trajectory,
                            topology.atomCount(),
                            (double) (step - frameInterval) * timeStep,
                            timeStep,
                            (int) frameInterval,
                            false,
                            Version.NUMBER);
            frames = writer;
            writer.write(
                    (double) step * timeStep, List.of(state.get().positions().array()));
            if (first) {
                keepEarlier(trajectory);
                writer.publish();
            }
        }
        boolean restarts = restartInterval > 0 && step % restartInterval == 0;
        if (restarts) {
            write(restart, binaryRestart, step, state.get());
        }
        colvars.ifPresent(run -> {
            if (!written.contains(ColvarsRun.state(output))) {
                publish(run);
            }
            run.saveIfDue(step - firstStep, restarts);
        });
    }

    void write(Path prefix, long step, Snapshot state) {
        write(prefix, binaryOutput, step, state);
    }

    private void write(Path prefix, boolean binary, long step, Snapshot state) {
        List<Path> paths =
                ENDINGS.stream().map(ending -> Path.of(prefix + ending)).toList();
        try (Outputs outputs = new Outputs()) {
            vectors(outputs, paths.get(0), binary, state.positions().array());
            vectors(
                    outputs,
                    paths.get(1),
                    binary,
                    Arrays.stream(state.velocities())
                            .map(value -> binary ? value / NamdBinary.VELOCITY : value)
                            .toArray());
            outputs.text(paths.get(2), out -> out.write(Xsc.withoutCell(step)));
            paths.forEach(this::keepEarlier);
            outputs.commit();
        }
        colvars.ifPresent(run -> {
            keepEarlier(ColvarsRun.state(prefix));
            run.course.save(ColvarsRun.state(prefix), step - firstStep);
        });
    }

    private void vectors(Outputs outputs, Path path, boolean binary, double[] values) {
        if (binary) {
            outputs.bytes(path, out -> out.write(NamdBinary.encode(values)));
        } else {
            outputs.text(path, out -> {
                PdbWriter.atoms(out, topology, Coordinates.wrap(values), atom -> 0);
                out.write("END\n");
            });
        }
    }

    /** As NAMD does, a file of another run is kept with the ending .BAK. */
    private void keepEarlier(Path path) {
        if (written.add(path) && Files.isRegularFile(path)) {
            try {
                Files.move(path, Path.of(path + ".BAK"), StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException e) {
                throw FileErrors.writing(path, e);
            }
        }
    }

    void commit(long step) {
        colvars.ifPresent(run -> {
            publish(run);
            run.finish(step - firstStep);
        });
        Optional.ofNullable(frames).ifPresent(FrameWriter::commit);
    }

    @Override
    public void close() {
        colvars.ifPresent(ColvarsRun::close);
        Optional.ofNullable(frames).ifPresent(FrameWriter::close);
    }
}
