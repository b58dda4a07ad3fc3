package org.debye.formats.internal.system;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.Lines;

/** The words of a line, with its place for messages. */
public record Line(Path file, long number, List<String> words) {
    /** Cuts at blanks and tabs. */
    public static List<String> split(String text) {
        List<String> words = new ArrayList<>();
        for (int at = 0, start = 0; at <= text.length(); at++) {
            if (at == text.length() || text.charAt(at) <= ' ') {
                if (at > start) {
                    words.add(text.substring(start, at));
                }
                start = at + 1;
            }
        }
        return words;
    }

    public static Line of(Lines lines, String text) {
        return new Line(lines.path(), lines.number(), split(text));
    }

    public int size() {
        return words.size();
    }

    public String word(int index) {
        return words(index, 1).get(0);
    }

    public List<String> words(int from, int count) {
        if (from + count > words.size()) {
            throw error("expected at least " + (from + count) + " fields, found " + words.size() + " in "
                    + Words.quote(String.join(" ", words)));
        }
        return words.subList(from, from + count);
    }

    public boolean isNumber(int index) {
        return index < words.size() && Double.isFinite(Numbers.parse(words.get(index)));
    }

    public double real(int index) {
        double value = Numbers.parse(word(index));
        if (!Double.isFinite(value)) {
            throw error("expected a number in field " + (index + 1) + ", found " + Words.quote(word(index)));
        }
        return value;
    }

    public double[] reals(int from, int count) {
        return IntStream.range(from, from + count).mapToDouble(this::real).toArray();
    }

    public int integer(int index, int least, int most) {
        double value = real(index);
        if (value != Math.rint(value) || value < least || value > most) {
            throw error("expected a whole number from " + least + " to " + most + " in field " + (index + 1)
                    + ", found " + Words.quote(word(index)));
        }
        return (int) value;
    }

    public String place() {
        return file + ", line " + number;
    }

    public InputException error(String problem) {
        return new InputException(place() + ": " + problem);
    }
}
