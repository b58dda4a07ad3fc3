package org.debye.gb;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.Element;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Tables;
import org.jspecify.annotations.Nullable;

/** The LCPO radius (Å, without the probe) and coefficients of one kind of atom. */
record LcpoClass(double radius, double p1, double p2, double p3, double p4) {
    private static final Map<String, LcpoClass> TABLE = new HashMap<>();
    private static final String UNFITTED = "other";

    static {
        for (String[] row : Tables.read(LcpoClass.class, "lcpo.csv")) {
            TABLE.put(
                    row[1].equals("any") ? row[0] : row[0] + "," + row[1],
                    new LcpoClass(
                            Numbers.parse(row[2]),
                            Numbers.parse(row[3]),
                            Numbers.parse(row[4]),
                            Numbers.parse(row[5]),
                            Numbers.parse(row[6])));
        }
    }

    /** Null for an atom that takes no part. */
    static @Nullable LcpoClass of(Topology topology, int atom) {
        return TABLE.get(key(topology, atom));
    }

    static Set<String> unfittedElements(Topology topology) {
        return IntStream.range(0, topology.atomCount())
                .filter(atom -> key(topology, atom).equals(UNFITTED))
                .mapToObj(atom -> topology.atom(atom).element().symbol())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Amber's tests on the type's name are kept even where they are chemically wrong, so that the numbers agree. */
    private static String key(Topology topology, int index) {
        Atom atom = topology.atom(index);
        if (atom.element().isHydrogen() || atom.mass() == 0) {
            return "";
        }
        int[] bonded = partners(topology, index);
        int heavy = (int) Arrays.stream(bonded)
                .filter(partner -> !topology.atom(partner).element().isHydrogen())
                .count();
        boolean foreign = topology.interactions().family().isForeign();
        String type = foreign
                ? typeByBonds(topology, atom, bonded, heavy)
                : atom.type().substring(0, Math.min(2, atom.type().length())).toUpperCase(Locale.ROOT);
        int bonds = bonded.length + (foreign ? unitedHydrogens(topology, atom, bonded) : 0);
        return switch (atom.element().symbol()) {
            case "C" -> counted(bonds == 4 ? "C-sp3" : "C-sp2", heavy, "C-sp3,1");
            case "O" ->
                type.equals("O")
                        ? "O-carbonyl"
                        : type.equals("O2") ? "O-carboxylate" : counted("O-sp3", heavy, "O-sp3,1");
            case "N" -> counted(type.equals("N3") ? "N-sp3" : "N-sp2", heavy, "N-sp3,1");
            case "S" -> type.equals("SH") ? "S-thiol" : "S-other";
            case "P" -> counted("P", heavy, "P,3");
            case "F" -> "F";
            default -> type.startsWith("Z") ? "" : type.equals("MG") ? "Mg" : UNFITTED;
        };
    }

    private static int[] partners(Topology topology, int atom) {
        return Arrays.stream(topology.interactions().bondedTo().of(atom))
                .filter(other -> !topology.atom(other).element().equals(Element.NONE))
                .toArray();
    }

    /** Those that a carbon's mass includes. Hydrogens of its own may have taken some of that mass. */
    private static int unitedHydrogens(Topology topology, Atom atom, int[] bonded) {
        return Arrays.stream(bonded)
                        .anyMatch(other -> topology.atom(other).element().isHydrogen())
                ? 0
                : (int) Math.max(0, Math.round(atom.mass() - Element.C.mass()));
    }

    /** The Amber type that an atom of another force field would have, as far as LCPO asks. */
    private static String typeByBonds(Topology topology, Atom atom, int[] bonded, int heavy) {
        return switch (atom.element().symbol()) {
            case "O" ->
                bonded.length != 1
                        ? ""
                        : Arrays.stream(partners(topology, bonded[0]))
                                                .filter(other -> topology.atom(other)
                                                                .element()
                                                                .equals(Element.O)
                                                        && partners(topology, other).length == 1)
                                                .count()
                                        > 1
                                ? "O2"
                                : "O";
            case "N" -> bonded.length == 4 ? "N3" : "";
            case "S" -> heavy <= 1 ? "SH" : "";
            case "Zn" -> "Z";
            case "Mg" -> "MG";
            default -> "";
        };
    }

    private static String counted(String name, int heavyNeighbours, String fallback) {
        String key = name + "," + heavyNeighbours;
        return TABLE.containsKey(key) ? key : fallback;
    }
}
