package org.debye.pbsa;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.debye.core.Atom;
import org.debye.core.InputException;
import org.debye.core.Topology;
import org.debye.core.internal.text.Tables;
import org.debye.core.internal.text.Words;

/** The radii of {@link PbRadii#TAN_LUO}. */
final class TanLuoRadii {
    private static final List<String[]> ROWS = Tables.read(TanLuoRadii.class, "tan-luo.csv");

    /** Types that are newer than the table, as the types that they were split from. */
    private static final Map<String, String> ALIASES = Map.ofEntries(
            Map.entry("2C", "CT"),
            Map.entry("3C", "CT"),
            Map.entry("C8", "CT"),
            Map.entry("CI", "CT"),
            Map.entry("XC", "CT"),
            Map.entry("CO", "C"),
            Map.entry("C4", "CA"),
            Map.entry("C5", "CA"),
            Map.entry("CP", "CA"),
            Map.entry("CS", "CA"),
            Map.entry("K+", "K"),
            Map.entry("F-", "F"),
            Map.entry("I-", "I"));

    private static final String GAFF_INITIALS = "hcnopfbis";

    private final Topology solute;

    /** Each atom's charge with those of its hydrogens. */
    private final double[] united;

    private final int[] hydrogens;
    private final Map<String, List<String[]>> rowsByType = new HashMap<>();

    private TanLuoRadii(Topology solute) {
        this.solute = solute;
        united = solute.perAtom(Atom::charge);
        hydrogens = new int[united.length];
        for (int atom = 0; atom < united.length; atom++) {
            for (int other : solute.interactions().bondedTo().of(atom)) {
                if (isHydrogen(other)) {
                    united[atom] += solute.atom(other).charge();
                    hydrogens[atom]++;
                }
            }
        }
    }

    static double[] of(Topology solute) {
        double[] radii = new double[solute.atomCount()];
        Arrays.setAll(radii, new TanLuoRadii(solute)::radius);
        return radii;
    }

    private boolean isHydrogen(int atom) {
        return solute.atom(atom).element().isHydrogen();
    }

    private double radius(int atom) {
        String whole = solute.atom(atom).type();
        String type = whole.substring(0, Math.min(2, whole.length()));
        if (type.startsWith("H")) {
            return 0;
        }
        if (!type.isEmpty()
                && GAFF_INITIALS.indexOf(type.charAt(0)) >= 0
                && solute.atom(atom).radius() >= 0) {
            return solute.atom(atom).radius();
        }
        for (String[] row : rowsByType.computeIfAbsent(ALIASES.getOrDefault(type, type), TanLuoRadii::rowsFor)) {
            if (fits(row[1], atom)) {
                return Double.parseDouble(row[2]);
            }
        }
        throw new InputException(solute.source() + ": radiopt=1 has no radius for " + solute.describe(atom)
                + ", of type " + Words.quote(whole) + "; radiopt=0 takes the topology's radii");
    }

    private static List<String[]> rowsFor(String type) {
        return ROWS.stream()
                .filter(row -> Arrays.stream(row[0].split(" ", -1))
                        .anyMatch(
                                name -> name.endsWith("?") ? type.startsWith(name.substring(0, 1)) : name.equals(type)))
                .toList();
    }

    /** A rule is alternatives parted by ";", each of conditions joined by "+". */
    private boolean fits(String rule, int atom) {
        return rule.isEmpty()
                || Arrays.stream(rule.split(";", -1))
                        .anyMatch(all -> Arrays.stream(all.split("\\+", -1))
                                .allMatch(condition -> holds(condition.split(" ", -1), atom)));
    }

    private boolean holds(String[] words, int atom) {
        return switch (words[0]) {
            case "in" -> solute.residueOf(atom).name().startsWith(words[1]);
            case "named" -> solute.atom(atom).name().startsWith(words[1]);
            case "charged" -> Math.abs(united[atom] - solute.atom(atom).charge()) > 1e-4;
            default -> {
                double excess =
                        (words[0].equals("G") ? groupCharge(atom) : hydrogens[atom]) - Double.parseDouble(words[2]);
                yield words[1].equals("above") ? excess > 0 : excess < 0;
            }
        };
    }

    private double groupCharge(int atom) {
        double charge = united[atom];
        for (int other : solute.interactions().bondedTo().of(atom)) {
            charge += isHydrogen(other) ? 0 : united[other];
        }
        return charge;
    }

    /** Whether every type, read whole, is a name of Amber or GAFF. */
    static boolean knowsTypes(Topology solute) {
        return solute.atoms().stream()
                .map(Atom::type)
                .distinct()
                .map(type -> type.matches("Na\\+|Cl-") ? type.substring(0, 2) : type)
                .allMatch(type -> !type.isEmpty()
                        && type.length() <= 2
                        && (type.matches("H[1-5ACOPRSWZ]?")
                                || GAFF_INITIALS.indexOf(type.charAt(0)) >= 0
                                || !rowsFor(ALIASES.getOrDefault(type, type)).isEmpty()));
    }
}
