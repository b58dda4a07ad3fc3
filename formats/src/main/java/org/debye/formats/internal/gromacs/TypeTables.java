package org.debye.formats.internal.gromacs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debye.core.Element;
import org.debye.core.Units;
import org.debye.core.internal.terms.CmapGrid;
import org.debye.formats.internal.system.Line;
import org.debye.formats.internal.system.Terms;

/** The directives of a GROMACS force field. Entries keep their lines and units, and are read when a molecule needs them. */
final class TypeTables {
    /** A type, with the line on which its mass, charge, ptype, V and W start at {@code from}. */
    record AtomType(String bonded, Element element, Line line, int from) {}

    /** The parameters that stand on a line from some field on. */
    record Entry(Line line, int from) {
        double[] values(int count) {
            return line.reals(from, count);
        }
    }

    private static final Map<String, Integer> WIDTHS = Map.of(
            "bondtypes", 2, "constrainttypes", 2, "angletypes", 3, "pairtypes", 2, "nonbond_params", 2, "cmaptypes", 5);

    private record Dihedral(List<String> types, int function, List<Entry> series) {}

    final List<CmapGrid> maps = new ArrayList<>();
    double coulombScale14 = 1;
    private double dispersionScale14 = 1;
    private boolean generatesPairs;
    private int rule;
    private final Map<String, AtomType> atomTypes = new HashMap<>();
    private final Map<String, Entry> entries = new HashMap<>();
    private final Map<String, Dihedral> dihedrals = new LinkedHashMap<>();
    private final Map<String, List<Entry>> matched = new HashMap<>();
    private final Map<Entry, Integer> mapNumbers = new HashMap<>();
    private String lastDihedral = "";

    /** False if the directive is not one of the force field's. */
    boolean take(String directive, Line line) {
        Integer width = WIDTHS.get(directive);
        if (width != null) {
            entries.put(key(directive, line.words(0, width), line.integer(width, 1, 99)), new Entry(line, width + 1));
            return true;
        }
        switch (directive) {
            case "defaults" -> defaults(line);
            case "atomtypes" -> atomType(line);
            case "dihedraltypes" -> dihedralType(line);
            default -> {
                return directive.startsWith("implicit_");
            }
        }
        return true;
    }

    private static String key(String table, List<String> types, int function) {
        return table + function + " " + (table.equals("cmaptypes") ? String.join(" ", types) : Terms.key(types));
    }

    private void defaults(Line line) {
        if (rule != 0) {
            throw line.error("[ defaults ] comes twice; are two force fields included?");
        }
        if (line.integer(0, 1, 2) == 2) {
            throw line.error("Buckingham's potential (nbfunc 2) is not supported");
        }
        rule = line.integer(1, 1, 3);
        generatesPairs =
                line.size() > 2 && line.word(2).toLowerCase(Locale.ROOT).startsWith("y");
        dispersionScale14 = line.size() > 3 ? line.real(3) : 1;
        coulombScale14 = line.size() > 4 ? line.real(4) : 1;
    }

    private void atomType(Line line) {
        if (rule == 0) {
            throw line.error("[ atomtypes ] comes before [ defaults ]; include the force field first");
        }
        int kind = IntStream.of(5, 4, 3)
                .filter(k -> k < line.size() && line.word(k).matches("[ASVDB]"))
                .findFirst()
                .orElseThrow(() -> line.error("expected a particle type (A, S, V or D) in field 4, 5 or 6"));
        boolean numbered = kind == 5 || (kind == 4 && line.word(1).matches("-?\\d+"));
        int number = numbered ? line.integer(kind - 3, -1, 999) : 0;
        atomTypes.put(
                line.word(0),
                new AtomType(
                        line.word(kind == 5 || (kind == 4 && !numbered) ? 1 : 0),
                        new Element(number < 0 || number > Element.HEAVIEST ? 0 : number),
                        line,
                        kind - 2));
    }

