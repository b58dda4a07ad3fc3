package org.debye.cli.internal.namd;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.Lines;

/** Reads the little of Tcl that a configuration may use: one keyword and value a line, comments, and variables from {@code set}. */
final class Script {
    private static final int MOST_LINES = 100_000;
    private static final int LONGEST_VALUE = 10_000;
    private static final Pattern PARTS = Pattern.compile("([^\\s=]+)\\s*=?\\s*(.*?)[\\s;]*");
    private static final Pattern VARIABLE = Pattern.compile("\\$(?:\\{([^}]*)}|(\\w+))");
    private static final Set<String> TCL =
            Set.of("if", "else", "for", "foreach", "while", "proc", "source", "expr", "puts", "incr", "exec", "eval");

    private Script() {}

    static List<Statement> read(Path path) {
        List<Statement> statements = new ArrayList<>();
        Map<String, String> variables = new HashMap<>();
        try (Lines lines = new Lines(path)) {
            for (String read = lines.nextFilled(); read != null; read = lines.nextFilled()) {
                if (lines.number() > MOST_LINES || read.length() > LONGEST_VALUE) {
                    throw lines.error("a configuration may have " + MOST_LINES + " lines of " + LONGEST_VALUE
                            + " characters at most");
                }
                String text = read.replaceFirst("(^|[\\s;])#.*", "").strip();
                if (!text.matches("[\\s;]*")) {
                    Matcher parts = parts(text, lines);
                    String key = parts.group(1).toLowerCase(Locale.ROOT);
                    if (TCL.contains(key) || text.matches(".*(\\[|;\\s*[^\\s;]).*")) {
                        throw lines.error("of Tcl, Debye takes only set and $name, not "
                                + Words.quote(TCL.contains(key) ? key : text)
                                + "; write the values out, one keyword a line");
                    }
                    if (key.equals("set")) {
                        Matcher assignment = parts(parts.group(2), lines);
                        variables.put(assignment.group(1), value(assignment.group(2), variables, lines));
                    } else {
                        statements.add(new Statement(
                                path, lines.number(), parts.group(1), key, value(parts.group(2), variables, lines)));
                    }
                }
            }
        }
        return statements;
    }

    private static Matcher parts(String text, Lines lines) {
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches()) {
            throw lines.error("expected a name and its value");
        }
        return parts;
    }

    private static String value(String typed, Map<String, String> variables, Lines lines) {
        String value = VARIABLE.matcher(
                        typed.replaceFirst("^\"(.*)\"$|^\\{(.*)}$", "$1$2").strip())
                .replaceAll(found -> {
                    String name = Objects.requireNonNullElse(found.group(1), found.group(2));
                    return Matcher.quoteReplacement(Optional.ofNullable(variables.get(name))
                            .orElseThrow(() -> lines.error("the variable " + name + " has not been set")));
                });
        if (value.length() > LONGEST_VALUE) {
            throw lines.error("the value has over " + LONGEST_VALUE + " characters");
        }
        return value;
    }
}
