package org.debye.pbsa.internal.surface;

/**
 * Finds the parts of a cap's rim that no other cap of the same sphere covers.
 *
 * <p>Places on the rim are measured from 0 to 4 along the square |x| + |y| = 1, which orders them without trigonometry.
 */
final class CircleClipper {
    /** Two caps with one rim must not cover each other. */
    private static final double GRAZING = 1e-10;

    /** The rim's frame: two unit vectors across the cap's axis. */
    final double[] frame = new double[6];

    /** The exposed stretches, each as its two ends. */
    double[] ends = new double[16];

    /** For each end, the atom that covers what lies beyond it, or −1. */
    int[] stoppers = new int[16];

    private double[] nextEnds = new double[16];
    private int[] nextStoppers = new int[16];
    private int size;

    /** Returns the number of stretches. */
    int clip(Caps caps, int atom, int cap) {
        double[] fields = caps.fields();
        double x = fields[Caps.FIELDS * cap];
        double y = fields[Caps.FIELDS * cap + 1];
        double z = fields[Caps.FIELDS * cap + 2];
        double cos = fields[Caps.FIELDS * cap + 3];
        double sin = Math.sqrt(1 - cos * cos);
        setFrame(x, y, z);
        size = 2;
        ends[0] = 0;
        ends[1] = 4;
        stoppers[0] = -1;
        stoppers[1] = -1;
        for (int other = caps.start(atom); other < caps.start(atom + 1) && size > 0; other++) {
            int at = Caps.FIELDS * other;
            // The other cap covers the rim's directions w with (a, b)·w > c.
            double a = sin * (fields[at] * frame[0] + fields[at + 1] * frame[1] + fields[at + 2] * frame[2]);
            double b = sin * (fields[at] * frame[3] + fields[at + 1] * frame[4] + fields[at + 2] * frame[5]);
            double c = fields[at + 3] - cos * (fields[at] * x + fields[at + 1] * y + fields[at + 2] * z) + GRAZING;
            double chord = a * a + b * b - c * c;
            if (chord > 0) {
                double s = Math.sqrt(chord);
                cover(
                        place(a * c + b * s, b * c - a * s),
                        place(a * c - b * s, b * c + a * s),
                        c < 0,
                        caps.neighbour(other));
            } else if (c < 0) {
                size = 0;
            }
        }
        return size / 2;
    }

    /** Duff et al., J. Comput. Graph. Tech. 6, 1 (2017). */
    private void setFrame(double x, double y, double z) {
        double sign = Math.copySign(1, z);
        double a = -1 / (sign + z);
        frame[0] = 1 + sign * x * x * a;
        frame[1] = sign * x * y * a;
        frame[2] = -sign * x;
        frame[3] = x * y * a;
        frame[4] = sign + y * y * a;
        frame[5] = -y;
    }

    private static double place(double x, double y) {
        return 2 - Math.copySign(1 + x / (Math.abs(x) + Math.abs(y)), y);
    }

    static double cosAt(double place) {
        return unitAt(Math.abs(place - 2) - 1, true, place);
    }

    static double sinAt(double place) {
        return unitAt(Math.abs(place - 2) - 1, false, place);
    }

    private static double unitAt(double x, boolean first, double place) {
        double y = Math.copySign(1 - Math.abs(x), 2 - place);
        return (first ? x : y) / Math.sqrt(x * x + y * y);
    }

    /** Removes what lies from {@code from} on to {@code to}, through 0 if need be. */
    private void cover(double from, double to, boolean most, int stopper) {
        if (Math.abs(from - to) < 1e-12) {
            size = most ? 0 : size;
            return;
        }
        if (nextEnds.length < size + 2) {
            nextEnds = new double[2 * size];
            nextStoppers = new int[2 * size];
        }
        int kept = 0;
        for (int k = 0; k < size; k += 2) {
            if (from < to) {
                kept = keep(k, 0, from, stopper, kept);
                kept = keep(k, to, 4, stopper, kept);
            } else {
                kept = keep(k, to, from, stopper, kept);
            }
        }
        double[] spareEnds = ends;
        int[] spareStoppers = stoppers;
        ends = nextEnds;
        stoppers = nextStoppers;
        nextEnds = spareEnds;
        nextStoppers = spareStoppers;
        size = kept;
    }

    private int keep(int k, double low, double high, int stopper, int kept) {
        if (ends[k] >= high || ends[k + 1] <= low) {
            return kept;
        }
        boolean cutLow = low > ends[k];
        boolean cutHigh = high < ends[k + 1];
        nextEnds[kept] = cutLow ? low : ends[k];
        nextStoppers[kept] = cutLow ? stopper : stoppers[k];
        nextEnds[kept + 1] = cutHigh ? high : ends[k + 1];
        nextStoppers[kept + 1] = cutHigh ? stopper : stoppers[k + 1];
        return kept + 2;
    }
}
