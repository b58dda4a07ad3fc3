package org.debye.cli.internal.dialect;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.debye.core.InputException;
import org.debye.core.Mask;
import org.debye.core.internal.text.Numbers;

/** The values of one group: those that the file gave, and the defaults for the rest. */
public final class Values {
    private final String source;
    private final Dialect.Group group;
    private final Map<String, String> given = new LinkedHashMap<>();
    private final Map<String, Long> lines = new HashMap<>();
    private long openedAt;

    Values(String source, Dialect.Group group) {
        this.source = source;
        this.group = group;
    }

    void open(long line) {
        if (isPresent()) {
            throw new InputException(source + ", line " + line + ": &" + group.name() + " comes twice, first in line "
                    + openedAt + "; merge the two");
        }
        openedAt = line;
    }

    void put(Variable variable, String value, long line) {
        given.put(variable.name(), value);
        lines.put(variable.name(), line);
    }

    /** Whether the file has this group, even an empty one. */
    public boolean isPresent() {
        return openedAt > 0;
    }

    public boolean has(String name) {
        return !given.getOrDefault(variable(name).name(), "").isEmpty();
    }

    /** Whether a number equals its default, given or not. */
    public boolean isDefault(String name) {
        return real(name) == Numbers.parse(variable(name).fallback());
    }

    public String text(String name) {
        return given.getOrDefault(variable(name).name(), variable(name).fallback());
    }

    public double real(String name) {
        return Numbers.parse(text(name));
    }

    /** For a variable whose default depends on something else. */
    public double real(String name, double fallback) {
        return has(name) ? real(name) : fallback;
    }

    public int integer(String name) {
        return (int) real(name);
    }

    /** The value as a mask, whose mistakes name the line. */
    public Optional<Mask> mask(String name) {
        try {
            return has(name) ? Optional.of(Mask.parse(text(name))) : Optional.empty();
        } catch (InputException e) {
            throw error(name, name + ": " + e.getMessage());
        }
    }

    /** The given variables that only tune a peer's numerics. */
    public List<String> hints() {
        return given.keySet().stream()
                .filter(name -> variable(name).handling() == Variable.Handling.HINT)
                .toList();
    }

    /** A complaint that names the variable's line, or the group's if the variable was left at its default. */
    public InputException error(String name, String problem) {
        long line = lines.getOrDefault(variable(name).name(), openedAt);
        return new InputException(source + (line > 0 ? ", line " + line : "") + ": " + problem);
    }

    private Variable variable(String name) {
        return Objects.requireNonNull(group.variables().get(name.toLowerCase(Locale.ROOT)), name);
    }
}
