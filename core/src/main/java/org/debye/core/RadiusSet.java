package org.debye.core;

import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.debye.core.internal.Internal;

/** The standard sets of intrinsic radii for continuum solvents, as Amber's LEaP assigns them. */
public enum RadiusSet {
    /** Bondi, J. Phys. Chem. 68, 441 (1964). */
    BONDI(1.2, 1.2, 1.2),
    /** Tsui and Case, J. Am. Chem. Soc. 122, 2489 (2000). */
    AMBER6(1.3, 1.2, 0.8),
    /** Tsui and Case, Biopolymers 56, 275 (2001). */
    MBONDI(1.3, 1.3, 0.8),
    /** Onufriev, Bashford and Case, Proteins 55, 383 (2004). */
    MBONDI2(1.2, 1.3, 1.2),
    /** Nguyen, Roe and Simmerling, J. Chem. Theory Comput. 9, 2020 (2013). */
    MBONDI3(1.2, 1.3, 1.2);

    private static final Set<String> TERMINAL_OXYGENS = Set.of("OXT", "OT1", "OT2", "OC1", "OC2");

    private final double hydrogenOnCarbon;
    private final double hydrogenOnNitrogen;
    private final double hydrogenOnOxygenOrSulfur;

    RadiusSet(double onCarbon, double onNitrogen, double onOxygenOrSulfur) {
        hydrogenOnCarbon = onCarbon;
        hydrogenOnNitrogen = onNitrogen;
        hydrogenOnOxygenOrSulfur = onOxygenOrSulfur;
    }

    /** The usual spelling, such as "mbondi2". */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a topology has these radii, by its label or else by its numbers. */
    @Internal
    public boolean describes(Topology topology) {
        return topology.radiusSet().equals(label())
                || IntStream.range(0, topology.atomCount())
                        .allMatch(i -> Math.abs(topology.atom(i).radius() - radius(topology, i)) < 1e-4);
    }

    double radius(Topology topology, int index) {
        Atom atom = topology.atom(index);
        boolean charged = this == MBONDI3 && inChargedGroup(topology, index);
        return switch (atom.element().symbol()) {
            case "H" -> charged ? 1.17 : hydrogenRadius(topology, index);
            case "C" -> !topology.interactions().family().isForeign() && isUnitedCarbon(atom) ? 2.2 : 1.7;
            case "N" -> 1.55;
            case "O" -> charged ? 1.4 : 1.5;
            case "Si" -> 2.1;
            case "P" -> 1.85;
            case "S" -> 1.8;
            case "Cl" -> 1.7;
            default -> 1.5;
        };
    }

    static double screening(Element element) {
        return switch (element.symbol()) {
            case "H", "O" -> 0.85;
            case "C" -> 0.72;
            case "N" -> 0.79;
            case "F" -> 0.88;
            case "P" -> 0.86;
            case "S" -> 0.96;
            default -> 0.8;
        };
    }

    private double hydrogenRadius(Topology topology, int index) {
        for (int partner : topology.interactions().bondedTo().of(index)) {
            Element element = topology.atom(partner).element();
            if (!element.isHydrogen() && !element.equals(Element.NONE)) { // Rigid water has an H-H bond.
                return switch (element.symbol()) {
                    case "C" -> hydrogenOnCarbon;
                    case "N" -> hydrogenOnNitrogen;
                    case "O", "S" -> hydrogenOnOxygenOrSulfur;
                    default -> 1.2;
                };
            }
        }
        return 1.2;
    }

    private static boolean isUnitedCarbon(Atom atom) {
        String type = atom.type();
        int hydrogens = type.length() > 1 && type.charAt(0) == 'C' ? type.charAt(1) - '0' : 0;
        return hydrogens >= 1 && hydrogens <= 3 && atom.mass() >= 12 + hydrogens;
    }

    /** Arginine's guanidinium hydrogens, and the oxygens of the carboxylates of amino acids. */
    private static boolean inChargedGroup(Topology topology, int index) {
        String name = topology.atom(index).name();
        boolean sideChain = switch (topology.residueOf(index).name()) {
            case "ARG" -> name.equals("HE") || name.startsWith("HH");
            case "ASP", "AS4" -> name.startsWith("OD");
            case "GLU", "GL4" -> name.startsWith("OE");
            default -> false;
        };
        boolean beforeOxt = index + 1 < topology.atomCount()
                && topology.atom(index + 1).name().equals("OXT");
        return sideChain
                || TERMINAL_OXYGENS.contains(name)
                || (beforeOxt && !topology.atom(index).element().isHydrogen());
    }
}
