package org.debye.pbsa.internal.grid;

import org.debye.core.internal.simd.Lanes;

/**
 * Numbers the nodes of a box, and stores them as all the red ones and then all the black ones.
 *
 * <p>Rows and planes are padded to odd lengths, so a node's colour is the parity of its number, and each neighbour lies
 * at a fixed distance in the other half. A sweep over one colour is then a single flat loop with no wasted lanes.
 */
public final class Checkerboard {
    public static final int RED = 0;
    public static final int BLACK = 1;

    private final int[] counts;
    private final int[] strides;
    private final int half;
    private final int red;
    private final int gap;
    private final int length;

    public Checkerboard(int nx, int ny, int nz) {
        counts = new int[] {nx, ny, nz};
        strides = new int[] {1, nx | 1, (nx | 1) * (ny | 1)};
        half = padded(strides[2] * nz / 2 + 1);
        int guard = padded(strides[2] / 2 + 2);
        red = Lanes.FIRST + guard;
        gap = half + guard;
        length = red + 2 * gap;
    }

    private static int padded(int count) {
        return (count + Lanes.MOST - 1) / Lanes.MOST * Lanes.MOST;
    }

    public int count(int axis) {
        return counts[axis];
    }

    /** The difference between the numbers of two neighbours. */
    public int stride(int axis) {
        return strides[axis];
    }

    public int node(int i, int j, int k) {
        return i + j * strides[1] + k * strides[2];
    }

    public boolean isOutermost(int i, int j, int k) {
        return i % (counts[0] - 1) == 0 || j % (counts[1] - 1) == 0 || k % (counts[2] - 1) == 0;
    }

    public int indexAlong(int axis, int node) {
        return axis == 2 ? node / strides[2] : node % strides[axis + 1] / strides[axis];
    }

    /** One more than the highest node number. Padding has numbers too. */
    public int nodeLimit() {
        return strides[2] * counts[2];
    }

    /** Where a node's value is stored. */
    public int slot(int node) {
        return red + (node >> 1) + (node & 1) * gap;
    }

    /** The first slot of a colour. */
    public int start(int colour) {
        return red + colour * gap;
    }

    /** The slots of one colour, in whole vectors. */
    public int half() {
        return half;
    }

    /** From a slot of this colour to that of its upper neighbour. The lower one is a stride before that. */
    public int up(int colour, int axis) {
        return (colour == RED ? gap : 1 - gap) + strides[axis] / 2;
    }

    /** The slots that an array needs. */
    public int length() {
        return length;
    }
}
