package org.debye.core.internal.simd;

/** A sphere round the atoms of each vector of slots. Arrays go by {@link #index}, and end in a spare vector. */
final class ColumnBounds {
    /** Added to each radius, to cover the rounding of distances, Å. */
    private static final float MARGIN = 0.01f;

    final float[] x;
    final float[] y;
    final float[] z;
    final float[] radius;

    ColumnBounds(int slots) {
        x = new float[lengthFor(slots)];
        y = x.clone();
        z = x.clone();
        radius = x.clone();
    }

    static int lengthFor(int slots) {
        return index(slots) + Lanes.COUNT;
    }

    static int index(int slot) {
        return (slot - Lanes.FIRST) / Lanes.COUNT;
    }

    /** Takes the atoms of one vector, from its first slot up to {@code end}. */
    void enclose(float[] atomX, float[] atomY, float[] atomZ, int first, int end) {
        float cx = middle(atomX, first, end);
        float cy = middle(atomY, first, end);
        float cz = middle(atomZ, first, end);
        int widest = 0;
        for (int slot = first; slot < end; slot++) {
            float dx = atomX[slot] - cx;
            float dy = atomY[slot] - cy;
            float dz = atomZ[slot] - cz;
            widest = Math.max(widest, Float.floatToRawIntBits(dx * dx + dy * dy + dz * dz));
        }
        int at = index(first);
        x[at] = cx;
        y[at] = cy;
        z[at] = cz;
        radius[at] = (float) Math.sqrt(Float.intBitsToFloat(widest)) + MARGIN;
    }

    private static float middle(float[] values, int first, int end) {
        float low = values[first];
        float high = low;
        for (int slot = first + 1; slot < end; slot++) {
            low = Math.min(low, values[slot]);
            high = Math.max(high, values[slot]);
        }
        return (low + high) / 2;
    }
}
