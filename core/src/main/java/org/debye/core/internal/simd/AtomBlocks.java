package org.debye.core.internal.simd;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.debye.core.Partners;

/**
 * Atoms laid out in slots for the vector kernels: one or two groups, each padded to whole blocks.
 *
 * <p>Atoms keep their order, in which neighbours along a chain are neighbours in space, so a block's bounding box is
 * small. Positions are taken from the centre, which keeps their single-precision digits wherever the molecule is.
 */
public final class AtomBlocks {
    /** The groups of {@link #of(Partners)}. */
    public static final int RECEPTOR = 0;

    public static final int LIGAND = 1;

    static final int BLOCK = Lanes.MOST;
    /** Each group is also cut into panels of this many slots. */
    static final int PANEL = 64 * BLOCK;

    final float[] x;
    final float[] y;
    final float[] z;
    private final int[] groupStarts;
    private final int[] groupSizes;
    private final int[] slotOfAtom;
    private final int[] atomOfSlot;
    // For each block, its centre and its half edges.
    private final float[] boxes;
    // The same for each panel, at the place of its first block.
    private final float[] panelBoxes;
    private double diameter;

    private AtomBlocks(int[]... groups) {
        groupStarts = new int[groups.length + 1];
        groupStarts[0] = Lanes.FIRST;
        groupSizes = Arrays.stream(groups).mapToInt(group -> group.length).toArray();
        for (int g = 0; g < groups.length; g++) {
            groupStarts[g + 1] = groupStarts[g] + (groupSizes[g] + BLOCK - 1) / BLOCK * BLOCK;
        }
        int slots = groupStarts[groups.length];
        slotOfAtom = new int[Arrays.stream(groupSizes).sum()];
        atomOfSlot = new int[slots];
        Arrays.fill(atomOfSlot, -1);
        for (int g = 0; g < groups.length; g++) {
            for (int k = 0; k < groupSizes[g]; k++) {
                slotOfAtom[groups[g][k]] = groupStarts[g] + k;
                atomOfSlot[groupStarts[g] + k] = groups[g][k];
            }
        }
        x = new float[slots];
        y = new float[slots];
        z = new float[slots];
        boxes = new float[6 * (slots / BLOCK)];
        panelBoxes = new float[boxes.length];
    }

    /** All atoms as group 0. */
    public static AtomBlocks of(int atomCount) {
        return new AtomBlocks(IntStream.range(0, atomCount).toArray());
    }

    public static AtomBlocks of(Partners partners) {
        return new AtomBlocks(partners.receptorAtoms(), partners.ligandAtoms());
    }

    public int slots() {
        return atomOfSlot.length;
    }

    public int slotOf(int atom) {
        return slotOfAtom[atom];
    }

    /** One number for each slot. */
    public float[] spread(IntToDoubleFunction ofAtom, float padding) {
        float[] values = new float[slots()];
        for (int slot = 0; slot < values.length; slot++) {
            values[slot] = atomOfSlot[slot] < 0 ? padding : (float) ofAtom.applyAsDouble(atomOfSlot[slot]);
        }
        return values;
    }

    public void load(Coordinates positions) {
        double[] xyz = positions.array();
        double ex = loadAxis(xyz, 0, x);
        double ey = loadAxis(xyz, 1, y);
        double ez = loadAxis(xyz, 2, z);
        diameter = Math.sqrt(ex * ex + ey * ey + ez * ez);
    }

    /** No two atoms are further apart than this, Å. */
    public double diameter() {
        return diameter;
    }

    private double loadAxis(double[] xyz, int axis, float[] target) {
        double low = Double.MAX_VALUE;
        double high = -Double.MAX_VALUE;
        for (int k = axis; k < xyz.length; k += 3) {
            low = xyz[k] < low ? xyz[k] : low;
            high = xyz[k] > high ? xyz[k] : high;
        }
        // Padding sits just outside the molecule, where its terms are finite and so vanish with its zero parameters.
        float outside = (float) (0.501 * (high - low) + 10);
        for (int block = 0; block < slots() / BLOCK; block++) {
            loadBlock(xyz, axis, (low + high) / 2, outside, block, target);
        }
        for (int group = 0; group < groupSizes.length; group++) {
            for (int panel = start(group); panel < end(group); panel += PANEL) {
                boundPanel(axis, panel / BLOCK, Math.min(panel + PANEL, start(group + 1)) / BLOCK);
            }
        }
        return high - low;
    }

    private void boundPanel(int axis, int firstBlock, int endBlock) {
        float low = Float.MAX_VALUE;
        float high = -Float.MAX_VALUE;
        for (int at = 6 * firstBlock + axis; at < 6 * endBlock; at += 6) {
            low = Math.min(low, boxes[at] - boxes[at + 3]);
            high = Math.max(high, boxes[at] + boxes[at + 3]);
        }
        panelBoxes[6 * firstBlock + axis] = (low + high) / 2;
        panelBoxes[6 * firstBlock + 3 + axis] = (high - low) / 2;
    }

    private void loadBlock(double[] xyz, int axis, double centre, float outside, int block, float[] target) {
        float low = Float.MAX_VALUE;
        float high = -Float.MAX_VALUE;
        for (int slot = Lanes.FIRST + block * BLOCK; slot < Lanes.FIRST + (block + 1) * BLOCK; slot++) {
            if (atomOfSlot[slot] < 0) {
                target[slot] = outside;
            } else {
                target[slot] = (float) (xyz[3 * atomOfSlot[slot] + axis] - centre);
                low = Math.min(low, target[slot]);
                high = Math.max(high, target[slot]);
            }
        }
        boxes[6 * block + axis] = (low + high) / 2;
        boxes[6 * block + 3 + axis] = (high - low) / 2;
    }

    int start(int group) {
        return groupStarts[group];
    }

    /** One past the group's last atom; its padding follows. */
    int end(int group) {
        return groupStarts[group] + groupSizes[group];
    }

    int atomAt(int slot) {
        return atomOfSlot[slot];
    }

    /** The squared distance between the boxes of the blocks that start at two slots. */
    float gapSquared(int slot, int otherSlot) {
        return gapSquared(boxes, slot, otherSlot);
    }

    float panelGapSquared(int slot, int otherSlot) {
        return gapSquared(panelBoxes, slot, otherSlot);
    }

    private static float gapSquared(float[] boxes, int slot, int otherSlot) {
        int a = 6 * (slot / BLOCK);
        int b = 6 * (otherSlot / BLOCK);
        float sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            float gap = Math.abs(boxes[a + axis] - boxes[b + axis]) - boxes[a + 3 + axis] - boxes[b + 3 + axis];
            float positive = (gap + Math.abs(gap)) / 2;
            sum += positive * positive;
        }
        return sum;
    }
}
