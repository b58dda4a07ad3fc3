package org.debye.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.debye.core.internal.terms.CmapGrid;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.terms.LennardJones;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;

/** Made-up molecules with every kind of term. */
public final class Molecules {
    private Molecules() {}

    /** Residues as "ALA:N,CA,C"; types are the names in lower case, except that CG has the type C*. */
    public static Topology named(String... residueSpecs) {
        List<Atom> atoms = new ArrayList<>();
        List<Residue> residues = new ArrayList<>();
        for (String spec : residueSpecs) {
            String[] parts = spec.split(":", -1);
            for (String name : parts[1].split(",", -1)) {
                Element element = Element.guess(name, name.startsWith("H") ? 1 : name.equals("Ca") ? 40 : 13);
                atoms.add(new Atom(
                        name,
                        name.equals("CG") ? "C*" : name.toLowerCase(Locale.ROOT),
                        element,
                        element.mass(),
                        0,
                        1.5,
                        0.8,
                        residues.size()));
            }
            residues.add(new Residue(parts[0], "", ""));
        }
        return new Topology("test", atoms, residues, "", null, Interactions.none(atoms.size()));
    }

    /** Separate chains of these lengths, with random parameters. */
    public static Topology chains(long seed, int... lengths) {
        Random random = new Random(seed);
        Map<TermKind, TermTable.Builder> terms = new EnumMap<>(TermKind.class);
        Arrays.stream(TermKind.values()).forEach(kind -> terms.put(kind, new TermTable.Builder(kind)));
        List<Atom> atoms = new ArrayList<>();
        List<Residue> residues = new ArrayList<>();
        for (int length : lengths) {
            for (int k = 0; k < length; k++) {
                int i = atoms.size();
                atoms.add(new Atom("C", "C", Element.C, 12, random.nextDouble() - 0.5, 1.7, 0.72, residues.size()));
                if (k >= 4) {
                    terms.get(TermKind.BOND).add(new int[] {i - 1, i}, 300, 1.5);
                    terms.get(TermKind.UREY_BRADLEY).add(new int[] {i - 2, i}, 20, 2.4);
                    terms.get(TermKind.ANGLE).add(new int[] {i - 2, i - 1, i}, 50, 1.9);
                    terms.get(TermKind.TORSION)
                            .add(
                                    new int[] {i - 3, i - 2, i - 1, i},
                                    1.3,
                                    k % 5 == 0 ? 1.5 : k % 5,
                                    random.nextDouble());
                    terms.get(TermKind.IMPROPER).add(new int[] {i - 3, i - 1, i - 2, i}, 2, 0.3);
                    terms.get(TermKind.CMAP).add(new int[] {i - 4, i - 3, i - 2, i - 1, i}, 0);
                    terms.get(TermKind.PAIR_14).add(new int[] {i - 3, i}, 1000, 30, 0.8);
                }
                for (int back = 1; back <= Math.min(k, 4); back++) {
                    terms.get(TermKind.EXCLUSION).add(new int[] {i - back, i});
                }
            }
            residues.add(new Residue("CHN", "", ""));
        }
        Map<TermKind, TermTable> tables = new EnumMap<>(TermKind.class);
        terms.forEach((kind, builder) -> tables.put(kind, builder.build()));
        LennardJones table = new LennardJones(
                random.ints(atoms.size(), 0, 2).toArray(), 2, new double[] {900, 500, 500, 0}, new double[] {40, 7, 7, 0
                });
        return new Topology(
                "chains",
                atoms,
                residues,
                "",
                null,
                new Interactions(
                        Interactions.Family.AMBER,
                        tables,
                        List.of(new CmapGrid(6, random.doubles(36).toArray())),
                        table));
    }

    /** Jittered points of a lattice, so that none come close. */
    public static Coordinates positions(long seed, int count) {
        Random random = new Random(seed);
        double[] xyz = new double[3 * count];
        for (int i = 0; i < count; i++) {
            int[] node = {i % 7, i / 7 % 7, i / 49};
            for (int axis = 0; axis < 3; axis++) {
                xyz[3 * i + axis] = 2.5 * node[axis] + random.nextDouble();
            }
        }
        return Coordinates.wrap(xyz);
    }
}
