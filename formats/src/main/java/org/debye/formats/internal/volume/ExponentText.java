package org.debye.formats.internal.volume;

import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;

/** Writes millions of numbers as C's {@code %.Ne} does, many times faster than a formatter. */
final class ExponentText {
    private static final int LOWEST = -60;
    private static final double[] TENS = IntStream.rangeClosed(LOWEST, -LOWEST)
            .mapToDouble(power -> Double.parseDouble("1e" + power))
            .toArray();

    private final OutputStream out;
    private final int decimals;
    private final boolean aligned;
    private final byte[] buffer = new byte[1 << 16];
    private int size;

    /** {@code aligned} puts a blank in place of a missing minus sign. */
    ExponentText(OutputStream out, int decimals, boolean aligned) {
        this.out = out;
        this.decimals = decimals;
        this.aligned = aligned;
    }

    void write(char character) {
        buffer[size++] = (byte) character;
    }

    /** Leaves room for a few characters after it. */
    void write(float value) throws IOException {
        if (size > buffer.length - 64) {
            flush();
        }
        if (!Float.isFinite(value)) {
            throw new IllegalStateException("a map holds a value that is not a number");
        }
        double magnitude = Math.abs(value);
        // 1233/4096 is just under log10(2), so this is the decimal exponent or one less.
        int exponent = value == 0 ? 0 : (Math.getExponent(magnitude) * 1233) >> 12;
        exponent += magnitude >= TENS[exponent + 1 - LOWEST] ? 1 : 0;
        int digits = (int) Math.rint(magnitude * TENS[decimals - exponent - LOWEST]);
        if (digits >= TENS[decimals + 1 - LOWEST]) {
            digits /= 10;
            exponent++;
        }
        buffer[size] = (byte) (value < 0 ? '-' : ' ');
        int at = size + (aligned || value < 0 ? 1 : 0);
        for (int place = at + decimals + 1; place > at + 1; place--) {
            buffer[place] = (byte) ('0' + digits % 10);
            digits /= 10;
        }
        buffer[at] = (byte) ('0' + digits);
        buffer[at + 1] = '.';
        at += decimals + 2;
        buffer[at] = 'e';
        buffer[at + 1] = (byte) (exponent < 0 ? '-' : '+');
        buffer[at + 2] = (byte) ('0' + Math.abs(exponent) / 10);
        buffer[at + 3] = (byte) ('0' + Math.abs(exponent) % 10);
        size = at + 4;
    }

    void flush() throws IOException {
        out.write(buffer, 0, size);
        size = 0;
    }
}
