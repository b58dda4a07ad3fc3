package org.debye.colvars.internal.config;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** A keyword and its value. If the value is in braces, {@code body} has it as entries too. */
public record Entry(
        Path file,
        int line,
        String keyword,
        String text,
        @Nullable Block body) {
    public InputException error(String problem) {
        return new InputException(file + ", line " + line + ": " + problem);
    }

    public InputException expected(String kind) {
        return error(keyword + " must be " + kind + ", not " + Words.quote(text.replaceAll("\\s+", " ")));
    }

    public Block block() {
        if (body == null) {
            throw error(keyword + " must be followed by { on the same line");
        }
        body.open();
        return body;
    }

    public List<String> words() {
        return text.isEmpty() ? List.of() : List.of(text.split("\\s+"));
    }

    public String word() {
        if (words().size() != 1) {
            throw expected("one word");
        }
        return text;
    }

    /** In lower case. */
    public String oneOf(String... choices) {
        return Arrays.stream(choices)
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> expected("one of " + String.join(", ", choices)))
                .toLowerCase(Locale.ROOT);
    }

    public boolean isOn() {
        if (!text.matches("(?i)|on|yes|true|off|no|false")) {
            throw expected("on or off");
        }
        return !text.matches("(?i)off|no|false");
    }

    /** Numbers between blanks, or vectors such as (1, 2, 3), run together. */
    public double[] reals() {
        double[] numbers = Arrays.stream(text.replace(')', ' ').split(text.contains("(") ? "[\\s(,]+" : "\\s+"))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Numbers::parse)
                .toArray();
        if (numbers.length == 0 || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
            throw expected(
                    text.contains(",") && !text.contains("(")
                            ? "numbers with decimal points, between blanks"
                            : "numeric");
        }
        return numbers;
    }

    public double[] reals(int count) {
        double[] numbers = reals();
        if (numbers.length != count) {
            throw error(keyword + " needs " + Words.count(count, "number") + ", not " + numbers.length);
        }
        return numbers;
    }

    public double real() {
        return reals(1)[0];
    }

    public double positive() {
        if (real() <= 0) {
            throw expected("above 0");
        }
        return real();
    }

    public double notNegative() {
        if (real() < 0) {
            throw expected("0 or more");
        }
        return real();
    }

    public long whole(long least, long most) {
        if (real() != Math.rint(real()) || real() < (double) least || real() > (double) most) {
            throw expected("a whole number from " + least + " to " + most);
        }
        return (long) real();
    }

    /** The two ends of a word such as 3-12. */
    public int[] range(String word) {
        Matcher ends = Pattern.compile("(-?\\d{1,9})\\s*-\\s*(-?\\d{1,9})").matcher(word);
        if (!ends.matches() || Integer.parseInt(ends.group(1)) > Integer.parseInt(ends.group(2))) {
            throw error(keyword + " needs a rising range such as 1-10, not " + Words.quote(word));
        }
        return new int[] {Integer.parseInt(ends.group(1)), Integer.parseInt(ends.group(2))};
    }

    public Path path(Path folder) {
        try {
            if (!text.isEmpty()) {
                return folder.resolve(text.replaceAll("^\"(.*)\"$", "$1"));
            }
        } catch (InvalidPathException e) {
            throw expected("a file's name");
        }
        throw expected("a file's name");
    }
}
