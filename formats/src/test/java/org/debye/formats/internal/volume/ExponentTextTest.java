package org.debye.formats.internal.volume;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExponentTextTest {
    @Test
    void writesWhatPrintfDoes() throws IOException {
        Random random = new Random(3);
        for (int k = 0; k < 5000; k++) {
            float value = k < 80
                    ? Float.parseFloat("1e" + (k - 42))
                    : k == 80 ? 0 : Float.intBitsToFloat(random.nextInt() & 0xff7fffff);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ExponentText text = new ExponentText(out, 6, false);
            text.write(value);
            text.flush();
            BigDecimal rounded = new BigDecimal(value).round(new MathContext(7, RoundingMode.HALF_EVEN));
            assertEquals(
                    String.format(Locale.ROOT, "%.6e", rounded.doubleValue()), out.toString(StandardCharsets.US_ASCII));
        }
    }
}
