package org.debye.pbsa;

import java.util.Arrays;
import org.debye.core.InputException;
import org.debye.core.Topology;

/** The radii of {@link PbRadii#DISPLAY}. */
final class DisplayRadii {
    private DisplayRadii() {}

    static double[] of(Topology solute) {
        double[] radii = new double[solute.atomCount()];
        Arrays.setAll(radii, atom -> radius(solute, atom));
        return radii;
    }

    private static double radius(Topology solute, int atom) {
        String type = solute.atom(atom).type() + "  ";
        return switch (type.substring(0, 2)) {
            case "Cl", "cl", "IM" -> 1.65;
            case "Br", "br" -> 1.75;
            case "Na", "IP", "IB" -> 2.17;
            case "K ", "K+" -> 2.65;
            case "Mg", "MG", "Mn" -> 1.63;
            case "Zn" -> 1.29;
            case "CU" -> 1.3;
            case "LP" -> 1.1;
            case "Li", "Rb", "Cs", "C0", "FE" -> 1.7;
            default ->
                switch (Character.toUpperCase(type.charAt(0))) {
                    case 'H' -> 1.1;
                    // Types such as 2C and XC are carbons too.
                    case 'C', '2', '3', 'X' -> 1.6;
                    case 'N' -> 1.45;
                    case 'O' -> 1.42;
                    case 'F' -> 1.37;
                    case 'P', 'S' -> 1.7;
                    case 'I' -> 1.88;
                    default ->
                        throw new InputException(solute.source() + ": pbsa's map radii have none for "
                                + solute.describe(atom) + ", of type " + type.strip()
                                + "; --dx FILE in place of phiout=1 keeps the usual radii");
                };
        };
    }
}
