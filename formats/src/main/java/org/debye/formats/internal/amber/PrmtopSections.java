package org.debye.formats.internal.amber;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.Lines;
import org.debye.formats.internal.io.NumberFields;

/** The named sections of a prmtop, or of a file laid out like one, turned into numbers or names on demand. */
public final class PrmtopSections {
    private static final Pattern FORMAT =
            Pattern.compile("(?i)%FORMAT\\s*\\(\\s*(?:\\dP,?)?\\d*\\(?[AIEFDG](\\d{1,3}).*");

    /** A section's lines, and the number in the file of each. */
    static final class Section {
        final List<String> lines = new ArrayList<>();
        final long heading;
        long[] numbers = new long[16];
        int width;
        boolean cut;

        Section(long heading, int width) {
            this.heading = heading;
            this.width = width;
        }

        void add(String line, Lines from) {
            if (lines.size() == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * numbers.length);
            }
            numbers[lines.size()] = from.number();
            lines.add(line);
            cut = !from.terminated();
        }
    }

    private final Path path;
    private final Map<String, Section> sections = new HashMap<>();
    private String last = "";

    PrmtopSections(Path path) {
        this.path = path;
    }

    public static PrmtopSections read(Path path) {
        try (Lines lines = new Lines(path)) {
            return read(lines);
        }
    }

    static PrmtopSections read(Lines lines) {
        PrmtopSections file = new PrmtopSections(lines.path());
        Section section = null;
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (line.regionMatches(true, 0, "%FLAG", 0, 5)) {
                section = new Section(lines.number(), 0);
                file.put(line.substring(5).strip().toUpperCase(Locale.ROOT), section);
            } else if (section != null && line.regionMatches(true, 0, "%FORMAT", 0, 7)) {
                Matcher format = FORMAT.matcher(line);
                section.width = format.matches() ? Integer.parseInt(format.group(1)) : 0;
            } else if (section != null && !line.isEmpty() && line.charAt(0) != '%') {
                section.add(line, lines);
            }
        }
        return file;
    }

    void put(String name, Section section) {
        if (sections.put(name, section) != null) {
            throw new InputException(
                    path + ", line " + section.heading + ": the section " + Words.quote(name) + " comes twice");
        }
        last = name;
    }

    Path path() {
        return path;
    }

    public boolean has(String name) {
        return sections.containsKey(name);
    }

    Set<String> names() {
        return sections.keySet();
    }

    /** All of a section as one text; empty if there is none. */
    public String text(String name) {
        return has(name) ? String.join(" ", section(name).lines) : "";
    }

    /** All the numbers of a section. */
    public double[] reals(String name) {
        Section section = section(name);
        NumberFields fields = new NumberFields();
        double[] values = new double[16];
        int count = 0;
        for (int k = 0; k < section.lines.size(); k++) {
            boolean read = fields.read(section.lines.get(k), section.width);
            if (section.cut && k == section.lines.size() - 1 && !(read && fields.aligned())) {
                throw errorAt(section.numbers[k], name, "is cut short, and the file ends there");
            }
            if (!read) {
                throw errorAt(section.numbers[k], name, "is damaged: " + fields.fault());
            }
            if (count + fields.count() > values.length) {
                values = Arrays.copyOf(values, 2 * (count + fields.count()));
            }
            for (int field = 0; field < fields.count(); field++) {
                values[count++] = fields.get(field);
            }
        }
        return Arrays.copyOf(values, count);
    }

    public double[] reals(String name, long expected) {
        double[] values = expected == 0 && !has(name) ? new double[0] : reals(name);
        requireCount(name, values.length, expected);
        return values;
    }

    public double[] notNegative(String name, long expected) {
        double[] values = reals(name, expected);
        for (int k = 0; k < values.length; k++) {
            if (values[k] < 0) {
                throw error(name, k, "has the value " + Numbers.plain(values[k]) + ", which cannot be negative");
            }
        }
        return values;
    }

    /** Whole numbers from {@code least} to {@code most}. */
    public int[] integers(String name, long expected, long least, long most) {
        double[] values = reals(name, expected);
        int[] whole = new int[values.length];
        for (int k = 0; k < values.length; k++) {
            whole[k] = (int) values[k];
            if (whole[k] != values[k] || whole[k] < least || whole[k] > most) {
                throw error(
                        name,
                        k,
                        "has the value " + Numbers.plain(values[k]) + " where a whole number from " + least + " to "
                                + most + " belongs");
            }
        }
        return whole;
    }

    public List<String> words(String name, int expected) {
        Section section = section(name);
        List<String> words = new ArrayList<>();
        for (String line : section.lines) {
            String text = Lines.withoutTabs(line).stripTrailing();
            for (int from = 0; from < text.length(); from += section.width) {
                words.add(text.substring(from, Math.min(from + section.width, text.length()))
                        .strip());
            }
        }
        requireCount(name, words.size(), expected);
        return words;
    }

    private void requireCount(String name, int found, long expected) {
        if (found != expected) {
            String cause = found < expected && name.equals(last) ? "the file is cut short" : "the file is damaged";
            throw error(name, found, "has " + Words.count(found, "value") + " where " + expected + " belong; " + cause);
        }
    }

    /** A complaint about the value at an index of a section. */
    public InputException error(String name, int index, String problem) {
        Section section = section(name);
        int perLine = section.lines.isEmpty()
                ? 1
                : Math.max(1, section.lines.get(0).stripTrailing().length() / section.width);
        return errorAt(
                section.lines.isEmpty()
                        ? section.heading
                        : section.numbers[Math.min(index / perLine, section.lines.size() - 1)],
                name,
                problem);
    }

    private InputException errorAt(long line, String name, String problem) {
        return new InputException(path + ", line " + line + ": the section " + name + " " + problem);
    }

    private Section section(String name) {
        Section section = sections.get(name);
        if (section == null) {
            throw new InputException(path + " has no section " + name + "; it ends with " + Words.quote(last)
                    + ", so it may be cut short");
        }
        if (section.width == 0) {
            throw errorAt(section.heading, name, "has no %FORMAT line that Debye can read");
        }
        return section;
    }
}
