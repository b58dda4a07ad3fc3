package org.debye.cli.internal.mmpbsa;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.Lines;

/** Reads the table of --batch, as any spreadsheet may have saved it. */
final class BatchTable {
    private static final List<String> NEEDED = List.of("name", "topology", "trajectory", "ligand");
    private static final int MOST_LINES = 100_000;
    private static final int LONGEST_LINE = 16_000;
    private static final int MOST_TITLE_LINES = 50;

    /** kcal/(mol K). */
    private static final double GAS_CONSTANT = 0.0019872043;

    /**
     * A row. Its files are looked for only when they are asked for, since a shard needs few of them.
     *
     * @param cells its topology, solvated topology, trajectory and ligand as they were typed
     * @param measured ΔG in kcal/mol
     */
    record Entry(Path table, long line, String name, List<String> cells, OptionalDouble measured) {
        Path topology() {
            return file(cells.get(0));
        }

        Optional<Path> solvated() {
            return Optional.of(cells.get(1)).filter(cell -> !cell.isEmpty()).map(this::file);
        }

        Path trajectory() {
            return file(cells.get(2));
        }

        String ligand() {
            return cells.get(3);
        }

        /** From the table's folder, or else from the present one. */
        private Path file(String typed) {
            return Stream.of(
                            table.resolveSibling(typed),
                            table.getFileSystem().getPath(typed),
                            table.resolveSibling(typed.replace('\\', '/')))
                    .filter(Files::exists)
                    .findFirst()
                    .orElse(table.resolveSibling(typed));
        }
    }

    private record Cells(long line, List<String> values) {}

    private final Path path;
    private final double temperature;
    private final char separator;
    private final List<String> headings;
    private final List<String> keys;
    private final List<Cells> rows;

    private BatchTable(Path path, double temperature, char separator, List<Cells> table) {
        this.path = path;
        this.temperature = temperature;
        this.separator = separator;
        headings = table.get(0).values;
        keys = headings.stream().map(BatchTable::key).toList();
        rows = table.subList(1, table.size());
        for (String key : Stream.concat(NEEDED.stream(), Stream.of("solvated", "dg", "ki"))
                .toList()) {
            if (keys.indexOf(key) != keys.lastIndexOf(key)) {
                throw error(table.get(0), "the column " + key + " comes twice");
            }
        }
        requireUnit(table.get(0), "dg", "kcal", "kcal/mol");
        requireUnit(table.get(0), "ki", "nm", "nM");
    }

    /** The temperature, in K, turns ki into ΔG. */
    static List<Entry> read(Path path, double temperature) {
        try {
            return readTable(path, temperature);
        } catch (CsvParseException e) {
            throw new InputException(path + " is not CSV, or has a quote that is never closed", e);
        }
    }

