package org.debye.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of the command in this JVM. In its arguments, @ is the data folder and ~ the test's own. */
record Run(int status, String out, String err) {
    static final Path DATA = Path.of(System.getProperty("debye.root"), "data");

    static Run of(Path folder, String commandLine) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Arrays.stream(commandLine.split(" ", -1))
                .map(word -> word.startsWith("@/")
                        ? DATA + word.substring(1)
                        : word.startsWith("~/") ? folder + word.substring(1) : word)
                .toArray(String[]::new);
        return new Run(
                Main.run(args, new PrintWriter(out, true), new PrintWriter(err, true)), out.toString(), err.toString());
    }

    Run succeeded() {
        assertEquals(0, status, err);
        return this;
    }

    void refused(String pattern) {
        assertNotEquals(0, status);
        assertEquals(
                1,
                err.lines()
                        .filter(line -> !line.matches("debye: (note|warning).*"))
                        .count(),
                err);
        assertTrue(Pattern.compile(pattern).matcher(err).find(), err);
    }

    /** The first number after a pattern. */
    static double numberAfter(String pattern, String text) {
        Matcher number = Pattern.compile(pattern + "\\s*(-?\\d[\\d.E+-]*)").matcher(text);
        assertTrue(number.find(), text);
        return Double.parseDouble(number.group(1));
    }

    static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
