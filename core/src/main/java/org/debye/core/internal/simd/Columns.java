package org.debye.core.internal.simd;

/** The vectors that a row of pair terms covers, each given by its first slot. */
public final class Columns {
    final int[] starts;
    int count;

    public Columns(int slots) {
        starts = new int[slots / Lanes.COUNT + 1];
    }

    public int count() {
        return count;
    }

    public int at(int index) {
        return starts[index];
    }

    void setRange(int first, int vectors) {
        for (int k = 0; k < vectors; k++) {
            starts[k] = first + k * Lanes.COUNT;
        }
        count = vectors;
    }

    void append(Columns other) {
        System.arraycopy(other.starts, 0, starts, count, other.count);
        count += other.count;
    }
}