    private static List<Entry> readTable(Path path, double temperature) {
        List<String> text = new ArrayList<>();
        try (Lines lines = new Lines(path)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (text.size() == MOST_LINES) {
                    throw lines.error("a batch may have " + MOST_LINES + " lines at most");
                }
                if (line.length() > LONGEST_LINE) {
                    throw lines.error("a line of a batch may have " + LONGEST_LINE + " characters at most");
                }
                text.add(line);
            }
        }
        List<String> missing = NEEDED;
        for (int first = 0; first < Math.min(text.size(), MOST_TITLE_LINES); first++) {
            for (char separator : new char[] {',', ';', '\t'}) {
                List<String> found = parse(text.subList(first, first + 1), first, separator).stream()
                        .flatMap(cells -> cells.values.stream())
                        .map(BatchTable::key)
                        .toList();
                List<String> lacking =
                        NEEDED.stream().filter(key -> !found.contains(key)).toList();
                if (lacking.isEmpty()) {
                    return new BatchTable(
                                    path,
                                    temperature,
                                    separator,
                                    parse(text.subList(first, text.size()), first, separator))
                            .entries();
                }
                missing = lacking.size() < missing.size() ? lacking : missing;
            }
        }
        throw new InputException(path + " has no heading with the columns name, topology, trajectory and ligand"
                + (missing.size() < NEEDED.size()
                        ? "; it lacks " + String.join(" and ", missing)
                        : "; save it as CSV"));
    }

    private static List<Cells> parse(List<String> lines, int before, char separator) {
        // People type a blank after the separator, and a quoted cell must start with its quote.
        String text = String.join("\n", lines).replaceAll(separator + " +\"", separator + "\"");
        return CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text).stream()
                .map(row -> new Cells(
                        before + row.getStartingLineNumber(),
                        row.getFields().stream().map(String::strip).toList()))
                .filter(cells -> cells.values.stream().anyMatch(cell -> !cell.isEmpty()))
                .toList();
    }

    /** Without its unit. */
    private static String key(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceFirst("[δ∆]|delta[ _]?", "d")
                .replaceFirst("^#\\s*", "")
                .replaceFirst("\\s*[(\\[].*|[ _/]+(kcal|kj|[mnpuµμ]?m$).*", "")
                .strip();
    }

    private void requireUnit(Cells heading, String key, String spelling, String unit) {
        String typed = keys.contains(key) ? headings.get(keys.indexOf(key)).toLowerCase(Locale.ROOT) : "";
        if (typed.matches(".*(kj|[^a-z][mpuµμ]?m([^a-z].*|$)).*") && !typed.contains(spelling)) {
            throw error(heading, key + " must be in " + unit + ", not " + Words.quote(headings.get(keys.indexOf(key))));
        }
    }

    private List<Entry> entries() {
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (Cells row : rows) {
            if (row.values.equals(headings)
                    || (row.values.get(0).startsWith("#")
                            && row.values.stream()
                                            .filter(cell -> !cell.isEmpty())
                                            .count()
                                    < NEEDED.size())) {
                continue;
            }
            if (row.values.stream().skip(keys.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw error(
                        row,
                        "the row has more cells than the heading; put a mask or number that holds the separator in quotes");
            }
            NEEDED.stream().filter(key -> cell(row, key).isEmpty()).findFirst().ifPresent(key -> {
                throw error(row, "the row has no " + key);
            });
            Entry entry = new Entry(
                    path,
                    row.line,
                    cell(row, "name"),
                    List.of(
                            fileName(row, "topology"),
                            fileName(row, "solvated"),
                            fileName(row, "trajectory"),
                            cell(row, "ligand")),
                    measured(row));
            Entry earlier = entries.put(entry.name, entry);
            if (earlier != null) {
                throw error(row, "the name " + Words.quote(entry.name) + " is that of line " + earlier.line + " too");
            }
        }
        if (entries.isEmpty()) {
            throw new InputException(path + " has a heading but no complex");
        }
        return List.copyOf(entries.values());
    }

    private String cell(Cells row, String key) {
        return keys.contains(key) && keys.indexOf(key) < row.values.size() ? row.values.get(keys.indexOf(key)) : "";
    }

    private String fileName(Cells row, String key) {
        try {
            Path unused = path.resolveSibling(cell(row, key));
            return cell(row, key);
        } catch (InvalidPathException e) {
            throw error(row, Words.quote(cell(row, key)) + " is not a file's name");
        }
    }

    private OptionalDouble measured(Cells row) {
        OptionalDouble energy = number(row, "dg");
        OptionalDouble constant = number(row, "ki");
        if (constant.orElse(1) <= 0) {
            throw error(row, "ki must be above 0 nM, not " + cell(row, "ki"));
        }
        return energy.isPresent() || constant.isEmpty()
                ? energy
                : OptionalDouble.of(GAS_CONSTANT * temperature * (Math.log(constant.getAsDouble()) + Math.log(1e-9)));
    }

    private OptionalDouble number(Cells row, String key) {
        String typed = cell(row, key).replaceAll("(?<=\\d)[ '](?=\\d{3})", "");
        if (typed.matches("(?i)|-+|—|#?n[/.]?[ad]\\.?|nan|null|none")) {
            return OptionalDouble.empty();
        }
        // The last mark is the decimal one, unless it repeats. A single mark before three digits may be either.
        int at = Math.max(typed.lastIndexOf('.'), typed.lastIndexOf(','));
        char mark = at < 0 ? '.' : typed.charAt(at);
        char other = mark == '.' ? ',' : '.';
        boolean groups = typed.indexOf(mark) < at;
        if (key.equals("ki") && typed.matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
            groups = usesDecimal(other);
            if (groups ? usesDecimal(mark) : !usesDecimal(mark) && (mark == ',' || separator == ';')) {
                throw error(
                        row,
                        "ki " + typed
                                + " could be about 1 or about 1000 times that; write it without grouping, or with two or four decimals");
            }
        }
        boolean regular = typed.matches("[-+]?\\d{1,3}(\\Q" + (groups ? mark : other) + "\\E\\d{3})+"
                        + (groups ? "" : "\\Q" + mark + "\\E\\d*"))
                || (!groups && typed.indexOf(other) < 0);
        double value = Numbers.parse(
                groups
                        ? typed.replace(String.valueOf(mark), "")
                        : typed.replace(String.valueOf(other), "").replace(',', '.'));
        if (!regular || Double.isNaN(value)) {
            throw error(row, key + " must be a number or empty, not " + Words.quote(cell(row, key)));
        }
        return OptionalDouble.of(value);
    }

    /** Whether some number in the table can only be read with this as its decimal mark. */
    private boolean usesDecimal(char mark) {
        return rows.stream()
                .anyMatch(row -> cell(row, "dg").indexOf(mark) >= 0
                        || (cell(row, "ki").matches(".*\\Q" + mark + "\\E\\d+([eE].*)?")
                                && !cell(row, "ki").matches("[1-9]\\d{0,2}(\\Q" + mark + "\\E\\d{3})+")));
    }

    private InputException error(Cells row, String problem) {
        return new InputException(path + ", line " + row.line + ": " + problem);
    }
}
