package org.debye.colvars.internal.config;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.Lines;
import org.debye.formats.internal.system.Line;
import org.jspecify.annotations.Nullable;

/** Named arrays that are being saved or restored. One method, which passes each of its values through, serves for both. */
public final class Archive {
    private static final String HEADING = "debye-colvars-state";
    private static final int VERSION = 1;
    private static final int PER_LINE = 8;

    private final Map<String, double[]> arrays;
    private final String owner;

    /** Null while saving. */
    private final @Nullable Path source;

    private Archive(Map<String, double[]> arrays, String owner, @Nullable Path source) {
        this.arrays = arrays;
        this.owner = owner;
        this.source = source;
    }

    public static Archive forSaving() {
        return new Archive(new LinkedHashMap<>(), "", null);
    }

    /** The share of one variable or bias. */
    public Archive of(String name) {
        return new Archive(arrays, name, source);
    }

    public Set<String> owners() {
        return arrays.keySet().stream()
                .map(key -> key.substring(0, key.lastIndexOf('/')))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** An array of any length that is a multiple of {@code stride}. */
    public double[] list(String name, double[] present, int stride) {
        if (source == null) {
            arrays.put(owner + "/" + name, present);
            return present;
        }
        double[] stored = arrays.get(owner + "/" + name);
        if (stored == null || stored.length % stride != 0) {
            throw mismatch(name);
        }
        return stored;
    }

    /** Restores in place. */
    public void array(String name, double[] values) {
        double[] stored = list(name, values, 1);
        if (stored.length != values.length) {
            throw mismatch(name);
        }
        System.arraycopy(stored, 0, values, 0, values.length);
    }

    public double number(String name, double present) {
        double[] one = {present};
        array(name, one);
        return one[0];
    }

    /** Settings without which the stored values would mean something else. */
    public void same(String name, double... settings) {
        if (!Arrays.equals(list(name, settings, 1), settings)) {
            throw mismatch(name);
        }
    }

    private InputException mismatch(String name) {
        return new InputException(source + " does not fit the configuration in the " + name + " of " + owner
                + "; set that as it was, or use another name to start afresh");
    }

    public void write(Writer out) throws IOException {
        out.write(HEADING + " " + VERSION + "\n");
        for (Map.Entry<String, double[]> entry : arrays.entrySet()) {
            double[] values = entry.getValue();
            out.write(entry.getKey() + " " + values.length);
            for (int k = 0; k < values.length; k++) {
                out.write((k % PER_LINE == 0 ? "\n " : " ") + values[k]);
            }
            out.write("\n");
        }
        out.write("end\n");
    }

    public static Archive read(Path path) {
        Map<String, double[]> arrays = new LinkedHashMap<>();
        try (Lines lines = new Lines(path)) {
            String heading = Objects.requireNonNullElse(lines.nextFilled(), "").strip();
            if (!heading.equals(HEADING + " " + VERSION)) {
                throw lines.error(
                        heading.startsWith(HEADING)
                                ? "this state is from a later version of Debye"
                                : "this is not a state that Debye wrote; those of the Colvars module cannot be read");
            }
            for (Line title = next(lines); !title.word(0).equals("end"); title = next(lines)) {
                if (!title.word(0).contains("/")) {
                    throw lines.error("expected the name of an array, found " + Words.quote(title.word(0)));
                }
                DoubleStream.Builder values = DoubleStream.builder();
                for (int left = title.integer(1, 0, Integer.MAX_VALUE); left > 0; left -= PER_LINE) {
                    Arrays.stream(next(lines).reals(0, Math.min(left, PER_LINE)))
                            .forEach(values);
                }
                arrays.put(title.word(0), values.build().toArray());
            }
        }
        return new Archive(arrays, "", path);
    }

    private static Line next(Lines lines) {
        String text = lines.nextFilled();
        if (text == null) {
            throw lines.error("the state is cut short");
        }
        return Line.of(lines, text);
    }
}
