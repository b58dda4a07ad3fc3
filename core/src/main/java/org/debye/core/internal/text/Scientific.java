package org.debye.core.internal.text;

import java.util.Arrays;

/** Writes doubles in Fortran's ES form with up to 17 digits, many times faster than a formatter. */
public final class Scientific {
    private static final int MOST = 300;

    // Each power of ten as the sum of two doubles, from 10⁻³⁰⁰ up.
    private static final double[] HIGH = new double[2 * MOST + 1];
    private static final double[] LOW = new double[2 * MOST + 1];

    static {
        HIGH[MOST] = 1;
        for (int k = 1; k <= MOST; k++) {
            HIGH[MOST + k] = 10 * HIGH[MOST + k - 1];
            LOW[MOST + k] = Math.fma(10, HIGH[MOST + k - 1], -HIGH[MOST + k]) + 10 * LOW[MOST + k - 1];
            HIGH[MOST - k] = HIGH[MOST - k + 1] / 10;
            LOW[MOST - k] = (Math.fma(-10, HIGH[MOST - k], HIGH[MOST - k + 1]) + LOW[MOST - k + 1]) / 10;
        }
    }

    private Scientific() {}

    /** ES16.8E3 after a blank, as Amber's RISM programs print results. */
    public static String column(double value) {
        return append(new StringBuilder(), value, 17, 8, 3).toString();
    }

    public static StringBuilder append(StringBuilder out, double value, int width, int decimals, int exponentDigits) {
        char[] text = new char[width];
        write(text, 0, value, width, decimals, exponentDigits);
        return out.append(text);
    }

    /** Right-justified. What is too small for the exponent's digits, or below 1e-280, is written as 0. */
    public static void write(char[] text, int from, double value, int width, int decimals, int exponentDigits) {
        if (!(Math.abs(value) < (exponentDigits > 2 ? 1e280 : 1e99))) {
            throw new IllegalStateException("cannot write the number " + value);
        }
        double size = Math.abs(value) < (exponentDigits > 2 ? 1e-280 : 1e-98) ? 0 : Math.abs(value);
        int exponent = size == 0 ? 0 : (int) Math.floor(Math.getExponent(size) * 0.30102999566398120);
        long digits = digits(size, decimals - exponent);
        while (digits >= (long) HIGH[MOST + decimals + 1]) {
            digits = digits(size, decimals - ++exponent);
        }
        int at = put(text, from + width, Math.abs(exponent), exponentDigits);
        text[--at] = exponent < 0 ? '-' : '+';
        text[--at] = 'E';
        at = put(text, at, digits, decimals + 1);
        text[at - 1] = text[at];
        text[at] = '.';
        text[at - 2] = value < 0 && size > 0 ? '-' : ' ';
        Arrays.fill(text, from, at - 2, ' ');
    }

    private static long digits(double size, int power) {
        double high = size * HIGH[MOST + power];
        long whole = (long) high;
        return whole
                + Math.round(
                        high - (double) whole + Math.fma(size, HIGH[MOST + power], -high) + size * LOW[MOST + power]);
    }

    private static int put(char[] text, int end, long number, int count) {
        long left = number;
        for (int at = end - 1; at >= end - count; at--) {
            text[at] = (char) ('0' + left % 10);
            left /= 10;
        }
        return end - count;
    }
}
