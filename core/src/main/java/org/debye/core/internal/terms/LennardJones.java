package org.debye.core.internal.terms;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A/r¹² − B/r⁶ for every pair of types. The full table is kept because it need not follow a combining rule.
 *
 * @param types each atom's type, from 0
 * @param a A for types s and t at s × typeCount + t
 * @param exponents empty, or for Mie's potential each pair's n: the force field then takes the well of a and b with r⁻ⁿ repulsion
 */
public record LennardJones(int[] types, int typeCount, double[] a, double[] b, double[] exponents) {
    public LennardJones(int[] types, int typeCount, double[] a, double[] b) {
        this(types, typeCount, a, b, new double[0]);
    }

    /** A and B of Mie's potential with the σ and ε of these 12-6 coefficients. */
    public static double[] mie(double a, double b, double n) {
        double weight = n / (n - 6) * Math.pow(n / 6, 6 / (n - 6)) / 4;
        return b == 0 ? new double[2] : new double[] {weight * a * Math.pow(a / b, (n - 12) / 6), weight * b};
    }

    /** No van der Waals energy at all. */
    public static LennardJones none(int atomCount) {
        return new LennardJones(new int[atomCount], 1, new double[1], new double[1]);
    }

    /** Where the coefficients of two atoms stand in {@link #a} and {@link #b}. */
    public int index(int atom, int other) {
        return types[atom] * typeCount + types[other];
    }

    /** Numbers the types in order of first use, so that equal parameters give equal tables. */
    LennardJones subset(int[] atoms) {
        int[] renamed = new int[typeCount];
        Arrays.fill(renamed, -1);
        int[] original = new int[typeCount];
        int used = 0;
        int[] keptTypes = new int[atoms.length];
        for (int k = 0; k < atoms.length; k++) {
            int type = types[atoms[k]];
            if (renamed[type] < 0) {
                original[used] = type;
                renamed[type] = used++;
            }
            keptTypes[k] = renamed[type];
        }
        double[] keptA = new double[used * used];
        double[] keptB = new double[used * used];
        double[] keptExponents = new double[exponents.length == 0 ? 0 : used * used];
        for (int k = 0; k < keptA.length; k++) {
            int from = original[k / used] * typeCount + original[k % used];
            keptA[k] = a[from];
            keptB[k] = b[from];
            if (exponents.length > 0) {
                keptExponents[k] = exponents[from];
            }
        }
        return new LennardJones(keptTypes, used, keptA, keptB, keptExponents);
    }

    boolean isEquivalentTo(LennardJones other) {
        int[] all = IntStream.range(0, types.length).toArray();
        LennardJones first = subset(all);
        LennardJones second = other.subset(all);
        return Arrays.equals(first.types, second.types)
                && Arrays.equals(first.a, second.a)
                && Arrays.equals(first.b, second.b)
                && Arrays.equals(first.exponents, second.exponents);
    }
}
