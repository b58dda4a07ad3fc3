package org.debye.md;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.debye.core.internal.terms.TermTable;

/**
 * Keeps bonds at their length (SHAKE; Ryckaert, Ciccotti and Berendsen, J. Comput. Phys. 23, 327, 1977), and takes out of
 * a vector what would stretch them (RATTLE; Andersen, J. Comput. Phys. 52, 24, 1983). For one thread.
 */
final class Shake {
    static final int CONVERGED = -1;
    private static final int MOST_SWEEPS = 3000;
    /** A bond that has turned this near to a right angle cannot be mended along its old direction. */
    private static final double LEAST_COSINE = 1e-6;

    private final double tolerance;
    // By bond. Atoms are given by the index of their x.
    private final int[] first;
    private final int[] second;
    private final double[] squaredLength;
    private final double[] firstShare;
    /** The bonds' vectors, as of the last call of {@link #orient}. */
    private final double[] along;

    private final double[] perSquare;

    Shake(TermTable bonds, double[] mobilities, double tolerance) {
        this.tolerance = tolerance;
        int[] order = apart(bonds);
        first = Arrays.stream(order).map(bond -> 3 * bonds.atom(bond, 0)).toArray();
        second = Arrays.stream(order).map(bond -> 3 * bonds.atom(bond, 1)).toArray();
        squaredLength = Arrays.stream(order)
                .mapToDouble(bond -> Math.pow(bonds.parameter(bond, 1), 2))
                .toArray();
        firstShare = new double[order.length];
        Arrays.setAll(
                firstShare, k -> mobilities[first[k] / 3] / (mobilities[first[k] / 3] + mobilities[second[k] / 3]));
        along = new double[3 * order.length];
        perSquare = new double[order.length];
    }

    /** An order in which bonds that share an atom are far apart, so that the processor can work on several at once. */
    private static int[] apart(TermTable bonds) {
        Map<Integer, Integer> nextRound = new HashMap<>();
        long[] keys = new long[bonds.size()];
        for (int bond = 0; bond < keys.length; bond++) {
            int round = Math.max(
                    nextRound.getOrDefault(bonds.atom(bond, 0), 0), nextRound.getOrDefault(bonds.atom(bond, 1), 0));
            nextRound.put(bonds.atom(bond, 0), round + 1);
            nextRound.put(bonds.atom(bond, 1), round + 1);
            keys[bond] = (long) round << 32 | bond;
        }
        return Arrays.stream(keys).sorted().mapToInt(key -> (int) key).toArray();
    }

    /** Takes the directions along which the other two methods make their corrections. */
    void orient(double[] xyz) {
        for (int k = 0; k < first.length; k++) {
            double x = xyz[first[k]] - xyz[second[k]];
            double y = xyz[first[k] + 1] - xyz[second[k] + 1];
            double z = xyz[first[k] + 2] - xyz[second[k] + 2];
            along[3 * k] = x;
            along[3 * k + 1] = y;
            along[3 * k + 2] = z;
            perSquare[k] = 1 / (x * x + y * y + z * z);
        }
    }

    /** Restores the bonds' lengths. Returns {@link #CONVERGED}, or an atom of a bond that cannot be restored. */
    int restore(double[] xyz) {
        int unmet = CONVERGED;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            unmet = CONVERGED;
            for (int k = 0; k < first.length; k++) {
                double x = xyz[first[k]] - xyz[second[k]];
                double y = xyz[first[k] + 1] - xyz[second[k] + 1];
                double z = xyz[first[k] + 2] - xyz[second[k] + 2];
                double shortfall = squaredLength[k] - (x * x + y * y + z * z);
                double overlap = x * along[3 * k] + y * along[3 * k + 1] + z * along[3 * k + 2];
                if (!(overlap > LEAST_COSINE * squaredLength[k])) {
                    return lighterAtom(k);
                }
                unmet = Math.abs(shortfall) < tolerance * squaredLength[k] ? unmet : k;
                // Bonds within the tolerance are mended too: it costs no more than the test, and lessens the drift.
                shift(xyz, k, shortfall / (2 * overlap));
            }
            if (unmet == CONVERGED) {
                return CONVERGED;
            }
        }
        return lighterAtom(unmet);
    }

    /** Takes out of velocities or a gradient what lies along the bonds, until less than {@code allowed} is left. */
    void project(double[] vector, double allowed) {
        boolean met = false;
        for (int sweep = 0; sweep < MOST_SWEEPS && !met; sweep++) {
            met = true;
            for (int k = 0; k < first.length; k++) {
                double stretch = perSquare[k]
                        * ((vector[first[k]] - vector[second[k]]) * along[3 * k]
                                + (vector[first[k] + 1] - vector[second[k] + 1]) * along[3 * k + 1]
                                + (vector[first[k] + 2] - vector[second[k] + 2]) * along[3 * k + 2]);
                met &= !(Math.abs(stretch) > allowed);
                shift(vector, k, -stretch);
            }
        }
    }

    private void shift(double[] vector, int k, double amount) {
        double onFirst = amount * firstShare[k];
        double onSecond = onFirst - amount;
        int i = first[k];
        int j = second[k];
        double x = along[3 * k];
        double y = along[3 * k + 1];
        double z = along[3 * k + 2];
        vector[i] += onFirst * x;
        vector[i + 1] += onFirst * y;
        vector[i + 2] += onFirst * z;
        vector[j] += onSecond * x;
        vector[j + 1] += onSecond * y;
        vector[j + 2] += onSecond * z;
    }

    private int lighterAtom(int k) {
        return (firstShare[k] > 0.5 ? first[k] : second[k]) / 3;
    }
}
