package org.debye.colvars.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.debye.colvars.internal.biases.Column;
import org.debye.colvars.internal.biases.GridValues;
import org.debye.colvars.internal.biases.RunningAverage;
import org.debye.colvars.internal.biases.TimeCorrelation;
import org.debye.colvars.internal.config.Entry;
import org.debye.core.InputException;
import org.debye.formats.internal.io.AtomicFile;

/** The output files of a {@link Course}. */
public final class Recording implements AutoCloseable {
    private static final long FLUSH_NANOS = 2_000_000_000L;

    /** The columns of one number, with the blank before it. */
    private static final int FIELD = 22;

    /** A grid that a bias writes. */
    public record Table(Path path, int dimensions, Supplier<GridValues> values) {}

    public final List<Table> tables = new ArrayList<>();

    private final Course course;
    private final Path rows;
    private final long rowInterval;
    private final List<Column> columns;
    private final Map<Path, RunningAverage> averages = new LinkedHashMap<>();
    private final Map<Path, TimeCorrelation> correlations = new LinkedHashMap<>();
    private final List<Path> paths = new ArrayList<>();
    private final Map<Path, AtomicFile> growing = new LinkedHashMap<>();
    private long flushed;

    /** Opens nothing yet. {@code prefix} starts the names of the grids. Without {@code forces}, plain ABF has none. */
    public Recording(Course course, Path prefix, Path rows, long rowInterval, boolean forces) {
        this.course = course;
        this.rows = rows;
        this.rowInterval = rowInterval;
        Configuration config = course.config;
        Path folder = config.sources.folder;
        columns = config.columns();
        if (rowInterval > 0) {
            paths.add(rows);
        }
        config.averages.forEach(average ->
                averages.put(planned(average.file, folder.resolve(average.variable.name + ".runave.dat")), average));
        config.correlations.forEach(correlation -> correlations.put(
                planned(correlation.file, folder.resolve(correlation.variable.name + ".corrfunc.dat")), correlation));
        boolean several = config.biases.stream()
                        .filter(bias -> bias.grids.containsKey(".pmf"))
                        .count()
                > 1;
        config.biases.stream()
                .filter(bias -> forces || !bias.needsAtomicForces())
                .forEach(bias -> bias.grids.forEach((ending, values) -> tables.add(new Table(
                        planned(
                                bias.outputFile(),
                                Path.of(prefix + (several || bias.namesItsFiles() ? "." + bias.name : "") + ending)),
                        bias.variableNames().size(),
                        values))));
    }

    private Path planned(Optional<Entry> named, Path usual) {
        Path path = named.map(entry -> entry.path(course.config.sources.folder)).orElse(usual);
        if (paths.contains(path)) {
            throw new InputException(course.config.path + " names two outputs " + path);
        }
        paths.add(path);
        return path;
    }

    /** All that it will write. */
    public List<Path> paths() {
        return List.copyOf(paths);
    }

    /** From now on each step is recorded. */
    public void open() {
        if (rowInterval > 0) {
            start(rows, heading());
        }
        averages.forEach((path, average) ->
                start(path, "# step  running average of " + average.variable.name + "  standard deviation\n"));
        course.setObserver(this::record);
    }

    /** Puts the tables that grow in their places, where they can be watched. */
    public void publish() {
        growing.values().forEach(AtomicFile::publish);
    }

    private void start(Path path, String heading) {
        growing.put(path, new AtomicFile(path));
        append(path, heading);
    }

    /** Names are padded but never cut, so that two cannot become the same. */
    private String heading() {
        StringBuilder text = new StringBuilder("#       step");
        for (Column column : columns) {
            text.append("  ")
                    .append(column.name())
                    .append(" "
                            .repeat(Math.max(
                                    0,
                                    (column.space().isScalar()
                                                    ? FIELD
                                                    : (FIELD + 2)
                                                                    * column.space()
                                                                            .size()
                                                            + 2)
                                            - 2
                                            - column.name().length())));
        }
        return text.toString().stripTrailing() + "\n";
    }

    private void record(long step) {
        if (rowInterval > 0 && step % rowInterval == 0) {
            StringBuilder row = Column.step(new StringBuilder(), step);
            columns.forEach(
                    column -> Column.append(row, column.space(), column.values().get()));
            append(rows, row.append('\n').toString());
        }
        averages.forEach((path, average) -> append(path, average.observe(step)));
    }

    private void append(Path path, String text) {
        if (!text.isEmpty()) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            Objects.requireNonNull(growing.get(path)).append(bytes, bytes.length);
            if (System.nanoTime() - flushed > FLUSH_NANOS) {
                growing.values().forEach(AtomicFile::flush);
                flushed = System.nanoTime();
            }
        }
    }

    /** Brings every file up to date. */
    public void write() {
        growing.values().forEach(AtomicFile::flush);
        tables.forEach(
                table -> AtomicFile.writeText(table.path(), table.values().get()::write));
        correlations.forEach((path, correlation) -> AtomicFile.writeText(path, correlation::write));
    }

    public void commit() {
        write();
        growing.values().forEach(AtomicFile::commit);
    }

    @Override
    public void close() {
        growing.values().forEach(AtomicFile::close);
    }
}
