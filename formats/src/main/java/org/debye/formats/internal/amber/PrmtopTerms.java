package org.debye.formats.internal.amber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.debye.core.internal.terms.CmapGrid;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.terms.LennardJones;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;
import org.debye.core.internal.text.Numbers;

/** Reads the force field of a prmtop. */
final class PrmtopTerms {
    private static final int MOST = Integer.MAX_VALUE / 8;

    private final PrmtopSections file;
    private final Pointers counts;
    private final Interactions.Family family;
    private final Map<TermKind, TermTable> tables = new EnumMap<>(TermKind.class);
    private final List<CmapGrid> maps = new ArrayList<>();

    PrmtopTerms(PrmtopSections file, Pointers counts, Interactions.Family family) {
        this.file = file;
        this.counts = counts;
        this.family = family;
    }

    Interactions read() {
        LennardJones ordinary = lennardJones("LENNARD_JONES_");
        harmonic(TermKind.BOND, entries(0), "BOND", counts.parameterSets(0));
        harmonic(TermKind.ANGLE, entries(1), "ANGLE", counts.parameterSets(1));
        torsions(family == Interactions.Family.CHAMBER ? lennardJones("LENNARD_JONES_14_") : ordinary);
        exclusions();
        if (family == Interactions.Family.CHAMBER) {
            charmmTerms();
        }
        for (String prefix : List.of("CMAP_", "CHARMM_CMAP_")) {
            if (file.has(prefix + "COUNT")) {
                cmaps(prefix);
            }
        }
        return new Interactions(family, tables, maps, ordinary);
    }

    private LennardJones lennardJones(String prefix) {
        int typeCount = counts.types();
        int[] types = file.integers("ATOM_TYPE_INDEX", counts.atoms(), 1, typeCount);
        Arrays.setAll(types, i -> types[i] - 1);
        int[] index = file.integers("NONBONDED_PARM_INDEX", (long) typeCount * typeCount, -MOST, counts.typePairs());
        double[] a = file.reals(prefix + "ACOEF", counts.typePairs());
        double[] b = file.reals(prefix + "BCOEF", counts.typePairs());
        if (Arrays.stream(index).anyMatch(k -> k < 0)) {
            for (String name : List.of("HBOND_ACOEF", "HBOND_BCOEF")) {
                if (file.has(name) && Arrays.stream(file.reals(name)).anyMatch(value -> value != 0)) {
                    throw file.error(
                            name, 0, "has 10-12 hydrogen-bond terms, which Debye, like sander, does not support");
                }
            }
        }
        return new LennardJones(types, typeCount, byPair(index, a), byPair(index, b));
    }

    private static double[] byPair(int[] index, double[] coefficients) {
        return Arrays.stream(index)
                .mapToDouble(k -> k > 0 ? coefficients[k - 1] : 0)
                .toArray();
    }

    /** One term: its atoms and its parameter set from 0, and whether its end atoms are a 1-4 pair. */
    private record Entry(int[] atoms, int set, boolean pair) {}

    /** Both halves of a bonded list, whose atoms are stored as 3 × index, with signs as flags. */
    private List<Entry> entries(int list) {
        List<Entry> entries = new ArrayList<>();
        String name = Pointers.LISTS.get(list);
        addEntries(
                entries, name + "_INC_HYDROGEN", counts.withHydrogen(list), list + 2, counts.parameterSets(list), true);
        addEntries(
                entries,
                name + "_WITHOUT_HYDROGEN",
                counts.withoutHydrogen(list),
                list + 2,
                counts.parameterSets(list),
                true);
        return entries;
    }

    /** A list with plain atom numbers. */
    private List<Entry> plainEntries(String name, int count, int width, int sets) {
        List<Entry> entries = new ArrayList<>();
        addEntries(entries, name, count, width, sets, false);
        return entries;
    }

    private void addEntries(List<Entry> entries, String name, int count, int width, int sets, boolean tripled) {
        int[] values = file.integers(name, (width + 1L) * count, -MOST, MOST);
        for (int at = 0; at < values.length; at += width + 1) {
            int[] atoms = new int[width];
            for (int place = 0; place < width; place++) {
                int value = values[at + place];
                atoms[place] = tripled ? Math.abs(value) / 3 : value - 1;
                if (atoms[place] < 0 || atoms[place] >= counts.atoms() || (tripled && value % 3 != 0)) {
                    throw file.error(
                            name,
                            at + place,
                            "has the value " + value + ", which is none of the " + counts.atoms() + " atoms");
                }
            }
            int set = values[at + width];
            if (set < 1 || set > sets) {
                throw file.error(name, at + width, "names the parameter set " + set + ", but there are " + sets);
            }
            entries.add(new Entry(atoms, set - 1, width == 4 && values[at + 2] >= 0 && values[at + 3] >= 0));
        }
    }

    private void harmonic(TermKind kind, List<Entry> entries, String prefix, int sets) {
        harmonic(
                kind, entries, file.reals(prefix + "_FORCE_CONSTANT", sets), file.reals(prefix + "_EQUIL_VALUE", sets));
    }

    private void harmonic(TermKind kind, List<Entry> entries, double[] constants, double[] centres) {
        TermTable.Builder table = new TermTable.Builder(kind);
        entries.forEach(entry -> table.add(entry.atoms, constants[entry.set], centres[entry.set]));
        tables.put(kind, table.build());
    }

