package org.debye.colvars.internal.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.Lines;

/** Splits a configuration into entries and blocks. */
public final class BlockParser {
    private static final int DEEPEST = 16;
    private static final int MOST_CHARACTERS = 1 << 24;

    private final Path file;
    private final String text;
    private int at;
    private int line = 1;

    private BlockParser(Path file, String text) {
        this.file = file;
        this.text = text;
    }

    public static Block read(Path file) {
        StringBuilder text = new StringBuilder();
        try (Lines lines = new Lines(file)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                text.append(line.split("#", 2)[0]).append('\n');
                if (text.length() > MOST_CHARACTERS) {
                    throw lines.error("a configuration may have at most 16 MB");
                }
            }
        }
        BlockParser parser = new BlockParser(file, text.toString());
        Block whole = new Block("the configuration", file.toString(), parser.entries(0));
        if (parser.at < text.length()) {
            throw parser.error(parser.line, "this } closes no block");
        }
        return whole;
    }

    /** Stops before a closing brace. */
    private List<Entry> entries(int depth) {
        List<Entry> entries = new ArrayList<>();
        while (true) {
            for (; at < text.length() && Character.isWhitespace(text.charAt(at)); at++) {
                line += text.charAt(at) == '\n' ? 1 : 0;
            }
            if (at == text.length() || text.charAt(at) == '}') {
                return entries;
            }
            entries.add(entry(depth));
        }
    }

    private Entry entry(int depth) {
        int first = line;
        int start = at;
        while ("{}\n".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        String[] words = text.substring(start, at).strip().split("\\s+", 2);
        String value = words.length > 1 ? words[1] : "";
        if (text.charAt(at) != '{') {
            return new Entry(file, first, words[0], value, null);
        }
        if (words[0].isEmpty() || !value.isEmpty()) {
            throw error(
                    first,
                    value.isEmpty()
                            ? "a { must stand on the line of its keyword"
                            : "each keyword needs a line of its own, but " + Words.quote(value) + " stands between "
                                    + words[0] + " and {");
        }
        if (depth == DEEPEST) {
            throw error(first, "blocks nest more than " + DEEPEST + " deep");
        }
        int opening = ++at;
        List<Entry> inner = entries(depth + 1);
        if (at == text.length()) {
            throw error(first, "the { after " + Words.quote(words[0]) + " is never closed");
        }
        return new Entry(
                file,
                first,
                words[0],
                text.substring(opening, at++).strip(),
                new Block(words[0], file + ", line " + first, inner));
    }

    private InputException error(int number, String problem) {
        return new InputException(file + ", line " + number + ": " + problem);
    }
}
