package org.debye.formats.internal.gromacs;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Residue;
import org.debye.core.Units;
import org.debye.core.internal.terms.Adjacency;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.terms.LennardJones;
import org.debye.core.internal.terms.SiteForm;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;
import org.debye.formats.internal.system.AtomList;
import org.debye.formats.internal.system.Line;
import org.debye.formats.internal.system.Terms;

/** One [ moleculetype ], with its terms in Debye's units. Its atoms count from 0. */
final class Molecule {
    /** A line, and the directive that it stands under. */
    record Statement(String directive, Line line) {}

    /** kcal per kJ, and Å per nm. */
    private static final double KCAL = 1 / Units.KILOJOULES_PER_KILOCALORIE;

    private static final double NM = 10;

    /** The powers of −cos φ, from 0 to 5, in cosines of multiples of φ. */
    private static final double[][] POWERS = {
        {1},
        {0, -1},
        {0.5, 0, 0.5},
        {0, -0.75, 0, -0.25},
        {0.375, 0, 0.5, 0, 0.125},
        {0, -0.625, 0, -0.3125, 0, -0.0625}
    };

    final List<Residue> residues;
    final List<Atom> atoms;
    final Map<TermKind, TermTable> tables;
    private final TypeTables types;
    private final Supplier<String> searched;
    private final AtomList listed = new AtomList();
    private final Terms terms = new Terms();

    /** The bonds that make exclusions. */
    private final TermTable.Builder chemical = new TermTable.Builder(TermKind.EXCLUSION);

    /** {@code heading} has the name and nrexcl. */
    Molecule(Line heading, List<Statement> statements, TypeTables types, Supplier<String> searched, Listener listener) {
        this.types = types;
        this.searched = searched;
        Set<String> skipped = new HashSet<>();
        for (Statement statement : statements) {
            if (!statement.directive.endsWith("_restraints")) {
                take(statement.directive.replace("dummies", "virtual_sites"), statement.line);
            } else if (skipped.add(statement.directive)) {
                listener.warning(statement.line.place() + ": [ " + statement.directive + " ] is skipped");
            }
        }
        int count = listed.atoms().size();
        if (count == 0) {
            throw heading.error("the molecule " + heading.word(0) + " has no atoms");
        }
        new Adjacency(count, chemical.build())
                .forEachWithin(
                        heading.integer(1, 0, 20),
                        (atom, other, bonds) -> terms.of(TermKind.EXCLUSION).add(new int[] {atom, other}));
        tables = terms.build();
        residues = listed.residues();
        atoms = AtomList.withElements(
                listed.atoms(),
                new Interactions(Interactions.Family.GROMACS, tables, List.of(), LennardJones.none(count)).bondedTo());
    }

    private void take(String directive, Line line) {
        switch (directive) {
            case "atoms" -> atom(line);
            case "bonds" -> bond(new Listed(directive, line, 2));
            case "constraints" -> constraint(new Listed(directive, line, 2));
            case "settles" -> settle(new Listed(directive, line, 1));
            case "pairs" -> pair(new Listed(directive, line, 2));
            case "angles" -> angle(new Listed(directive, line, 3));
            case "dihedrals" -> dihedral(new Listed(directive, line, 4));
            case "cmap" -> {
                Listed term = new Listed(directive, line, 5);
                terms.of(TermKind.CMAP)
                        .add(
                                term.members,
                                types.mapNumber(term.entries("cmaptypes").get(0)));
            }
            case "exclusions" ->
                IntStream.range(1, line.size())
                        .map(k -> member(line, k))
                        .filter(other -> other != member(line, 0))
                        .forEach(other -> terms.of(TermKind.EXCLUSION).add(new int[] {member(line, 0), other}));
            case "virtual_sites2", "virtual_sites3", "virtual_sites4" ->
                site(new Listed(directive, line, directive.charAt(directive.length() - 1) - '0' + 1));
            default -> throw line.error("the directive [ " + directive + " ] is not supported");
        }
    }

    private int member(Line line, int field) {
        return line.integer(field, 1, listed.atoms().size()) - 1;
    }

    /** A line of atoms, a function and perhaps parameters. */
    private final class Listed {
        final String directive;
        final Line line;
        final int[] members;
        final int function;

