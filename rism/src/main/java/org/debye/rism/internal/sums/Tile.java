package org.debye.rism.internal.sums;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.debye.core.internal.simd.Lanes;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.grid.Volume;

/** One worker's tile of 16³ points, with the atoms sorted into those that its points must take and those that its nodes may. */
final class Tile {
    private static final int EDGE = TileNodes.EDGE;

    /** Atoms as the kernels read them: x, y and z from the tile's first point, and two numbers that each sum sets. */
    static final class Sources {
        final float[] values;
        final int[] atoms;
        int count;

        Sources(int most) {
            values = new float[TileKernels.SOURCE * most];
            atoms = new int[most];
        }

        void describe(IntToDoubleFunction strength, IntToDoubleFunction size) {
            for (int k = 0; k < count; k++) {
                values[TileKernels.SOURCE * k + 3] = (float) strength.applyAsDouble(atoms[k]);
                values[TileKernels.SOURCE * k + 4] = (float) size.applyAsDouble(atoms[k]);
            }
        }
    }

    final Sources near;
    final Sources far;
    final TileNodes nodes = new TileNodes();
    final float[] atPoints = new float[Lanes.FIRST + TileNodes.POINT_COUNT];
    final float[] atNodes = new float[Lanes.FIRST + TileNodes.NODE_COUNT];
    private final Scene scene;
    private final Layout layout;
    private final int[] first = new int[3];

    Tile(Scene scene) {
        this.scene = scene;
        layout = scene.layout();
        near = new Sources(scene.atoms().count());
        far = new Sources(scene.atoms().count());
    }

    static int count(Layout layout) {
        return across(layout.nx) * across(layout.ny) * across(layout.nz);
    }

    private static int across(int points) {
        return Layout.padded(points) / EDGE;
    }

    /** An atom whose cutoff passes through the tile is near. One wholly beyond it is dropped, unless {@code keepAll}. */
    void moveTo(int index, double cutoff, boolean keepAll) {
        first[0] = index % across(layout.nx) * EDGE;
        first[1] = index / across(layout.nx) % across(layout.ny) * EDGE;
        first[2] = index / across(layout.nx) / across(layout.ny) * EDGE;
        double[] half = new double[3];
        Arrays.setAll(half, axis -> (EDGE - 1) * layout.grid.spacing(axis) / 2);
        // Far atoms are also clear of every Lennard-Jones core.
        double apart = Math.max(5, 2 * Math.max(half[0], Math.max(half[1], half[2])));
        near.count = 0;
        far.count = 0;
        for (int atom = 0; atom < scene.atoms().count(); atom++) {
            sort(atom, half, apart * apart, cutoff * cutoff, keepAll);
        }
    }

    private void sort(int atom, double[] half, double apartSquared, double cutoffSquared, boolean keepAll) {
        double least = 0;
        double most = 0;
        for (int axis = 0; axis < 3; axis++) {
            double fromCentre = Math.abs(scene.offset(atom, axis, first[axis]) - half[axis]);
            double gap = fromCentre > half[axis] ? fromCentre - half[axis] : 0;
            least += gap * gap;
            most += (fromCentre + half[axis]) * (fromCentre + half[axis]);
        }
        if (keepAll || least < cutoffSquared) {
            Sources list = least < apartSquared || (least < cutoffSquared && most >= cutoffSquared) ? near : far;
            for (int axis = 0; axis < 3; axis++) {
                list.values[TileKernels.SOURCE * list.count + axis] = (float) scene.offset(atom, axis, first[axis]);
            }
            list.atoms[list.count++] = atom;
        }
    }

    /** Whether a row of points, numbered with y fastest, lies in the grid. */
    boolean holds(int line) {
        return first[1] + line % EDGE < layout.ny && first[2] + line / EDGE < layout.nz;
    }

    void store(Volume volume, int layer) {
        for (int line = 0; line < EDGE * EDGE; line++) {
            if (holds(line)) {
                System.arraycopy(
                        atPoints,
                        Lanes.FIRST + line * EDGE,
                        volume.singles,
                        start(layer, line),
                        Math.min(EDGE, layout.nx - first[0]));
            }
        }
    }

    /** Takes weights to the points and the nodes. */
    void load(Volume volume, int layer) {
        Arrays.fill(atPoints, 0);
        for (int line = 0; line < EDGE * EDGE; line++) {
            if (holds(line)) {
                System.arraycopy(volume.singles, start(layer, line), atPoints, Lanes.FIRST + line * EDGE, EDGE);
            }
        }
        nodes.gather(atPoints, atNodes);
    }

    private int start(int layer, int line) {
        return layout.index(layer, first[0], first[1] + line % EDGE, first[2] + line / EDGE);
    }
}
