package org.debye.core;

import java.util.List;
import java.util.stream.IntStream;
import org.debye.core.internal.Internal;
import org.jspecify.annotations.Nullable;

/** A chemical element, or {@link #NONE} for a massless site. */
public record Element(int atomicNumber) {
    private static final List<String> SYMBOLS =
            List.of(("EP H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr"
                            + " Mn Fe Co Ni Cu Zn Ga Ge As Se Br Kr Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr"
                            + " Nd Pm Sm Eu Gd Tb Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu")
                    .split(" "));

    // Standard atomic weights (IUPAC), amu.
    private static final double[] MASSES = {
        0, 1.008, 4.003, 6.94, 9.012, 10.81, 12.011, 14.007, 15.999, 18.998, 20.18, 22.99, 24.305, 26.982, 28.085,
        30.974, 32.06, 35.45, 39.95, 39.098, 40.078, 44.956, 47.867, 50.942, 51.996, 54.938, 55.845, 58.933, 58.693,
        63.546, 65.38, 69.723, 72.63, 74.922, 78.971, 79.904, 83.798, 85.468, 87.62, 88.906, 91.224, 92.906, 95.95, 97,
        101.07, 102.91, 106.42, 107.87, 112.41, 114.82, 118.71, 121.76, 127.6, 126.9, 131.29, 132.91, 137.33, 138.91,
        140.12, 140.91, 144.24, 145, 150.36, 151.96, 157.25, 158.93, 162.5, 164.93, 167.26, 168.93, 173.05, 174.97,
        178.49, 180.95, 183.84, 186.21, 190.23, 192.22, 195.08, 196.97, 200.59, 204.38, 207.2, 208.98, 209, 210, 222,
        223, 226, 227, 232.04, 231.04, 238.03, 237, 244
    };

    /** The largest atomic number that is known. */
    public static final int HEAVIEST = 94;

    public static final Element NONE = new Element(0);
    public static final Element H = new Element(1);
    public static final Element C = new Element(6);
    public static final Element N = new Element(7);
    public static final Element O = new Element(8);
    public static final Element P = new Element(15);
    public static final Element S = new Element(16);

    public Element {
        if (atomicNumber < 0 || atomicNumber > HEAVIEST) {
            throw new IllegalArgumentException("no element has the atomic number " + atomicNumber);
        }
    }

    /** The element whose symbol starts with the first letter of the atom's name and whose mass (amu) is nearest. */
    @Internal
    public static Element guess(String atomName, double mass) {
        if (mass < 0.5) {
            return NONE;
        }
        int initial = atomName.chars()
                .filter(Character::isLetter)
                .map(Character::toUpperCase)
                .findFirst()
                .orElse(0);
        int nearest = 1;
        int nearestNamed = 0;
        for (int z = 1; z <= HEAVIEST; z++) {
            double error = Math.abs(MASSES[z] - mass);
            if (error < Math.abs(MASSES[nearest] - mass)) {
                nearest = z;
            }
            if (SYMBOLS.get(z).charAt(0) == initial
                    && (nearestNamed == 0 || error < Math.abs(MASSES[nearestNamed] - mass))) {
                nearestNamed = z;
            }
        }
        if (nearestNamed == 2 && Math.abs(mass - MASSES[2]) > 0.005) {
            return H; // Mass repartitioning makes hydrogens of 3 or 4 amu.
        }
        // Repartitioning and united atoms move a mass by up to 10 amu; beyond that the name is misleading.
        boolean plausible = nearestNamed > 0 && Math.abs(MASSES[nearestNamed] - mass) < 10;
        return new Element(plausible ? nearestNamed : nearest);
    }

    /** The element with the nearest standard mass in amu. A carbon united with its hydrogens is told by its exact mass. */
    @Internal
    public static Element ofMass(double mass) {
        long hydrogens = Math.round(mass - MASSES[6]);
        return hydrogens >= 1 && hydrogens <= 4 && Math.abs(mass - MASSES[6] - (double) hydrogens * MASSES[1]) < 0.006
                ? C
                : guess("", mass);
    }

    /** In any letter case; {@link #NONE} if there is no such element. */
    public static Element ofSymbol(String symbol) {
        return new Element(IntStream.range(0, SYMBOLS.size())
                .filter(z -> SYMBOLS.get(z).equalsIgnoreCase(symbol))
                .findFirst()
                .orElse(0));
    }

    public String symbol() {
        return SYMBOLS.get(atomicNumber);
    }

    /** The standard atomic weight, amu. */
    public double mass() {
        return MASSES[atomicNumber];
    }

    public boolean isHydrogen() {
        return atomicNumber == 1;
    }

    // Written out because the generated forms cost tens of milliseconds at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Element element && element.atomicNumber == atomicNumber;
    }

    @Override
    public int hashCode() {
        return atomicNumber;
    }
}
