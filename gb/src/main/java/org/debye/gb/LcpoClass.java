package org.debye.gb;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debye.core.Atom;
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
        if (atom.element().isHydrogen()) {
            return "";
        }
        String type =
                atom.type().substring(0, Math.min(2, atom.type().length())).toUpperCase(Locale.ROOT);
        int[] bonded = topology.interactions().bondedTo().of(index);
        int heavy = 0;
        for (int partner : bonded) {
            heavy += topology.atom(partner).element().isHydrogen() ? 0 : 1;
        }
        return switch (atom.element().symbol()) {
            case "C" -> counted(bonded.length == 4 ? "C-sp3" : "C-sp2", heavy, "C-sp3,1");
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

    private static String counted(String name, int heavyNeighbours, String fallback) {
        String key = name + "," + heavyNeighbours;
        return TABLE.containsKey(key) ? key : fallback;
    }
}
