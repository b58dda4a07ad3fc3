package org.debye.core.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Reads the parameter tables that ship in the jars. */
public final class Tables {
    private Tables() {}

    /** The rows of a CSV resource beside a class, without its heading and its {@code #} lines. */
    public static List<String[]> read(Class<?> owner, String name) {
        return lines(owner, name).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    /** The lines of a resource beside a class, without its {@code #} lines. */
    public static List<String> lines(Class<?> owner, String name) {
        try (InputStream bytes = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
