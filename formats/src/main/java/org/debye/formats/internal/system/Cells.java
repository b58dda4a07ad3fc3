package org.debye.formats.internal.system;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.debye.core.Cell;

/** Cells that files give as three vectors. */
public final class Cells {
    private Cells() {}

    /** From nine numbers, vector by vector, in a unit of so many Å. */
    public static Cell of(double[] vectors, double unit) {
        DoubleBinaryOperator dot = (first, second) -> IntStream.range(0, 3)
                .mapToDouble(k -> vectors[3 * (int) first + k] * vectors[3 * (int) second + k])
                .sum();
        double[] edges = IntStream.range(0, 3)
                .mapToDouble(k -> Math.sqrt(dot.applyAsDouble(k, k)))
                .toArray();
        double[] angles = IntStream.range(0, 3)
                .mapToDouble(k -> 90
                        - Math.toDegrees(Math.asin(
                                dot.applyAsDouble((k + 1) % 3, (k + 2) % 3) / edges[(k + 1) % 3] / edges[(k + 2) % 3])))
                .toArray();
        return new Cell(unit * edges[0], unit * edges[1], unit * edges[2], angles[0], angles[1], angles[2]);
    }
}
