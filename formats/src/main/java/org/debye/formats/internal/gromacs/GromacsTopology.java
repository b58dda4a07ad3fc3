package org.debye.formats.internal.gromacs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.debye.core.Atom;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Residue;
import org.debye.core.Topology;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.system.Line;
import org.debye.formats.internal.system.Terms;

/** Reads a .top file. Only the molecules that the system uses are looked up in the force field. */
public final class GromacsTopology {
    private static final long LEAST_BYTES_PER_ATOM = 300;

    private static final Pattern CHAIN = Pattern.compile(".*_chain_(\\w+)");

    private record Definition(Line heading, List<Molecule.Statement> statements) {}

    private final TypeTables types = new TypeTables();
    private final Map<String, Definition> definitions = new LinkedHashMap<>();
    private final List<Line> layout = new ArrayList<>();
    private final Listener listener;
    private List<Molecule.Statement> current = new ArrayList<>();
    private String directive = "";
    private boolean between;

    private GromacsTopology(Listener listener) {
        this.listener = listener;
    }

    public static Topology read(Path path, Listener listener) {
        GromacsTopology reader = new GromacsTopology(listener);
        List<Path> files = Preprocessor.run(path, reader::take);
        if (reader.layout.isEmpty()) {
            throw new InputException(path + " has no [ molecules ]; give the system's .top file, not an .itp");
        }
        return reader.assemble(
                path,
                () -> " in "
                        + Words.some(
                                files.stream().map(Path::toString).distinct().toList(), 12));
    }

    /** The file itself and those that it includes. */
    public static List<Path> files(Path path) {
        return Preprocessor.run(path, line -> {});
    }

    private void take(Line line) {
        if (line.word(0).equals("[")) {
            directive = line.word(1).toLowerCase(Locale.ROOT).replace('-', '_');
            between = directive.equals("intermolecular_interactions")
                    || (between && !directive.matches("molecules|moleculetype|system"));
            if (directive.equals("intermolecular_interactions")) {
                listener.warning(line.place() + ": the restraints of [ intermolecular_interactions ] are skipped");
            }
        } else if (directive.equals("moleculetype")) {
            current = new ArrayList<>();
            if (definitions.put(line.word(0), new Definition(line, current)) != null) {
                throw line.error("the molecule type " + line.word(0) + " is defined twice");
            }
        } else if (directive.equals("molecules")) {
            layout.add(line);
        } else if (!between && !directive.isEmpty() && !directive.equals("system") && !types.take(directive, line)) {
            if (definitions.isEmpty()) {
                throw line.error(
                        "the directive [ " + directive + " ] is unknown, or comes before any [ moleculetype ]");
            }
            current.add(new Molecule.Statement(directive, line));
        }
    }

    private Definition definition(Line line) {
        String name = line.word(0);
        return Optional.ofNullable(definitions.get(name))
                .or(() -> definitions.values().stream()
                        .filter(other -> other.heading.word(0).equalsIgnoreCase(name))
                        .findFirst())
                .orElseThrow(() -> line.error("there is no molecule type " + name + "; those defined are "
                        + Words.some(definitions.keySet(), 20)));
    }

    private Topology assemble(Path path, Supplier<String> searched) {
        Map<String, Molecule> molecules = new HashMap<>();
        List<Line> present = layout.stream()
                .filter(line -> line.integer(1, 0, Integer.MAX_VALUE) > 0)
                .toList();
        long total = 0;
        for (Line line : present) {
            Definition definition = definition(line);
            total += Math.round(line.real(1))
                    * molecules
                            .computeIfAbsent(
                                    line.word(0),
                                    name -> new Molecule(
                                            definition.heading, definition.statements, types, searched, listener))
                            .atoms
                            .size();
            if (total <= Terms.MOST_ATOMS
                    && LEAST_BYTES_PER_ATOM * total > Runtime.getRuntime().maxMemory()) {
                throw line.error("the system's " + total + " atoms need over " + ((LEAST_BYTES_PER_ATOM * total) >> 20)
                        + " MB of memory, and there are "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MB to use");
            }
            if (total > Terms.MOST_ATOMS) {
                throw line.error("the system would have over " + Terms.MOST_ATOMS + " atoms, which is the limit");
            }
        }
        if (total == 0) {
            throw new InputException(path + " has no molecule with a count above 0");
        }
        List<Atom> atoms = new ArrayList<>();
        List<Residue> residues = new ArrayList<>();
        Terms terms = new Terms();
        Map<String, Integer> copies = new HashMap<>();
        for (Line line : present) {
            String name = line.word(0);
            Molecule molecule = Objects.requireNonNull(molecules.get(name));
            for (int left = (int) line.real(1); left > 0; left--) {
                molecule.tables.forEach((kind, table) -> terms.of(kind).addShifted(table, atoms.size()));
                molecule.atoms.forEach(atom -> atoms.add(new Atom(
                        atom.name(),
                        atom.type(),
                        atom.element(),
                        atom.mass(),
                        atom.charge(),
                        atom.radius(),
                        atom.screening(),
                        atom.residue() + residues.size())));
                addResidues(name, molecule.residues, copies.merge(name, 1, Integer::sum), residues);
            }
        }
        return new Topology(
                path.toString(),
                atoms,
                residues,
                "",
                null,
                new Interactions(
                        Interactions.Family.GROMACS,
                        terms.build(),
                        types.maps,
                        Terms.lennardJones(path, atoms, types::between)));
    }

    /** A chain is named after its molecule type. Copies of a single residue, such as water, have no chain and count on instead. */
    private static void addResidues(String name, List<Residue> own, int copy, List<Residue> all) {
        if (own.size() == 1) {
            Residue only = own.get(0);
            all.add(
                    copy == 1 || !only.id().matches("\\d{1,8}")
                            ? only
                            : new Residue(only.name(), "", Integer.toString(Integer.parseInt(only.id()) + copy - 1)));
            return;
        }
        String chain = CHAIN.matcher(name).replaceFirst("$1") + (copy > 1 ? "_" + copy : "");
        own.forEach(residue -> all.add(new Residue(residue.name(), chain, residue.id())));
    }
}
