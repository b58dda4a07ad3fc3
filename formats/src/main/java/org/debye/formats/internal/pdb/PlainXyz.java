package org.debye.formats.internal.pdb;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.debye.core.Coordinates;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.Lines;

/** Reads a file whose lines are x, y and z. */
public final class PlainXyz {
    private PlainXyz() {}

    public static Coordinates read(Path path) {
        DoubleStream.Builder xyz = DoubleStream.builder();
        try (Lines lines = new Lines(path)) {
            for (String line = lines.nextFilled(); line != null; line = lines.nextFilled()) {
                double[] numbers = Arrays.stream(line.strip().split("\\s+", -1))
                        .mapToDouble(Numbers::parse)
                        .toArray();
                if (numbers.length != 3 || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
                    throw lines.error("expected x, y and z, found " + Words.quote(line));
                }
                Arrays.stream(numbers).forEach(xyz);
            }
        }
        return Coordinates.wrap(xyz.build().toArray());
    }
}
