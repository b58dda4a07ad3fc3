package org.debye.colvars.internal.biases;

import org.debye.colvars.internal.config.Archive;
import org.debye.colvars.internal.config.Block;

/** The latest few points of a series. */
final class History {
    private static final int MOST_NUMBERS = 10_000_000;

    final int length;
    final int size;
    private final double[] ring;
    private long added;

    History(Block block, double length, int size) {
        if (length * size > MOST_NUMBERS) {
            throw block.error(
                    "a running average or correlation may look back over at most " + MOST_NUMBERS + " numbers");
        }
        this.length = (int) length;
        this.size = size;
        ring = new double[this.length * size];
    }

    void add(double[] point) {
        System.arraycopy(point, 0, ring, (int) (added++ % length) * size, size);
    }

    boolean reaches(int lag) {
        return lag < added;
    }

    /** The newest has a lag of 0. */
    void copy(int lag, double[] point) {
        System.arraycopy(ring, Math.floorMod(added - 1 - lag, length) * size, point, 0, size);
    }

    void exchange(Archive archive) {
        archive.array("history", ring);
        added = (long) archive.number("added", (double) added);
    }
}