    private void dihedralType(Line line) {
        int width = line.word(2).matches("\\d") ? 2 : 4;
        int function = line.integer(width, 1, 99);
        List<String> types = width == 4
                ? line.words(0, 4)
                : function == 2
                        ? List.of(line.word(0), "X", "X", line.word(1))
                        : List.of("X", line.word(0), line.word(1), "X");
        String key = key("", types, shared(function));
        List<Entry> series = Optional.ofNullable(dihedrals.get(key))
                .filter(earlier -> function == 9 && key.equals(lastDihedral))
                .map(Dihedral::series)
                .orElseGet(ArrayList::new);
        // A line that merely repeats one of the entry is not a further term, as in grompp.
        List<String> numbers = line.words(width + 1, line.size() - width - 1);
        if (series.stream()
                .noneMatch(entry -> entry.line
                        .words(entry.from, entry.line.size() - entry.from)
                        .equals(numbers))) {
            series.add(new Entry(line, width + 1));
        }
        dihedrals.put(key, new Dihedral(types, shared(function), series));
        lastDihedral = key;
    }

    private static int shared(int function) {
        return function == 9 ? 1 : function;
    }

    Optional<AtomType> atomType(String name) {
        return Optional.ofNullable(atomTypes.get(name));
    }

    /** More than one only for dihedrals; empty if there is none. */
    List<Entry> find(String table, List<String> types, int function) {
        if (!table.equals("dihedraltypes")) {
            Entry found = entries.get(key(table, types, function));
            return found == null ? List.of() : List.of(found);
        }
        return matched.computeIfAbsent(
                key("", types, shared(function)),
                key -> dihedrals.values().stream()
                        .filter(entry -> entry.function == shared(function)
                                && (matches(entry.types, types, 0) || matches(entry.types, types, 3)))
                        .min(Comparator.comparingInt(entry -> Collections.frequency(entry.types, "X")))
                        .map(Dihedral::series)
                        .orElse(List.of()));
    }

    private static boolean matches(List<String> pattern, List<String> types, int first) {
        for (int k = 0; k < 4; k++) {
            if (!pattern.get(k).equals("X") && !pattern.get(k).equals(types.get(k ^ first))) {
                return false;
            }
        }
        return true;
    }

    int mapNumber(Entry entry) {
        return mapNumbers.computeIfAbsent(entry, added -> {
            int size = entry.line.integer(entry.from, 3, 360);
            maps.add(new CmapGrid(
                    size,
                    Arrays.stream(entry.line.reals(entry.from + 2, size * size))
                            .map(value -> value / Units.KILOJOULES_PER_KILOCALORIE)
                            .toArray()));
            return maps.size() - 1;
        });
    }

    /** A and B in kcal/mol and Å, from V and W. */
    double[] coefficients(double[] given) {
        double sixth = Math.pow(given[0], 6);
        double attraction = rule == 1 ? given[0] : given[0] < 0 ? 0 : 4 * given[1] * sixth;
        double repulsion = rule == 1 ? given[1] : 4 * given[1] * sixth * sixth;
        return new double[] {
            1e12 * repulsion / Units.KILOJOULES_PER_KILOCALORIE, 1e6 * attraction / Units.KILOJOULES_PER_KILOCALORIE
        };
    }

    /** A and B of two known types. */
    double[] between(String type, String other) {
        return coefficients(find("nonbond_params", List.of(type, other), 1).stream()
                .findFirst()
                .map(entry -> entry.values(2))
                .orElseGet(() -> {
                    double[] first = own(type);
                    double[] second = own(other);
                    double size = rule == 2
                            ? (Math.abs(first[0]) + Math.abs(second[0])) / 2
                            : Math.sqrt(Math.abs(first[0] * second[0]));
                    return new double[] {first[0] < 0 || second[0] < 0 ? -size : size, Math.sqrt(first[1] * second[1])};
                }));
    }

    private double[] own(String name) {
        AtomType type = atomType(name).orElseThrow();
        double[] values = type.line.reals(type.from + 3, 2);
        if (values[1] < 0) {
            throw type.line.error("the last Lennard-Jones parameter is negative");
        }
        return values;
    }

    /** A and B of a 1-4 pair that gives none. */
    Optional<double[]> oneFour(String type, String other) {
        return find("pairtypes", List.of(type, other), 1).stream()
                .findFirst()
                .map(entry -> coefficients(entry.values(2)))
                .or(() -> Optional.of(between(type, other))
                        .filter(pair -> generatesPairs)
                        .map(pair -> new double[] {dispersionScale14 * pair[0], dispersionScale14 * pair[1]}));
    }
}
