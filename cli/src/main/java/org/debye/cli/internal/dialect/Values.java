package org.debye.cli.internal.dialect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.debye.core.InputException;
import org.debye.core.Mask;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;

/** The values of one group: those that the file gave, and the defaults for the rest. */
public final class Values {
    private static final Pattern ENTRY = Pattern.compile("'(?:[^']++|'')*+'|\"[^\"]*\"|[^,\\s]+");
    private static final Pattern REPEATED = Pattern.compile("([1-9]\\d?)\\*(.+)");
    private static final int LONGEST_LIST = 10_000;

    private final Map<String, List<String>> lists = new HashMap<>();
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

    /** Sets the entries of a list from a place on, counted from 1. */
    void putList(Variable variable, double place, String typed, long line) {
        lines.put(variable.name(), line);
        List<String> entries = lists.computeIfAbsent(variable.name(), name -> new ArrayList<>());
        Matcher entry = ENTRY.matcher(typed);
        for (int at = (int) place - 1; entry.find(); at++) {
            if (at < 0 || at >= LONGEST_LIST) {
                throw error(variable.name(), "the entries of " + variable.name() + " go from 1 to " + LONGEST_LIST);
            }
            entries.addAll(Collections.nCopies(Math.max(0, at + 1 - entries.size()), "0"));
            entries.set(at, Variable.unquote(entry.group()));
        }
    }

    public List<String> list(String name) {
        return lists.getOrDefault(variable(name).name(), List.of());
    }

    /** A list of words, or else its default. Commas may also stand inside quotes, and 3*x is x three times. */
    public List<String> words(String name) {
        List<String> words = new ArrayList<>();
        for (String word : String.join(
                        ",", has(name) ? list(name) : List.of(variable(name).fallback()))
                .split("[,\\s]+", -1)) {
            Matcher repeated = REPEATED.matcher(word);
            words.addAll(
                    repeated.matches()
                            ? Collections.nCopies(Integer.parseInt(repeated.group(1)), repeated.group(2))
                            : List.of(word));
        }
        words.removeIf(String::isEmpty);
        if (words.isEmpty() && has(name)) {
            throw error(name, name + " has no value");
        }
        return words;
    }

    public double[] reals(String name) {
        return words(name).stream()
                .mapToDouble(word -> {
                    if (Double.isNaN(Numbers.parse(word))) {
                        throw error(name, name + " must be numbers, not " + Words.quote(word));
                    }
                    return Numbers.parse(word);
                })
                .toArray();
    }

    /** A list of whole numbers, up to the first 0. */
    public int[] integers(String name) {
        return words(name).stream()
                .mapToInt(entry -> {
                    if (!entry.matches("[-+]?\\d{1,9}")) {
                        throw error(name, name + " must be whole numbers, not " + Words.quote(entry));
                    }
                    return Integer.parseInt(entry);
                })
                .takeWhile(number -> number != 0)
                .toArray();
    }

    /** Whether the file has this group, even an empty one. */
    public boolean isPresent() {
        return openedAt > 0;
    }

    public boolean has(String name) {
        return !given.getOrDefault(variable(name).name(), "").isEmpty()
                || !list(name).isEmpty();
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

    public boolean isOn(String name) {
        return real(name) == 1;
    }

    /** Gives a setting's refusal the line of its variable. */
    public <T> T checked(String name, Supplier<T> setting) {
        try {
            return setting.get();
        } catch (IllegalArgumentException e) {
            throw error(name, name + ": " + e.getMessage());
        }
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
