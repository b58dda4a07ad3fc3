package org.debye.mmpbsa;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A quantity over frames, in bounded memory: a long one is kept as the means of ever longer blocks, whose mean has the same error. */
final class Series {
    private static final int MOST_BLOCKS = 4096;

    private double[] sums = new double[16];
    private long[] lastFrames = new long[16];
    private long blockLength = 1;
    private long count;
    private double mean;
    private double squares;
    private @Nullable MeanError error;

    void add(long frame, double value) {
        error = null;
        if (count / blockLength == MOST_BLOCKS) {
            for (int k = 0; k < MOST_BLOCKS; k++) {
                sums[k] = 2 * k < MOST_BLOCKS ? sums[2 * k] + sums[2 * k + 1] : 0;
                lastFrames[k] = 2 * k < MOST_BLOCKS ? lastFrames[2 * k + 1] : 0;
            }
            blockLength *= 2;
        } else if (count / blockLength == sums.length) {
            sums = Arrays.copyOf(sums, 2 * sums.length);
            lastFrames = Arrays.copyOf(lastFrames, sums.length);
        }
        sums[(int) (count / blockLength)] += value;
        lastFrames[(int) (count / blockLength)] = frame;
        // Welford, Technometrics 4, 419 (1962).
        double step = value - mean;
        mean += step / (double) ++count;
        squares += step * (value - mean);
    }

    Statistic statistic() {
        return new Statistic(mean, Math.sqrt(squares / (double) count), count);
    }

    /** The means of the whole blocks. */
    double[] blocks() {
        return Arrays.stream(sums, 0, (int) (count / blockLength))
                .map(sum -> sum / (double) blockLength)
                .toArray();
    }

    long lastFrame(int block) {
        return lastFrames[block];
    }

    /** There must be two values or more. */
    MeanError error() {
        error = error == null ? MeanError.of(blocks()) : error;
        return error;
    }

    double effectiveCount() {
        double variance = error().variance();
        return variance == 0 ? (double) count : Math.min((double) count, squares / (double) (count - 1) / variance);
    }
}
