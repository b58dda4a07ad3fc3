package org.debye.pbsa.internal.surface;

import java.util.Arrays;
import org.debye.core.internal.geometry.NeighbourGrid;
import org.debye.core.internal.geometry.SphereOverlaps;
import org.debye.core.internal.simd.Lanes;

/** For each sphere, the caps that its neighbours cover, widest first, without those that lie within another. */
public final class Caps {
    /** A cap's numbers: its axis, and the cosine of its half angle. It covers the directions u with u·axis above that. */
    static final int FIELDS = 4;

    /** Keeps a cap that rounding could have put within another. */
    private static final float MARGIN = 1e-5f;

    private final Spheres spheres;
    private final boolean vectors;
    private final int[] starts;
    private final boolean[] engulfed;
    private double[] caps;
    private int[] neighbours;
    private int size;

    private float[][] columns = new float[5][0];
    private double[] candidates = new double[0];
    private int[] flags = new int[0];
    private long[] order = new long[0];

    public Caps(Spheres spheres, boolean vectors) {
        this.spheres = spheres;
        this.vectors = vectors;
        int count = spheres.radii().length;
        starts = new int[count + 1];
        engulfed = new boolean[count];
        neighbours = new int[24 * count];
        caps = new double[FIELDS * neighbours.length];
        SphereOverlaps overlaps = new SphereOverlaps(spheres.radii());
        overlaps.update(spheres.xyz());
        for (int atom = 0; atom < count; atom++) {
            int found = overlaps.start(atom + 1) - overlaps.start(atom);
            reserve(found);
            engulfed[atom] = spheres.radii()[atom] == 0 || !measure(atom, overlaps, found);
            if (!engulfed[atom]) {
                flagWithin(columns, found, columns, found, MARGIN, flags);
                keep(overlaps, atom, found);
            }
            starts[atom + 1] = size;
        }
    }

    private void reserve(int count) {
        if (flags.length < count + Lanes.MOST) {
            flags = new int[2 * count + Lanes.MOST];
            order = new long[flags.length];
            columns = new float[5][flags.length];
            candidates = new double[FIELDS * flags.length];
        }
        if (neighbours.length < size + count) {
            neighbours = Arrays.copyOf(neighbours, 2 * (size + count));
            caps = Arrays.copyOf(caps, FIELDS * neighbours.length);
        }
    }

    /** Returns false if a neighbour holds the whole sphere. Of two equal spheres, the first holds the second. */
    private boolean measure(int atom, SphereOverlaps overlaps, int count) {
        double[] xyz = spheres.xyz();
        double radius = spheres.radii()[atom];
        double perDiameter = 0.5 / radius;
        for (int k = 0; k < count; k++) {
            int other = overlaps.other(overlaps.start(atom) + k);
            double otherRadius = spheres.radii()[other];
            double dx = xyz[3 * other] - xyz[3 * atom];
            double dy = xyz[3 * other + 1] - xyz[3 * atom + 1];
            double dz = xyz[3 * other + 2] - xyz[3 * atom + 2];
            double squared = dx * dx + dy * dy + dz * dz;
            double inverse = 1 / Math.sqrt(squared + 1e-30);
            double cos = (squared + radius * radius - otherRadius * otherRadius) * inverse * perDiameter;
            if (squared < 1e-16 && radius == otherRadius) {
                cos = other < atom ? -1 : 1;
            }
            if (cos <= -1) {
                return false;
            }
            candidates[FIELDS * k] = dx * inverse;
            candidates[FIELDS * k + 1] = dy * inverse;
            candidates[FIELDS * k + 2] = dz * inverse;
            candidates[FIELDS * k + 3] = cos < 1 ? cos : 1;
            toColumns(candidates, k, columns, k);
        }
        return true;
    }

    private static void toColumns(double[] from, int cap, float[][] to, int at) {
        float cos = (float) from[FIELDS * cap + 3];
        to[0][at] = (float) from[FIELDS * cap];
        to[1][at] = (float) from[FIELDS * cap + 1];
        to[2][at] = (float) from[FIELDS * cap + 2];
        to[3][at] = cos;
        to[4][at] = (float) Math.sqrt((1 - cos) * (1 + cos));
    }

    private void flagWithin(
            float[][] inner, int innerCount, float[][] outer, int outerCount, float margin, int[] found) {
        if (vectors) {
            SurfaceKernels.within(inner, innerCount, outer, outerCount, margin, found);
            return;
        }
        for (int j = 0; j < innerCount; j++) {
            found[j] = 0;
            for (int k = 0; k < outerCount && found[j] == 0; k++) {
                double cosApart = (double) inner[0][j] * outer[0][k]
                        + (double) inner[1][j] * outer[1][k]
                        + (double) inner[2][j] * outer[2][k];
                double cosDifference = (double) inner[3][j] * outer[3][k] + (double) inner[4][j] * outer[4][k];
                found[j] = outer[3][k] < inner[3][j] && cosApart > cosDifference + margin ? -1 : 0;
            }
        }
    }

    private void keep(SphereOverlaps overlaps, int atom, int count) {
        int kept = 0;
        for (int k = 0; k < count; k++) {
            order[kept] = (long) Float.floatToRawIntBits(columns[3][k] + 2) << 32 | k;
            kept += (~flags[k] >>> 31) & NeighbourGrid.oneIfNegative(candidates[FIELDS * k + 3] - 1);
        }
        for (int n = 0; n < kept; n++) {
            // Counting the smaller keys sorts so short a list faster than any method with branches.
            int rank = 0;
            for (int other = 0; other < kept; other++) {
                rank += (int) ((order[other] - order[n]) >>> 63);
            }
            int k = (int) order[n];
            System.arraycopy(candidates, FIELDS * k, caps, FIELDS * (size + rank), FIELDS);
            neighbours[size + rank] = overlaps.other(overlaps.start(atom) + k);
        }
        size += kept;
    }

    public Spheres spheres() {
        return spheres;
    }

    boolean isEngulfed(int atom) {
        return engulfed[atom];
    }

    /** The atom's caps run from here to the start of the next atom's. */
    int start(int atom) {
        return starts[atom];
    }

    int neighbour(int cap) {
        return neighbours[cap];
    }

    /** A rim can be exposed only if both its spheres have kept it. */
    boolean hasCapFrom(int atom, int neighbour) {
        int found = 0;
        for (int cap = starts[atom]; cap < starts[atom + 1]; cap++) {
            found |= (neighbours[cap] ^ neighbour) - 1;
        }
        return found < 0;
    }

    double[] fields() {
        return caps;
    }

    /** Whether the point of a sphere that lies towards {@code point}, at this distance from the centre, is uncovered. */
    boolean isExposed(int atom, double[] point, double distance) {
        double dx = point[0] - spheres.xyz()[3 * atom];
        double dy = point[1] - spheres.xyz()[3 * atom + 1];
        double dz = point[2] - spheres.xyz()[3 * atom + 2];
        for (int at = FIELDS * starts[atom]; at < FIELDS * starts[atom + 1]; at += FIELDS) {
            if (dx * caps[at] + dy * caps[at + 1] + dz * caps[at + 2] > distance * caps[at + 3]) {
                return false;
            }
        }
        return !engulfed[atom];
    }

    /** Sets the sign bit of each covered direction. They are given as caps of no width. */
    void flagCovered(int atom, float[][] directions, int count, int[] covered) {
        for (int cap = starts[atom]; cap < starts[atom + 1]; cap++) {
            toColumns(caps, cap, columns, cap - starts[atom]);
        }
        flagWithin(directions, count, columns, starts[atom + 1] - starts[atom], 0, covered);
    }
}
