package org.debye.colvars.internal.atoms;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debye.colvars.internal.config.Block;
import org.debye.colvars.internal.config.Entry;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.gromacs.IndexGroups;
import org.debye.formats.internal.pdb.Points;

/** Reads the blocks that define groups. */
public final class GroupReader {
    private static final List<String> SELECTIONS = List.of(
            "atomNumbers", "atomNumbersRange", "indexGroup", "atomNameResidueRange", "atomsFile", "atomsOfGroup");

    public final Sources sources;
    private final List<IndexGroups> indexFiles;
    private final Map<String, int[]> named = new HashMap<>();

    public GroupReader(Sources sources, List<Entry> indexFiles) {
        this.sources = sources;
        this.indexFiles = indexFiles.stream()
                .map(entry -> new IndexGroups(sources.input(entry)))
                .toList();
    }

    public Group read(Entry entry) {
        Block block = entry.block();
        Optional<Entry> point = block.find("dummyAtom");
        if (point.isPresent()) {
            return new Group(point.get().reals(3));
        }
        int[] atoms = atoms(entry);
        List<Optional<Entry>> options = List.of(
                block.find("centerToReference", "centerReference"),
                block.find("centerToOrigin"),
                block.find("rotateToReference", "rotateReference"));
        List<Boolean> on = options.stream()
                .map(option -> option.filter(Entry::isOn).isPresent())
                .toList();
        MovingFrame.Centring centring = on.get(1)
                ? MovingFrame.Centring.TO_ORIGIN
                : on.get(0) ? MovingFrame.Centring.TO_REFERENCE : MovingFrame.Centring.STAYS;
        boolean moves = on.contains(true);
        Optional<Entry> fitting = block.find("fittingGroup");
        if (fitting.isPresent() && !moves) {
            throw fitting.get().error("fittingGroup needs centerToReference or rotateToReference");
        }
        int[] fitted = fitting.map(this::atoms).orElse(atoms);
        double[] reference = on.get(2)
                        || centring == MovingFrame.Centring.TO_REFERENCE
                        || block.find("refPositions", "refPositionsFile").isPresent()
                ? sources.positions(block, "refPositions", fitted)
                : new double[3 * fitted.length];
        MovingFrame frame =
                new MovingFrame(fitted, reference, centring, on.get(2), block.isOn("enableFitGradients", true));
        return new Group(
                sources.topology, atoms, moves ? frame : null, options.stream().anyMatch(Optional::isPresent));
    }

    public Group single(int atom) {
        return new Group(sources.topology, new int[] {atom}, null, false);
    }

    /** The selections add up in a fixed order, whatever that of the file. */
    public int[] atoms(Entry entry) {
        Block block = entry.block();
        IntStream.Builder chosen = IntStream.builder();
        block.find("atomsOfGroup")
                .ifPresent(earlier -> Arrays.stream(Optional.ofNullable(named.get(earlier.word()))
                                .orElseThrow(() ->
                                        earlier.error("no earlier group has the name " + Words.quote(earlier.text()))))
                        .forEach(chosen));
        block.all("atomNumbers")
                .forEach(list -> Arrays.stream(list.reals()).forEach(number -> chosen.add(sources.atom(list, number))));
        block.find("indexGroup").ifPresent(name -> Arrays.stream(indexed(name)).forEach(chosen));
        for (Entry range : block.all("atomNumbersRange")) {
            int[] ends = range.range(range.text());
            IntStream.rangeClosed(sources.atom(range, ends[0]), sources.atom(range, ends[1]))
                    .forEach(chosen);
        }
        addByName(block, chosen);
        block.find("atomsFile")
                .ifPresent(file -> Arrays.stream(Sources.flagged(Points.read(sources.input(file)), block, "atoms"))
                        .forEach(row -> chosen.add(sources.atom(file, row + 1))));
        int[] atoms = chosen.build().distinct().toArray();
        if (atoms.length == 0) {
            throw block.lacks("atoms, but the group is empty", SELECTIONS);
        }
        block.find("name").filter(name -> named.put(name.word(), atoms) != null).ifPresent(name -> {
            throw name.error("two groups have the name " + Words.quote(name.text()));
        });
        return atoms;
    }

    private int[] indexed(Entry name) {
        IndexGroups file = indexFiles.stream()
                .filter(groups -> groups.has(name.text()))
                .findFirst()
                .or(() -> indexFiles.stream().findFirst())
                .orElseThrow(() -> name.error("indexGroup needs an indexFile at the top level"));
        try {
            return file.atomsAsListed(name.text(), sources.topology);
        } catch (InputException e) {
            throw name.error(String.valueOf(e.getMessage()));
        }
    }

    private void addByName(Block block, IntStream.Builder chosen) {
        List<Entry> ranges = block.all("atomNameResidueRange");
        List<String> segments = block.find("psfSegID").map(Entry::words).orElse(Collections.nCopies(ranges.size(), ""));
        if (segments.size() != ranges.size()) {
            throw block.need("psfSegID").error("psfSegID needs one segment for each atomNameResidueRange");
        }
        for (int k = 0; k < ranges.size(); k++) {
            Entry range = ranges.get(k);
            if (range.words().size() != 2) {
                throw range.expected("a name and a range, such as CA 1-10");
            }
            int[] ends = range.range(range.words().get(1));
            for (int residue = ends[0]; residue <= ends[1]; residue++) {
                chosen.add(sources.atom(
                        range, segments.get(k), residue, range.words().get(0)));
            }
        }
    }
}