        Listed(String directive, Line line, int width) {
            this.directive = directive;
            this.line = line;
            members = IntStream.range(0, width).map(k -> member(line, k)).toArray();
            function = line.size() > width ? line.integer(width, 1, 99) : 1;
            if (width == 2 && members[0] == members[1]) {
                throw line.error("an atom is paired with itself");
            }
        }

        boolean hasParameters() {
            return line.size() > members.length + 1;
        }

        String type(int place) {
            return listed.atoms().get(members[place]).type();
        }

        List<TypeTables.Entry> entries(String table) {
            if (hasParameters() && !table.equals("cmaptypes")) {
                return List.of(new TypeTables.Entry(line, members.length + 1));
            }
            List<String> names = IntStream.range(0, members.length)
                    .mapToObj(k -> types.atomType(type(k)).orElseThrow().bonded())
                    .toList();
            List<TypeTables.Entry> found = types.find(table, names, function);
            if (found.isEmpty()) {
                throw lacks(table, names);
            }
            return found;
        }

        double[] values(String table, int count) {
            return entries(table).get(0).values(count);
        }

        double[] own(int count) {
            if (!hasParameters()) {
                throw line.error("this line of [ " + directive
                        + " ] needs its parameters; Debye does not derive them as grompp does");
            }
            return line.reals(members.length + 1, count);
        }

        InputException lacks(String table, List<String> names) {
            return line.error("there are no [ " + table + " ] of function " + function + " for "
                    + String.join("-", names) + searched.get());
        }

        InputException unsupported() {
            return line.error("function " + function + " of [ " + directive + " ] is not supported");
        }
    }

    private void atom(Line line) {
        if (line.integer(0, 1, Terms.MOST_ATOMS) != listed.atoms().size() + 1) {
            throw line.error(
                    "expected atom " + (listed.atoms().size() + 1) + ", since atoms are numbered in order from 1");
        }
        TypeTables.AtomType type = types.atomType(line.word(1))
                .orElseThrow(() -> line.error("the atom type " + line.word(1) + " is not" + searched.get()));
        double mass = line.size() > 7 ? line.real(7) : type.line().real(type.from());
        if (mass < 0 || type.line().word(type.from() + 2).equals("S")) {
            throw line.error(
                    mass < 0
                            ? "the mass is negative"
                            : "this is a shell of a polarisable model, which Debye does not compute");
        }
        listed.add(
                line.word(4),
                line.word(1),
                type.element(),
                mass,
                line.size() > 6 ? line.real(6) : type.line().real(type.from() + 1),
                new Residue(line.word(3), "", line.word(2)));
    }

    private void bond(Listed term) {
        switch (term.function) {
            case 1, 6 -> {
                double[] values = term.values("bondtypes", 2);

                terms.of(term.function == 1 ? TermKind.BOND : TermKind.SPRING)
                        .add(term.members, KCAL * values[1] / (2 * NM * NM), NM * values[0]);
            }
            case 2 -> {
                double[] values = term.values("bondtypes", 2);
                terms.of(TermKind.QUARTIC_BOND)
                        .add(term.members, KCAL * values[1] / (4 * Math.pow(NM, 4)), NM * values[0]);
            }
            case 5 -> terms.link(term.members[0], term.members[1]);
            default -> throw term.unsupported();
        }
        if (term.function != 6) {
            chemical.add(term.members);
        }
    }

    private void constraint(Listed term) {
        if (term.function > 2) {
            throw term.unsupported();
        }
        terms.constrain(term.members[0], term.members[1], NM * term.values("constrainttypes", 1)[0]);
        if (term.function == 1) {
            terms.link(term.members[0], term.members[1]);
            chemical.add(term.members);
        }
    }

    private void settle(Listed term) {
        double[] lengths = term.own(2);
        int oxygen = term.line.integer(0, 1, listed.atoms().size() - 2) - 1;
        for (int hydrogen = oxygen + 1; hydrogen <= oxygen + 2; hydrogen++) {
            terms.link(oxygen, hydrogen);
            terms.constrain(oxygen, hydrogen, NM * lengths[0]);
        }
        terms.constrain(oxygen + 1, oxygen + 2, NM * lengths[1]);
    }

