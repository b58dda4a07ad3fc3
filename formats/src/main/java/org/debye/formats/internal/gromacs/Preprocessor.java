package org.debye.formats.internal.gromacs;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.Lines;
import org.debye.formats.internal.system.Line;
import org.jspecify.annotations.Nullable;

/** Turns a topology and the files that it includes into lines of words, without comments and with its names replaced. */
final class Preprocessor {
    private static final int MOST_INCLUDES = 10_000;
    private static final int DEEPEST = 100;
    private static final int MOST_WORDS = 1 << 18;
    private static final List<String> USUAL_FOLDERS = List.of(
            "/usr/share/gromacs/top",
            "/usr/local/gromacs/share/gromacs/top",
            "/usr/local/share/gromacs/top",
            "/opt/homebrew/share/gromacs/top");

    private final Path top;
    private final Consumer<Line> sink;
    private final Map<String, List<String>> defined = new HashMap<>();
    private final Deque<Path> open = new ArrayDeque<>();
    private final List<Path> files = new ArrayList<>();

    private Preprocessor(Path top, Consumer<Line> sink) {
        this.top = top;
        this.sink = sink;
    }

    /** Returns the files that were read. */
    static List<Path> run(Path top, Consumer<Line> sink) {
        Preprocessor preprocessor = new Preprocessor(top, sink);
        preprocessor.read(top);
        return preprocessor.files;
    }

    private void read(Path path) {
        open.push(path.toAbsolutePath().normalize());
        files.add(path);
        // Whether each enclosing branch is taken.
        Deque<Boolean> branches = new ArrayDeque<>();
        try (Lines lines = new Lines(path)) {
            for (String text = joined(lines); text != null; text = joined(lines)) {
                if (text.startsWith("#")) {
                    command(Line.of(lines, text.substring(1)), text, branches);
                } else if (!text.isEmpty() && !branches.contains(false)) {
                    sink.accept(replaced(Line.of(
                            lines,
                            text.startsWith("[") ? "[ " + text.substring(1).replace(']', ' ') : text)));
                }
            }
            if (!branches.isEmpty()) {
                throw lines.error("an #ifdef or #ifndef has no #endif");
            }
        }
        open.pop();
    }

    private static @Nullable String joined(Lines lines) {
        StringBuilder whole = new StringBuilder();
        String text = lines.next();
        if (text == null) {
            return null;
        }
        for (; text != null && text.stripTrailing().endsWith("\\"); text = lines.next()) {
            whole.append(text, 0, text.lastIndexOf('\\')).append(' ');
        }
        int comment = whole.append(Objects.requireNonNullElse(text, "")).indexOf(";");
        return whole.substring(0, comment < 0 ? whole.length() : comment).strip();
    }

    private Line replaced(Line line) {
        List<String> words = new ArrayList<>();
        for (String word : line.words()) {
            List<String> replacement = defined.getOrDefault(word, List.of());
            words.addAll(replacement.isEmpty() ? List.of(word) : replacement);
            if (words.size() > MOST_WORDS) {
                throw line.error("the line has over " + MOST_WORDS + " fields");
            }
        }
        return new Line(line.file(), line.number(), words);
    }

    private void command(Line line, String text, Deque<Boolean> branches) {
        String name = line.word(0).replaceFirst("[\"<].*", "");
        if (name.equals("ifdef") || name.equals("ifndef")) {
            if (branches.size() == DEEPEST) {
                throw line.error("branches are nested over " + DEEPEST + " deep");
            }
            branches.push(defined.containsKey(line.word(1)) == name.equals("ifdef"));
        } else if (name.equals("else") || name.equals("endif")) {
            if (branches.isEmpty()) {
                throw line.error("#" + name + " has no #ifdef before it");
            }
            boolean taken = branches.pop();
            if (name.equals("else")) {
                branches.push(!taken);
            }
        } else if (!branches.contains(false)) {
            switch (name) {
                case "define" ->
                    defined.put(
                            line.word(1),
                            replaced(new Line(line.file(), line.number(), line.words(2, line.size() - 2)))
                                    .words());
                case "undef" -> defined.remove(line.word(1));
                case "include" ->
                    include(
                            line,
                            text.replaceFirst("#\\s*include\\s*[\"<]?", "")
                                    .replaceFirst("[\">].*", "")
                                    .strip());
                case "error" -> throw line.error(text);
                default -> throw line.error("there is no preprocessor command " + Words.quote("#" + name));
            }
        }
    }

    private void include(Line line, String name) {
        List<Path> folders = folders(line.file());
        Path found;
        try {
            found = folders.stream()
                    .flatMap(folder -> Stream.of(name, name.replace('\\', '/')).map(folder::resolve))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElseThrow(() -> line.error("cannot find " + name + " in "
                            + folders.stream().map(Path::toString).collect(Collectors.joining(", "))
                            + "; put it beside the topology, or name its folder in GMXLIB"));
        } catch (InvalidPathException e) {
            throw line.error(Words.quote(name) + " is not a file's name");
        }
        if (open.contains(found.toAbsolutePath().normalize()) || open.size() == DEEPEST) {
            throw line.error("the includes form a cycle: " + name + " is already being read");
        }
        if (files.size() == MOST_INCLUDES) {
            throw line.error("there are over " + MOST_INCLUDES + " includes");
        }
        read(found);
    }

    private List<Path> folders(Path including) {
        BiFunction<String, String, Stream<Path>> named = (variable, below) -> Stream.ofNullable(System.getenv(variable))
                .flatMap(value -> Arrays.stream(value.split(File.pathSeparator, -1)))
                .filter(value -> !value.isEmpty())
                .map(value -> Path.of(value, below));
        return Stream.of(
                        Stream.of(including, top)
                                .map(file -> file.toAbsolutePath().resolveSibling("")),
                        named.apply("GMXLIB", ""),
                        named.apply("GMXDATA", "top"),
                        named.apply("CONDA_PREFIX", "share/gromacs/top"),
                        USUAL_FOLDERS.stream().map(Path::of))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }
}
