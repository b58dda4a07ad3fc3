package org.debye.formats.internal.gromacs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.debye.core.InputException;
import org.debye.core.Topology;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.Lines;
import org.debye.formats.internal.system.Line;
import org.debye.formats.internal.system.Terms;

/** The groups of an .ndx file. */
public final class IndexGroups {
    private final Path path;
    private final List<String> names = new ArrayList<>();
    private final List<int[]> groups = new ArrayList<>();

    public IndexGroups(Path path) {
        this.path = path;
        List<IntStream.Builder> members = new ArrayList<>();
        try (Lines lines = new Lines(path)) {
            for (String read = lines.nextFilled(); read != null; read = lines.nextFilled()) {
                String text = read.split(";", 2)[0].strip();
                if (text.startsWith("[")) {
                    names.add(text.replaceAll("^\\[\\s*|\\s*]$", ""));
                    members.add(IntStream.builder());
                } else if (members.isEmpty() && !text.isEmpty()) {
                    throw lines.error("expected a group's name in brackets; is this an index file?");
                } else {
                    Line line = Line.of(lines, text);
                    IntStream.range(0, line.size())
                            .forEach(
                                    k -> members.get(members.size() - 1).add(line.integer(k, 1, Terms.MOST_ATOMS) - 1));
                }
            }
        }
        members.forEach(group -> groups.add(group.build().distinct().toArray()));
    }

    /** The atoms of a group, ascending from 0. It is given by name, in any letter case, or by its number from 0. */
    public int[] atoms(String typed, Topology topology) {
        return Arrays.stream(atomsAsListed(typed, topology)).sorted().toArray();
    }

    public boolean has(String name) {
        return names.stream().anyMatch(name::equalsIgnoreCase);
    }

    /** As {@link #atoms}, but in the order of the file. */
    public int[] atomsAsListed(String typed, Topology topology) {
        IntFunction<int[]> found = kind -> IntStream.range(0, names.size())
                .filter(k -> kind == 0
                        ? typed.equals(Integer.toString(k))
                        : kind == 1 ? names.get(k).equals(typed) : names.get(k).equalsIgnoreCase(typed))
                .toArray();
        int[] matches = IntStream.range(0, 3)
                .mapToObj(found)
                .filter(some -> some.length > 0)
                .findFirst()
                .orElseThrow(() -> new InputException(path + " has no group " + Words.quote(typed) + "; its groups are "
                        + Words.some(
                                IntStream.range(0, names.size())
                                        .mapToObj(k -> k + " " + names.get(k))
                                        .toList(),
                                40)));
        int[] atoms = groups.get(matches[0]);
        if (Arrays.stream(matches).anyMatch(k -> !Arrays.equals(groups.get(k), atoms))) {
            throw new InputException(path + " has different groups named " + typed + "; give one of the numbers "
                    + Arrays.toString(matches));
        }
        int last = Arrays.stream(atoms).max().orElse(0);
        if (atoms.length == 0 || last >= topology.atomCount()) {
            throw new InputException("the group " + names.get(matches[0]) + " of " + path
                    + (atoms.length == 0
                            ? " is empty"
                            : " has atom " + (last + 1) + ", but " + topology.source() + " has only "
                                    + topology.atomCount()));
        }
        return atoms.clone();
    }
}
