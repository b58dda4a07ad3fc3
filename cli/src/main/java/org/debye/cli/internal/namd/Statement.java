package org.debye.cli.internal.namd;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;

/** One line of a configuration, with its variables replaced. {@code key} is the keyword in lower case. */
record Statement(Path file, long line, String keyword, String key, String value) {
    InputException error(String problem) {
        return new InputException(file + ", line " + line + ": " + problem);
    }

    private InputException expected(String kind) {
        return error(keyword + " must be " + kind + ", not " + Words.quote(value));
    }

    boolean isOn() {
        if (!value.matches("(?i)on|yes|true|1|off|no|false|0")) {
            throw expected("on or off");
        }
        return value.matches("(?i)on|yes|true|1");
    }

    double real() {
        double number = Numbers.parse(value);
        if (!(number >= 0 && number < 1e15)) {
            throw expected("a number that is not negative");
        }
        return number;
    }

    double positive() {
        if (real() == 0) {
            throw expected("above 0");
        }
        return real();
    }

    long count() {
        if (real() != Math.rint(real())) {
            throw expected("a whole number");
        }
        return (long) real();
    }

    String oneOf(String... choices) {
        return Arrays.stream(choices)
                .filter(value::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> expected("one of " + String.join(", ", choices)));
    }

    /** From the configuration's folder. */
    Path path() {
        try {
            return file.resolveSibling(value);
        } catch (InvalidPathException e) {
            throw expected("a file's name");
        }
    }
}
