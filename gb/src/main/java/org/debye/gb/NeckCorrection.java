package org.debye.gb;

import java.util.Arrays;
import org.debye.core.Atom;
import org.debye.core.InputException;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Tables;

/**
 * The descreening by the neck between two nearby atoms, where no water fits: height / (1 + u² + 0.3 u⁶) with u = d − d₀
 * (Mongan et al., J. Chem. Theory Comput. 3, 156, 2007). As in sander, the table is not interpolated.
 */
final class NeckCorrection {
    /** The gap between two atoms at which the term stops, Å. sander's value; the paper has 2.8. */
    static final double WIDEST_GAP = 6.8;

    static final int SIZES = 21;
    private static final double SMALLEST = 1.0;
    private static final double STEP = 0.05;
    private static final double[] PEAKS = new double[SIZES * SIZES];
    private static final double[] HEIGHTS = new double[SIZES * SIZES];

    static {
        for (String[] row : Tables.read(NeckCorrection.class, "neck.csv")) {
            int entry = sizeOf(Numbers.parse(row[0])) * SIZES + sizeOf(Numbers.parse(row[1]));
            PEAKS[entry] = Numbers.parse(row[2]);
            HEIGHTS[entry] = Numbers.parse(row[3]);
        }
    }

    private final double[] radii;
    private final int[] sizes;
    private final double scale;

    NeckCorrection(Topology topology, BornSettings settings) {
        radii = topology.perAtom(Atom::radius);
        sizes = Arrays.stream(radii).mapToInt(NeckCorrection::sizeOf).toArray();
        scale = settings.neckScale;
        for (int i = 0; i < sizes.length; i++) {
            if (sizes[i] < 0 || sizes[i] >= SIZES) {
                throw new InputException(
                        topology.source() + ": " + topology.describe(i) + " has a radius of " + Numbers.plain(radii[i])
                                + " Å, but " + settings.model.title() + " needs radii from 1 to 2 Å; use the "
                                + settings.model.radii().label() + " radii");
            }
        }
    }

    private static int sizeOf(double radius) {
        return (int) Math.round((radius - SMALLEST) / STEP);
    }

    /** The atom's row or column in the table. */
    int size(int atom) {
        return sizes[atom];
    }

    /** d₀. The table is not symmetric: the first size is that of the atom being descreened. */
    double peak(int size, int otherSize) {
        return PEAKS[size * SIZES + otherSize];
    }

    double height(int size, int otherSize) {
        return scale * HEIGHTS[size * SIZES + otherSize];
    }

    /** What atom j adds to the integral of atom i. */
    double value(int i, int j, double d) {
        return d < radii[i] + radii[j] + WIDEST_GAP
                ? height(sizes[i], sizes[j]) / denominator(d - peak(sizes[i], sizes[j]))
                : 0;
    }

    double slope(int i, int j, double d) {
        double u = d - peak(sizes[i], sizes[j]);
        return -value(i, j, d) * u * (2 + 1.8 * u * u * u * u) / denominator(u);
    }

    private static double denominator(double u) {
        double u2 = u * u;
        return 1 + u2 + 0.3 * u2 * u2 * u2;
    }
}