    private void torsions(LennardJones special) {
        int sets = counts.parameterSets(2);
        double[] heights = file.reals("DIHEDRAL_FORCE_CONSTANT", sets);
        double[] periodicities = file.reals("DIHEDRAL_PERIODICITY", sets);
        double[] phases = file.reals("DIHEDRAL_PHASE", sets);
        Arrays.setAll(
                phases, set -> Math.abs(phases[set] - Math.PI) <= 1e-3 ? Math.PI : phases[set]); // Files hold 3.141594.
        double[] coulombDivisors = divisors("SCEE_SCALE_FACTOR", sets, 1.2);
        double[] vanDerWaalsDivisors = divisors("SCNB_SCALE_FACTOR", sets, 2.0);
        TermTable.Builder torsions = new TermTable.Builder(TermKind.TORSION);
        TermTable.Builder pairs = new TermTable.Builder(TermKind.PAIR_14);
        for (Entry entry : entries(2)) {
            int set = entry.set;
            torsions.add(entry.atoms, heights[set], Math.abs(periodicities[set]), phases[set]);
            if (entry.pair) {
                if (coulombDivisors[set] == 0 || vanDerWaalsDivisors[set] == 0) {
                    throw file.error(
                            coulombDivisors[set] == 0 ? "SCEE_SCALE_FACTOR" : "SCNB_SCALE_FACTOR",
                            set,
                            "has a divisor of 0 for a torsion that carries a 1-4 pair");
                }
                int pair = special.index(entry.atoms[0], entry.atoms[3]);
                pairs.add(
                        new int[] {entry.atoms[0], entry.atoms[3]},
                        special.a()[pair] / vanDerWaalsDivisors[set],
                        special.b()[pair] / vanDerWaalsDivisors[set],
                        1 / coulombDivisors[set]);
            }
        }
        tables.put(TermKind.TORSION, torsions.build());
        tables.put(TermKind.PAIR_14, pairs.build());
    }

    private double[] divisors(String name, int sets, double usual) {
        if (file.has(name)) {
            return file.reals(name, sets);
        }
        double[] divisors = new double[sets];
        Arrays.fill(divisors, family == Interactions.Family.CHAMBER ? 1 : usual);
        return divisors;
    }

    private void exclusions() {
        int[] owned = file.integers("NUMBER_EXCLUDED_ATOMS", counts.atoms(), 0, counts.exclusions());
        int[] partners = file.integers("EXCLUDED_ATOMS_LIST", counts.exclusions(), 0, counts.atoms());
        if (Arrays.stream(owned).asLongStream().sum() > partners.length) {
            throw file.error(
                    "NUMBER_EXCLUDED_ATOMS",
                    0,
                    "adds up to more than the " + partners.length + " entries of EXCLUDED_ATOMS_LIST");
        }
        TermTable.Builder table = new TermTable.Builder(TermKind.EXCLUSION);
        int at = 0;
        for (int i = 0; i < owned.length; i++) {
            for (int end = at + owned[i]; at < end; at++) {
                if (partners[at] > 0) {
                    table.add(new int[] {i, partners[at] - 1});
                }
            }
        }
        tables.put(TermKind.EXCLUSION, table.build());
    }

    private void charmmTerms() {
        if (file.has("CHARMM_UREY_BRADLEY_COUNT")) {
            int[] sizes = file.integers("CHARMM_UREY_BRADLEY_COUNT", 2, 0, MOST);
            harmonic(
                    TermKind.UREY_BRADLEY,
                    plainEntries("CHARMM_UREY_BRADLEY", sizes[0], 2, sizes[1]),
                    "CHARMM_UREY_BRADLEY",
                    sizes[1]);
        }
        if (file.has("CHARMM_NUM_IMPROPERS")) {
            int count = file.integers("CHARMM_NUM_IMPROPERS", 1, 0, MOST)[0];
            int sets = file.integers("CHARMM_NUM_IMPR_TYPES", 1, 0, MOST)[0];
            // Some older files hold degrees.
            double[] centres = Arrays.stream(file.reals("CHARMM_IMPROPER_PHASE", sets))
                    .map(phase -> Math.abs(phase) > 2 * Math.PI ? Math.toRadians(phase) : phase)
                    .toArray();
            harmonic(
                    TermKind.IMPROPER,
                    plainEntries("CHARMM_IMPROPERS", count, 4, sets),
                    file.reals("CHARMM_IMPROPER_FORCE_CONSTANT", sets),
                    centres);
        }
    }

    private void cmaps(String prefix) {
        int[] sizes = file.integers(prefix + "COUNT", 2, 0, MOST);
        int[] resolutions = file.integers(prefix + "RESOLUTION", sizes[1], 2, 360);
        int firstMap = maps.size();
        for (int map = 0; map < resolutions.length; map++) {
            maps.add(new CmapGrid(
                    resolutions[map],
                    file.reals(
                            prefix + Numbers.format("PARAMETER_%02d", map + 1),
                            (long) resolutions[map] * resolutions[map])));
        }
        TermTable.Builder table = new TermTable.Builder(TermKind.CMAP);
        plainEntries(prefix + "INDEX", sizes[0], 5, sizes[1])
                .forEach(entry -> table.add(entry.atoms, firstMap + entry.set));
        tables.put(TermKind.CMAP, table.build());
    }
}
