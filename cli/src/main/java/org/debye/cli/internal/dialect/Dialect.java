package org.debye.cli.internal.dialect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Tables;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.Lines;

/**
 * The names that one kind of input file knows. Its table drives parsing, defaults, "did you mean" and the manual.
 *
 * <p>A table has a line {@code &group} for each group, then lines {@code names | type range | default | handling |
 * meaning}. One that may come many times is {@code &group*}. A group that is ignored or refused whole is {@code &group | handling | meaning}.
 */
public final class Dialect {
    private static final int MOST_LINES = 100_000;
    private static final int SHORTEST_GROUP = 3;
    private static final int SHORTEST_VARIABLE = 4;

    record Group(
            String name,
            boolean repeats,
            Variable.Handling handling,
            String meaning,
            Map<String, Variable> variables) {}

    private final NamelistParser.Syntax syntax;
    private final Map<String, Group> groups = new LinkedHashMap<>();

    private Dialect(NamelistParser.Syntax syntax, String... tables) {
        this.syntax = syntax;
        Map<String, Variable> variables = new LinkedHashMap<>();
        for (String line : Arrays.stream(tables)
                .flatMap(table -> Tables.lines(Dialect.class, table).stream())
                .toList()) {
            List<String> cells =
                    Arrays.stream(line.split("\\|", -1)).map(String::strip).toList();
            if (line.startsWith("&")) {
                variables = new LinkedHashMap<>();
                String name = cells.get(0).substring(1).replace("*", "");
                groups.put(
                        name,
                        cells.size() == 1
                                ? new Group(name, line.endsWith("*"), Variable.Handling.USE, "", variables)
                                : new Group(name, false, handling(cells.get(1)), cells.get(2), variables));
                continue;
            }
            String[] type = (cells.get(1) + " ").split(" ", -1);
            for (String marked : cells.get(0).split(",", -1)) {
                String name = marked.replace("*", "").strip();
                variables.put(
                        name.toLowerCase(Locale.ROOT),
                        new Variable(
                                name,
                                marked.contains("*"),
                                type[0],
                                type[1],
                                cells.get(2),
                                handling(cells.get(3)),
                                cells.get(4)));
            }
        }
    }

    public static Dialect mmpbsa() {
        return new Dialect(NamelistParser.Syntax.MMPBSA, "mmpbsa.txt", "rism.txt", "rism-mmpbsa.txt");
    }

    public static Dialect mdin() {
        return new Dialect(
                NamelistParser.Syntax.FORTRAN,
                "mdin.txt",
                "rst.txt",
                "pb.txt",
                "rism.txt",
                "rism-run.txt",
                "rism-md.txt");
    }

    /** A DISANG file. */
    public static Dialect restraints() {
        return new Dialect(NamelistParser.Syntax.FORTRAN, "rst.txt");
    }

    public static Dialect pbsa() {
        return new Dialect(NamelistParser.Syntax.FORTRAN, "pbsa.txt", "pb.txt");
    }

    public static Dialect rism1d() {
        return new Dialect(NamelistParser.Syntax.FORTRAN, "rism1d.txt");
    }

    /** For {@link Flags}. */
    public static Dialect rism3d() {
        return new Dialect(NamelistParser.Syntax.FORTRAN, "rism.txt", "rism-run.txt");
    }

    private static Variable.Handling handling(String word) {
        return Variable.Handling.valueOf(word.toUpperCase(Locale.ROOT));
    }

    Collection<Group> groups() {
        return groups.values();
    }

    /** The defaults, as if from an empty file. */
    public InputFile defaults() {
        return parse("the defaults", List.of());
    }