    private void pair(Listed term) {
        if (term.function == 1) {
            double[] well = term.hasParameters()
                    ? types.coefficients(term.own(2))
                    : types.oneFour(term.type(0), term.type(1))
                            .orElseThrow(() -> term.lacks("pairtypes", List.of(term.type(0), term.type(1))));
            terms.of(TermKind.PAIR_14).add(term.members, well[0], well[1], types.coulombScale14);
        } else if (term.function == 2) {
            double[] values = term.own(5);
            double[] well = types.coefficients(Arrays.copyOfRange(values, 3, 5));
            terms.of(TermKind.GENERAL_PAIR_14)
                    .add(term.members, well[0], well[1], 12, values[0] * values[1] * values[2]);
        } else {
            throw term.unsupported();
        }
    }

    private void angle(Listed term) {
        if (term.function != 1 && term.function != 2 && term.function != 5) {
            throw term.unsupported();
        }
        double[] values = term.values("angletypes", term.function == 5 ? 4 : 2);
        terms.of(term.function == 2 ? TermKind.COSINE_ANGLE : TermKind.ANGLE)
                .add(term.members, KCAL * values[1] / 2, Math.toRadians(values[0]));
        if (term.function == 5 && values[3] != 0) {
            terms.of(TermKind.UREY_BRADLEY)
                    .add(
                            new int[] {term.members[0], term.members[2]},
                            KCAL * values[3] / (2 * NM * NM),
                            NM * values[2]);
        }
    }

    private void dihedral(Listed term) {
        TermTable.Builder torsions = terms.of(TermKind.TORSION);
        switch (term.function) {
            case 1, 4, 9 ->
                term.entries("dihedraltypes").stream()
                        .map(entry -> entry.values(3))
                        .forEach(values ->
                                torsions.add(term.members, KCAL * values[1], values[2], Math.toRadians(values[0])));
            case 2 -> {
                double[] values = term.values("dihedraltypes", 2);
                terms.of(TermKind.IMPROPER).add(term.members, KCAL * values[1] / 2, Math.toRadians(values[0]));
            }
            case 3 -> ryckaertBellemans(term.members, term.values("dihedraltypes", 6));
            case 5 -> {
                double[] values = term.values("dihedraltypes", 4);
                IntStream.rangeClosed(1, 4)
                        .forEach(
                                n -> torsions.add(term.members, KCAL * values[n - 1] / 2, n, n % 2 == 0 ? Math.PI : 0));
            }
            default -> throw term.unsupported();
        }
    }

    /** Each term k (1 + cos nφ) brings a constant, which the term with n = 0 makes good. */
    private void ryckaertBellemans(int[] members, double[] weights) {
        double[] cosines = new double[POWERS.length];
        for (int power = 0; power < POWERS.length; power++) {
            for (int n = 0; n <= power; n++) {
                cosines[n] += KCAL * weights[power] * POWERS[power][n];
            }
        }
        cosines[0] = (cosines[0] - Arrays.stream(cosines).skip(1).sum()) / 2;
        IntStream.range(0, cosines.length)
                .filter(n -> cosines[n] != 0)
                .forEach(n -> terms.of(TermKind.TORSION).add(members, cosines[n], n, 0));
    }

    private void site(Listed term) {
        int[] members = term.members;
        switch (members.length - 1 + "/" + term.function) {
            case "2/1" -> terms.site(members, SiteForm.ON_LINE, term.own(1)[0], 0, 0);
            case "2/2" -> terms.site(members, SiteForm.ON_LINE, 0, NM * term.own(1)[0], 0);
            case "3/1" -> terms.site(members, SiteForm.IN_FRAME, term.own(2)[0], term.own(2)[1], 0);
            case "3/2" -> terms.site(members, SiteForm.TOWARDS_POINT, term.own(2)[0], NM * term.own(2)[1], 0);
            case "3/3" ->
                terms.site(members, SiteForm.INTERNAL, NM * term.own(2)[1], Math.toRadians(term.own(2)[0]), 0);
            case "3/4" -> terms.site(members, SiteForm.IN_FRAME, term.own(3)[0], term.own(3)[1], term.own(3)[2] / NM);
            case "4/2" -> terms.site(members, SiteForm.NORMAL, term.own(3)[0], term.own(3)[1], NM * term.own(3)[2]);
            default -> throw term.unsupported();
        }
    }
}
