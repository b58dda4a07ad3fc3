package org.debye.core.internal.text;

import java.math.BigDecimal;
import java.util.Locale;

/** Reads and writes numbers the same way in every locale. */
public final class Numbers {
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };
    private static final int EXACT_DIGITS = 15;
    private static final int LONG_DIGITS = 18;

    private Numbers() {}

    public static double parse(String text) {
        return parse(text, 0, text.length());
    }

    /** Reads a finite Fortran real such as {@code 1.5d-1} between blanks; NaN if the text is anything else. */
    public static double parse(String text, int from, int to) {
        int at = from;
        int end = to;
        while (at < end && text.charAt(at) <= ' ') {
            at++;
        }
        while (end > at && text.charAt(end - 1) <= ' ') {
            end--;
        }
        boolean negative = at < end && text.charAt(at) == '-';
        at += negative || (at < end && text.charAt(at) == '+') ? 1 : 0;
        int start = at;
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        for (; at < end; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                mantissa = 10 * mantissa + (c - '0');
                digits++;
            } else if (c == '.' && point < 0) {
                point = digits;
            } else {
                break;
            }
        }
        // Fortran drops the E of a three-digit exponent. Only a long mantissa may, so that "1.5-100" stays a mistake.
        boolean bare = point >= 0 && digits > 7 && end - at == 4 && (text.charAt(at) == '-' || text.charAt(at) == '+');
        int exponent = at == end ? 0 : bare ? exponent("e" + text.substring(at, end), 0, 5) : exponent(text, at, end);
        if (digits == 0 || exponent == Integer.MIN_VALUE) {
            return Double.NaN;
        }
        int power = exponent - (point < 0 ? 0 : digits - point);
        double value;
        if (digits <= EXACT_DIGITS && Math.abs(power) < POWERS.length) {
            // Both operands are exact, so the one rounding is the correct one (Clinger, PLDI 1990).
            value = power < 0 ? mantissa / POWERS[-power] : mantissa * POWERS[power];
        } else {
            value = digits <= LONG_DIGITS ? LongDecimals.quotient(mantissa, -power) : Double.NaN;
            value = Double.isNaN(value) ? slowly(text.substring(start, at), exponent) : value;
        }
        return Double.isInfinite(value) ? Double.NaN : negative ? -value : value;
    }

    private static double slowly(String mantissa, int exponent) {
        return Double.parseDouble(mantissa + "e" + exponent);
    }

    private static int exponent(String text, int from, int end) {
        int at = from + 1;
        boolean negative = at < end && text.charAt(at) == '-';
        at += negative || (at < end && text.charAt(at) == '+') ? 1 : 0;
        if ("eEdD".indexOf(text.charAt(from)) < 0 || at == end || end - at > 4) {
            return Integer.MIN_VALUE;
        }
        int exponent = 0;
        for (; at < end; at++) {
            int digit = text.charAt(at) - '0';
            if (digit < 0 || digit > 9) {
                return Integer.MIN_VALUE;
            }
            exponent = 10 * exponent + digit;
        }
        return negative ? -exponent : exponent;
    }

    /** {@link String#format} in the root locale. */
    @SuppressWarnings("AnnotateFormatMethod")
    public static String format(String layout, Object... values) {
        return String.format(Locale.ROOT, layout, values);
    }

    /** A number with so many decimals, much faster than {@link #format} and never "-0.00". */
    public static String fixed(double value, int decimals) {
        double scaled = Math.abs(value) * POWERS[decimals];
        if (!(scaled < 1e15)) {
            return format("%." + decimals + "f", value);
        }
        long rounded = Math.round(scaled);
        StringBuilder digits = new StringBuilder().append(rounded);
        while (digits.length() <= decimals) {
            digits.insert(0, '0');
        }
        if (decimals > 0) {
            digits.insert(digits.length() - decimals, '.');
        }
        return (value < 0 && rounded != 0 ? digits.insert(0, '-') : digits).toString();
    }

    /** {@link #fixed(double, int)}, right-justified in at least {@code width} columns. */
    public static String fixed(double value, int width, int decimals) {
        String text = fixed(value, decimals);
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    /** Fortran's E form, whose mantissa is below 1: {@code -0.4283089E+03}. */
    public static String fortranExponent(double value, int width, int digits) {
        String text = format("%." + (digits - 1) + "E", Math.abs(value));
        int split = text.indexOf('E');
        int exponent = value == 0 ? 0 : Integer.parseInt(text.substring(split + 1)) + 1;
        return format(
                "%" + width + "s",
                format(
                        "%s0.%sE%+03d",
                        value < 0 ? "-" : "", text.substring(0, split).replace(".", ""), exponent));
    }

    /** The shortest form, for messages: 2 rather than 2.0. */
    public static String plain(double value) {
        boolean ordinary = Math.abs(value) < 1e15 && (value == 0 || Math.abs(value) > 1e-9);
        return ordinary ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }
}
