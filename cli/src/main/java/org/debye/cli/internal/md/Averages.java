package org.debye.cli.internal.md;

import java.util.stream.IntStream;

/** The mean and the population standard deviation of blocks. Sums run from the first block, to keep their digits. */
final class Averages {
    private final double[] sums = new double[DynamicsBlock.SIZE];
    private final double[] squares = new double[DynamicsBlock.SIZE];
    private double[] first = new double[DynamicsBlock.SIZE];
    private long count;

    void add(DynamicsBlock block) {
        double[] values = block.values();
        first = count++ == 0 ? values : first;
        for (int k = 0; k < values.length; k++) {
            sums[k] += values[k] - first[k];
            squares[k] += (values[k] - first[k]) * (values[k] - first[k]);
        }
    }

    long count() {
        return count;
    }

    DynamicsBlock mean() {
        return DynamicsBlock.ofValues(IntStream.range(0, sums.length)
                .mapToDouble(k -> first[k] + sums[k] / (double) count)
                .toArray());
    }

    DynamicsBlock fluctuation() {
        return DynamicsBlock.ofValues(IntStream.range(0, sums.length)
                .mapToDouble(k ->
                        Math.sqrt(Math.max(0, squares[k] / (double) count - Math.pow(sums[k] / (double) count, 2))))
                .toArray());
    }
}
