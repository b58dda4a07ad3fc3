package org.debye.core.internal.text;

/** Decimals of 16 to 18 digits, for which the JDK's parser takes to big integers. */
final class LongDecimals {
    private static final int POWERS = 200;

    /** Far more than the error of the sums below, and far less than a double's last place. */
    private static final double DOUBT = 1e-26;

    // Each power of ten as the sum of two doubles (Dekker, Numer. Math. 18, 224, 1971).
    private static final double[] HIGH = new double[POWERS];
    private static final double[] LOW = new double[POWERS];

    static {
        HIGH[0] = 1;
        for (int k = 1; k < POWERS; k++) {
            double product = 10 * HIGH[k - 1];
            double rest = Math.fma(10, HIGH[k - 1], -product) + 10 * LOW[k - 1];
            HIGH[k] = product + rest;
            LOW[k] = rest - (HIGH[k] - product);
        }
    }

    private LongDecimals() {}

    /** The double nearest to digits / 10^places, or NaN if that is not certain. */
    static double quotient(long digits, int places) {
        if (places < 0 || places >= POWERS) {
            return Double.NaN;
        }
        double high = (double) digits;
        double rough = high / HIGH[places];
        double rest = (Math.fma(-rough, HIGH[places], high) + (double) (digits - (long) high) - rough * LOW[places])
                / HIGH[places];
        double above = rough + (rest + DOUBT * rough);
        return above == rough + (rest - DOUBT * rough) ? above : Double.NaN;
    }
}
