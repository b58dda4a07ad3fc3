package org.debye.colvars.internal.atoms;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.debye.colvars.internal.config.Block;
import org.debye.colvars.internal.config.Entry;
import org.debye.core.Precision;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.Lines;
import org.debye.formats.internal.pdb.Points;
import org.debye.formats.internal.system.Line;

/** What a configuration draws on: the topology, and the files that it names. */
public final class Sources {
    public final Topology topology;
    public final Precision precision;

    /** Where relative names start. */
    public final Path folder;

    private final Set<Path> files = new LinkedHashSet<>();
    private final Map<String, List<Integer>> residuesById = new HashMap<>();

    public Sources(Topology topology, Precision precision, Path folder) {
        this.topology = topology;
        this.precision = precision;
        this.folder = folder;
        for (int k = 0; k < topology.residues().size(); k++) {
            residuesById
                    .computeIfAbsent(topology.residues().get(k).id(), id -> new ArrayList<>())
                    .add(k);
        }
    }

    public List<Path> files() {
        return List.copyOf(files);
    }

    public Path input(Entry named) {
        Path path = named.path(folder);
        if (!Files.exists(path)) {
            throw named.error("there is no file " + path);
        }
        files.add(path);
        return path;
    }

    /** The numbers of each line of a text file, without comments. */
    public List<double[]> table(Entry named) {
        List<double[]> rows = new ArrayList<>();
        try (Lines lines = new Lines(input(named))) {
            for (String text = lines.nextFilled(); text != null; text = lines.nextFilled()) {
                Line line = Line.of(lines, text.split("#", 2)[0]);
                if (line.size() > 0) {
                    rows.add(line.reals(0, line.size()));
                }
            }
        }
        return rows;
    }

    /** An atom by its number from 1. */
    public int atom(Entry entry, double number) {
        if (number != Math.rint(number) || number < 1 || number > topology.atomCount()) {
            throw entry.error(entry.keyword() + " names atom " + Numbers.plain(number) + ", but " + topology.source()
                    + " has atoms 1 to " + topology.atomCount());
        }
        return (int) number - 1;
    }

    /** An atom by its name and the file's own residue number. An empty segment stands for MAIN, or for the only one that has it. */
    public int atom(Entry entry, String segment, int residue, String name) {
        List<Integer> same = residuesById.getOrDefault(Integer.toString(residue), List.of());
        List<Integer> found = same.stream()
                .filter(k -> {
                    String chain = topology.residues().get(k).chain();
                    return chain.isEmpty()
                            || (segment.isEmpty() ? same.size() == 1 || chain.equals("MAIN") : chain.equals(segment));
                })
                .toList();
        String place = "residue " + residue + (segment.isEmpty() ? "" : " of segment " + Words.quote(segment));
        if (found.size() != 1) {
            throw entry.error(topology.source()
                    + (same.size() > 1 && (segment.isEmpty() || !found.isEmpty())
                            ? " has " + place + " more than once; choose with psfSegID, or by atom numbers"
                            : " has no " + place));
        }
        return IntStream.range(topology.residueStart(found.get(0)), topology.residueStart(found.get(0) + 1))
                .filter(atom -> topology.atom(atom).name().equals(name))
                .findFirst()
                .orElseThrow(() -> entry.error(place + " has no atom " + Words.quote(name)));
    }

    /** Positions for some atoms in their order, from {@code stem} or {@code stem}File. */
    public double[] positions(Block block, String stem, int[] atoms) {
        Entry given = block.need(stem, stem + "File");
        return given.keyword().equalsIgnoreCase(stem)
                ? given.reals(3 * atoms.length)
                : positionsIn(given, block, stem, atoms);
    }

    /** The file's entries belong to the atoms in ascending order. */
    public double[] positionsIn(Entry file, Block block, String stem, int[] atoms) {
        List<double[]> rows = Points.read(input(file));
        int[] ascending = Arrays.stream(atoms).sorted().toArray();
        int[] marked = block.find(stem + "Col").isPresent() ? flagged(rows, block, stem) : ascending;
        int[] chosen =
                rows.size() == atoms.length ? IntStream.range(0, atoms.length).toArray() : marked;
        if (chosen.length != atoms.length || chosen[chosen.length - 1] >= rows.size()) {
            throw file.error(
                    file.text() + (chosen.length != atoms.length ? " flags " + chosen.length : " has " + rows.size())
                            + " atoms, but the group has " + atoms.length + ", up to atom "
                            + (ascending[atoms.length - 1] + 1));
        }
        return Arrays.stream(atoms)
                .mapToObj(atom -> rows.get(chosen[Arrays.binarySearch(ascending, atom)]))
                .flatMapToDouble(row -> Arrays.stream(row, 0, 3))
                .toArray();
    }

    /** The rows that {@code stem}Col and {@code stem}ColValue choose. */
    static int[] flagged(List<double[]> rows, Block block, String stem) {
        Entry named = block.need(stem + "Col");
        int column = Points.COLUMNS.toLowerCase(Locale.ROOT).indexOf(named.oneOf("O", "B", "X", "Y", "Z"));
        if (rows.stream().anyMatch(row -> row.length <= column)) {
            throw named.error(named.keyword() + " needs a PDB file");
        }
        DoublePredicate wanted = block.find(stem + "ColValue")
                .map(Entry::real)
                .<DoublePredicate>map(value -> flag -> flag == value)
                .orElse(flag -> Math.abs(flag) > 0);
        return IntStream.range(0, rows.size())
                .filter(k -> wanted.test(rows.get(k)[column]))
                .toArray();
    }
}
