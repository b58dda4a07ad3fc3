package org.debye.cli.internal.colvars;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.cli.internal.maps.Charts;
import org.debye.colvars.internal.Course;
import org.debye.colvars.internal.Recording;
import org.debye.colvars.internal.biases.Bins;
import org.debye.colvars.internal.biases.GridValues;
import org.debye.core.InputException;
import org.debye.core.Listener;

/** The files of a Colvars configuration in a run: its tables, its state, and a picture of each free-energy profile. */
public final class ColvarsRun implements AutoCloseable {
    public static final String ROWS = ".colvars.traj";

    public final Course course;
    private final Recording recording;
    private final Path prefix;
    private final boolean dynamics;
    private final Listener listener;

    /** For dynamics. */
    public ColvarsRun(Course course, Path prefix, Listener listener) {
        this(
                course,
                prefix,
                new Recording(course, prefix, Path.of(prefix + ROWS), course.config.rowInterval, true),
                true,
                listener);
    }

    private ColvarsRun(Course course, Path prefix, Recording recording, boolean dynamics, Listener listener) {
        this.course = course;
        this.prefix = prefix;
        this.recording = recording;
        this.dynamics = dynamics;
        this.listener = listener;
    }

    /** With a row for each frame, and no state. */
    public static ColvarsRun overFrames(Course course, Path rows, Listener listener) {
        Path prefix = Path.of(rows.toString().replaceFirst("(\\.colvars\\.traj|\\.\\w+)$", ""));
        return new ColvarsRun(course, prefix, new Recording(course, prefix, rows, 1, false), false, listener);
    }

    public static Path state(Path prefix) {
        return Path.of(prefix + ".colvars.state");
    }

    public List<Path> outputs() {
        return Stream.of(
                        recording.paths().stream(),
                        profiles().map(ColvarsRun::picture),
                        Stream.of(state(prefix)).filter(path -> dynamics))
                .flatMap(Function.identity())
                .toList();
    }

    private Stream<Recording.Table> profiles() {
        return recording.tables.stream()
                .filter(table -> table.path().toString().endsWith(".pmf") && table.dimensions() <= 2);
    }

    private static Path picture(Recording.Table table) {
        return Path.of(table.path() + ".png");
    }

    public void open() {
        recording.open();
    }

    public void publish() {
        recording.publish();
    }

    /** Saves with each restart of the engine, and as often as the configuration asks. */
    public void saveIfDue(long done, boolean restarts) {
        if (restarts || (course.config.stateInterval > 0 && done % course.config.stateInterval == 0)) {
            course.save(state(prefix), done);
            recording.write();
        }
    }

    public void finish(long done) {
        if (dynamics) {
            course.save(state(prefix), done);
        }
        recording.commit();
        try {
            profiles().forEach(table -> draw(picture(table), table.values().get()));
        } catch (InputException noFonts) {
            listener.warning("the free-energy profile is written but not drawn, since this Java runtime has no fonts");
        }
    }

    private static void draw(Path path, GridValues profile) {
        List<Bins.Axis> axes = profile.bins().axes;
        double[][] centres = IntStream.range(0, axes.size())
                .mapToObj(axis -> IntStream.range(0, profile.values().length)
                        .mapToDouble(bin -> axes.get(axis).centre(profile.bins().along(bin, axis)))
                        .toArray())
                .toArray(double[][]::new);
        String unit = "Free energy (kcal/mol)";
        if (axes.size() == 1) {
            Charts.overlaid(
                    path,
                    axes.get(0).name(),
                    unit,
                    centres[0],
                    List.of(String.valueOf(path.getFileName()).replaceFirst("\\.png$", "")),
                    List.of(profile.values()));
        } else {
            Charts.coloured(
                    path,
                    List.of(axes.get(0).name(), axes.get(1).name(), unit),
                    new double[][] {centres[0], centres[1], profile.values()},
                    axes.get(0).width(),
                    axes.get(1).width());
        }
    }

    @Override
    public void close() {
        recording.close();
    }
}