    public InputFile read(Path path) {
        List<String> text = new ArrayList<>();
        try (Lines lines = new Lines(path)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (line.indexOf(0) >= 0 || text.size() == MOST_LINES) {
                    throw lines.error("this is not an input file of namelists, since it is "
                            + (text.size() == MOST_LINES ? "over " + MOST_LINES + " lines long" : "not text"));
                }
                text.add(line);
            }
        }
        return parse(path.toString(), text);
    }

    /** {@code path} names the text in messages. */
    public InputFile parse(String path, List<String> text) {
        NamelistParser parser = new NamelistParser(path, syntax);
        List<Namelist> typed = parser.parse(text);
        Map<String, List<Values>> values = new HashMap<>();
        groups.forEach((name, group) -> values.put(name, new ArrayList<>(List.of(new Values(path, group)))));
        for (Namelist namelist : typed) {
            String where = path + ", line " + namelist.line() + ": ";
            Group group = Objects.requireNonNull(groups.get(resolve(
                            namelist.name(), groups.keySet(), name -> false, SHORTEST_GROUP)
                    .orElseThrow(() -> new InputException(where + "there is no group &" + namelist.name()
                            + Words.closest(namelist.name(), groups.keySet())
                                    .map(name -> "; did you mean &" + name + "?")
                                    .orElse("")))));
            if (group.handling == Variable.Handling.REFUSE) {
                throw new InputException(where + "&" + group.name + " asks for " + group.meaning
                        + ", which this version of Debye does not have");
            }
            if (group.handling == Variable.Handling.USE) {
                List<Values> repeats = Objects.requireNonNull(values.get(group.name));
                if (group.repeats && repeats.get(0).isPresent()) {
                    repeats.add(new Values(path, group));
                }
                Values given = repeats.get(repeats.size() - 1);
                given.open(namelist.line());
                namelist.assignments().forEach(assignment -> assign(path, group, assignment, given));
            }
        }
        return new InputFile(path, text, values, parser.looseLines());
    }

    void assign(String path, Group group, Namelist.Assignment assignment, Values given) {
        String where = path + (assignment.line() > 0 ? ", line " + assignment.line() : "") + ": ";
        String[] indexed = assignment.key().split("[()]", -1);
        Map<String, Variable> known = group.variables;
        Variable variable = resolve(
                        indexed[0],
                        known.keySet(),
                        name -> Objects.requireNonNull(known.get(name)).own(),
                        SHORTEST_VARIABLE)
                .map(known::get)
                .filter(found -> indexed.length == 1 || found.type().equals("list"))
                .orElseThrow(() -> new InputException(where + "&" + group.name + " has no variable "
                        + Words.quote(assignment.key()) + hint(assignment.key(), group)));
        if (variable.type().equals("list")) {
            given.putList(
                    variable,
                    indexed.length > 1 ? Numbers.parse(indexed[1]) : 1,
                    assignment.value(),
                    assignment.line());
            return;
        }
        if (assignment.value().isEmpty() && !variable.type().equals("text")) {
            throw new InputException(where + variable.name() + " has no value");
        }
        try {
            given.put(
                    variable,
                    variable.check(assignment.value(), syntax == NamelistParser.Syntax.MMPBSA),
                    assignment.line());
        } catch (IllegalArgumentException e) {
            throw new InputException(where + e.getMessage(), e);
        }
    }

    /** An exact name wins. MMPBSA.py's files may also shorten a name, as long as only one fits. */
    private Optional<String> resolve(String typed, Set<String> names, Predicate<String> preferred, int shortest) {
        String lower = typed.toLowerCase(Locale.ROOT);
        if (names.contains(lower)) {
            return Optional.of(lower);
        }
        List<String> fitting = names.stream()
                .filter(name ->
                        syntax == NamelistParser.Syntax.MMPBSA && lower.length() >= shortest && name.startsWith(lower))
                .toList();
        List<String> best = fitting.stream().anyMatch(preferred)
                ? fitting.stream().filter(preferred).toList()
                : fitting;
        return best.size() == 1 ? Optional.of(best.get(0)) : Optional.empty();
    }

    private String hint(String typed, Group group) {
        String lower = typed.toLowerCase(Locale.ROOT);
        List<String> names =
                group.variables.values().stream().map(Variable::name).toList();
        List<String> longer = names.stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).startsWith(lower))
                .toList();
        return groups.values().stream()
                .filter(other -> other.variables.containsKey(lower))
                .findFirst()
                .map(other -> "; it belongs in &" + other.name)
                .or(() -> longer.isEmpty()
                        ? Optional.empty()
                        : Optional.of("; did you mean " + Words.some(longer, 4) + "?"))
                .or(() -> Words.closest(typed, names).map(name -> "; did you mean " + name + "?"))
                .orElse("");
    }
}
