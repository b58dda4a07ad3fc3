package org.debye.core.internal.simd;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.debye.core.Partners;

/**
 * Atoms laid out in slots for the vector kernels: one or two groups, each padded to whole blocks.
 *
 * <p>Atoms keep their order, in which neighbours along a chain are neighbours in space, so the sphere round a vector of them is
 * small. Positions are taken from the centre, which keeps their single-precision digits wherever the molecule is.
 */
public final class AtomBlocks {
    /** The groups of {@link #of(Partners)}. */
    public static final int RECEPTOR = 0;

    public static final int LIGAND = 1;

    static final int BLOCK = Lanes.MOST;
    /** Each group is also cut into panels of this many slots. */
    static final int PANEL = 128 * BLOCK;

    final float[] x;
    final float[] y;
    final float[] z;
    private final int[] groupStarts;
    private final int[] groupSizes;
    private final int[] slotOfAtom;
    private final int[] atomOfSlot;
    final ColumnBounds spheres;
    // For each panel, its centre and its half edges, at the place of its first block.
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
        spheres = new ColumnBounds(slots);
        panelBoxes = new float[6 * (slots / BLOCK)];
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
        for (int group = 0; group < groupSizes.length; group++) {
            for (int slot = start(group); slot < end(group); slot += Lanes.COUNT) {
                spheres.enclose(x, y, z, slot, Math.min(slot + Lanes.COUNT, end(group)));
            }
        }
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
        for (int group = 0; group < groupSizes.length; group++) {
            for (int panel = start(group); panel < end(group); panel += PANEL) {
                loadPanel(xyz, axis, (low + high) / 2, panel, Math.min(panel + PANEL, end(group)), target);
            }
            Arrays.fill(target, end(group), start(group + 1), outside);
        }
        return high - low;
    }

    private void loadPanel(double[] xyz, int axis, double centre, int panel, int end, float[] target) {
        float low = Float.MAX_VALUE;
        float high = -Float.MAX_VALUE;
        for (int slot = panel; slot < end; slot++) {
            float value = (float) (xyz[3 * atomOfSlot[slot] + axis] - centre);
            target[slot] = value;
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        panelBoxes[6 * (panel / BLOCK) + axis] = (low + high) / 2;
        panelBoxes[6 * (panel / BLOCK) + 3 + axis] = (high - low) / 2;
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

    /** The squared distance between the boxes of the panels that start at two slots. */
    float panelGapSquared(int slot, int otherSlot) {
        int a = 6 * (slot / BLOCK);
        int b = 6 * (otherSlot / BLOCK);
        float sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            float gap = Math.abs(panelBoxes[a + axis] - panelBoxes[b + axis])
                    - panelBoxes[a + 3 + axis]
                    - panelBoxes[b + 3 + axis];
            float positive = (gap + Math.abs(gap)) / 2;
            sum += positive * positive;
        }
        return sum;
    }

    public boolean hasSlotsOf(AtomBlocks other) {
        return Arrays.equals(groupStarts, other.groupStarts) && Arrays.equals(atomOfSlot, other.atomOfSlot);
    }
}
