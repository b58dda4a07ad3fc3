package org.debye.core.internal.terms;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Everything that a force field says about one set of atoms, apart from their charges. Immutable. */
public final class Interactions {

    /** Where the parameters come from, which settles the Coulomb constant and how type names are read. */
    public enum Family {
        /** Charges and radii only. */
        NONE(18.2223 * 18.2223),
        AMBER(18.2223 * 18.2223),
        /** ff19SB and its kin. Logs show their CMAP term even for a molecule that has none. */
        AMBER_WITH_CMAP(18.2223 * 18.2223),
        /** CHARMM parameters in an Amber file. */
        CHAMBER(332.0716),
        /** A PSF without its parameters: bonds and charges. */
        BARE_PSF(332.0716),
        CHARMM(332.0716),
        NAMD(332.0636),
        GROMACS(332.0637);

        private final double coulombConstant;

        Family(double coulombConstant) {
            this.coulombConstant = coulombConstant;
        }

        /** Whether the file is not Amber's, so that its type names mean other things and its residue numbers are the user's own. */
        public boolean isForeign() {
            return compareTo(BARE_PSF) >= 0;
        }

        /** In kcal Å/(mol e²). */
        public double coulombConstant() {
            return coulombConstant;
        }
    }

    private final Family family;
    private final Map<TermKind, TermTable> tables = new EnumMap<>(TermKind.class);
    private final List<CmapGrid> maps;
    private final LennardJones lennardJones;
    private final TermTable bonds;
    private final Adjacency bondedTo;
    private final Adjacency excludedFrom;

    /** Kinds that {@code given} lacks have no terms. */
    public Interactions(Family family, Map<TermKind, TermTable> given, List<CmapGrid> maps, LennardJones lennardJones) {
        this.family = family;
        this.maps = List.copyOf(maps);
        this.lennardJones = lennardJones;
        for (TermKind kind : TermKind.values()) {
            tables.put(kind, given.getOrDefault(kind, new TermTable.Builder(kind).build()));
        }
        bonds = terms(TermKind.BOND).followedBy(terms(TermKind.QUARTIC_BOND)).followedBy(terms(TermKind.LINK));
        bondedTo = new Adjacency(lennardJones.types().length, bonds);
        excludedFrom = new Adjacency(lennardJones.types().length, terms(TermKind.EXCLUSION));
    }

    public static Interactions none(int atomCount) {
        return new Interactions(Family.NONE, Map.of(), List.of(), LennardJones.none(atomCount));
    }

    public Family family() {
        return family;
    }

    public TermTable terms(TermKind kind) {
        return Objects.requireNonNull(tables.get(kind));
    }

    /** Every pair that holds a molecule together. Only the atoms of this table mean anything. */
    public TermTable bonds() {
        return bonds;
    }

    /** Whether there are Urey-Bradley terms, impropers or maps, for which logs have a line of their own. */
    public boolean hasCharmmTerms() {
        return family == Family.CHAMBER
                || (family.isForeign()
                        && Stream.of(TermKind.UREY_BRADLEY, TermKind.IMPROPER, TermKind.COSINE_IMPROPER, TermKind.CMAP)
                                .anyMatch(kind -> terms(kind).size() > 0));
    }

    /** The same with another family, and other tables for some kinds. */
    public Interactions with(Family other, Map<TermKind, TermTable> replaced) {
        Map<TermKind, TermTable> all = new EnumMap<>(tables);
        all.putAll(replaced);
        return new Interactions(other, all, maps, lennardJones);
    }

    public List<CmapGrid> maps() {
        return maps;
    }

    public LennardJones lennardJones() {
        return lennardJones;
    }

    public Adjacency bondedTo() {
        return bondedTo;
    }

    public Adjacency excludedFrom() {
        return excludedFrom;
    }

    public Interactions subset(int[] atoms) {
        int[] newIndex = new int[lennardJones.types().length];
        Arrays.fill(newIndex, -1);
        for (int k = 0; k < atoms.length; k++) {
            newIndex[atoms[k]] = k;
        }
        Map<TermKind, TermTable> kept = new EnumMap<>(TermKind.class);
        tables.forEach((kind, table) -> kept.put(kind, table.renumbered(newIndex)));
        return new Interactions(family, kept, maps, lennardJones.subset(atoms));
    }

    /** Whether both are sure to give the same energies for the same charges and positions. */
    public boolean isEquivalentTo(Interactions other) {
        return family.coulombConstant == other.family.coulombConstant
                && lennardJones.isEquivalentTo(other.lennardJones)
                && sameCmaps(other)
                && tables.keySet().stream()
                        .allMatch(kind -> kind == TermKind.CMAP || terms(kind).isEquivalentTo(other.terms(kind)));
    }

    /** Maps are compared by content, because each file numbers only those it uses. */
    private boolean sameCmaps(Interactions other) {
        TermTable mine = terms(TermKind.CMAP);
        TermTable theirs = other.terms(TermKind.CMAP);
        return mine.size() == theirs.size()
                && IntStream.range(0, mine.size())
                        .allMatch(term -> IntStream.range(0, 5)
                                        .allMatch(place -> mine.atom(term, place) == theirs.atom(term, place))
                                && maps.get((int) mine.parameter(term, 0))
                                        .isEquivalentTo(other.maps.get((int) theirs.parameter(term, 0))));
    }
}
