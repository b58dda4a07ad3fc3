package org.debye.rism.internal.grid;

import java.util.Arrays;
import org.debye.core.internal.simd.Lanes;
import org.debye.core.internal.threads.Team;

/**
 * Transforms along x and y, two planes at a time, so that a caller can do its own work while they are in the cache. Waves are
 * stored by layer, kx, z and ky, with rows padded to whole vectors.
 */
public final class SlabTransform {
    public final Layout layout;
    public final Team team;

    /** The length of two planes. */
    public final int slab;

    /** The padded length of a row of waves, and that of all waves with one kx. */
    final int row;

    final int sheet;
    private final Hartley alongX;
    private final Hartley alongY;

    // By worker: the slab as the grid has it, the slab turned to x, plane and ky, and the FFT's own space.
    private final float[][] wide;
    private final float[][] tall;
    final float[][][] work;

    public SlabTransform(Layout layout, Team team) {
        this.layout = layout;
        this.team = team;
        slab = 2 * layout.plane;
        row = Layout.padded(layout.ny);
        sheet = row * layout.nz;
        alongX = new Hartley(layout.nx);
        alongY = new Hartley(layout.ny);
        wide = newSlabs();
        tall = new float[team.size()][Lanes.FIRST + 2 * row * layout.nx];
        work = new float[team.size()][][];
        Arrays.setAll(work, worker -> Hartley.workSpace(Math.max(layout.nx, Math.max(layout.ny, layout.nz))));
    }

    /** One for each worker. */
    public float[][] newSlabs() {
        return new float[team.size()][Lanes.FIRST + slab];
    }

    public float[] newWaves(int layers) {
        return new float[Lanes.FIRST + Math.multiplyExact(layers * layout.nx, sheet)];
    }

    /** Where the waves of one layer and kx begin. */
    int sheetStart(int layer, int kx) {
        return Lanes.FIRST + (layer * layout.nx + kx) * sheet;
    }

    /** Transforms the planes z and z + 1, which start at {@code from}, into a layer of waves. */
    public void forward(float[] source, int from, float[] waves, int layer, int z, int worker) {
        columns(source, from, wide[worker], Lanes.FIRST, worker);
        for (int plane = 0; plane < 2; plane++) {
            transpose(
                    wide[worker],
                    Lanes.FIRST + plane * layout.plane,
                    layout.row,
                    layout.ny,
                    layout.nx,
                    tall[worker],
                    Lanes.FIRST + plane * row,
                    2 * row);
        }
        rows(worker);
        for (int kx = 0; kx < layout.nx; kx++) {
            System.arraycopy(tall[worker], Lanes.FIRST + 2 * row * kx, waves, sheetStart(layer, kx) + z * row, 2 * row);
        }
    }

    public void backward(float[] waves, int layer, int z, float[] target, int to, int worker) {
        for (int kx = 0; kx < layout.nx; kx++) {
            System.arraycopy(waves, sheetStart(layer, kx) + z * row, tall[worker], Lanes.FIRST + 2 * row * kx, 2 * row);
        }
        rows(worker);
        for (int plane = 0; plane < 2; plane++) {
            transpose(
                    tall[worker],
                    Lanes.FIRST + plane * row,
                    2 * row,
                    layout.nx,
                    layout.ny,
                    wide[worker],
                    Lanes.FIRST + plane * layout.plane,
                    layout.row);
        }
        columns(wide[worker], Lanes.FIRST, target, to, worker);
    }

    private void columns(float[] source, int from, float[] target, int to, int worker) {
        for (int i = 0; i < layout.row; i += Lanes.COUNT) {
            alongY.transform(source, from + i, target, to + i, layout.plane, layout.row, work[worker]);
        }
    }

    private void rows(int worker) {
        for (int j = Lanes.FIRST; j < Lanes.FIRST + row; j += Lanes.COUNT) {
            alongX.transform(tall[worker], j, tall[worker], j, row, 2 * row, work[worker]);
        }
    }

    private static void transpose(
            float[] source, int from, int stride, int rows, int columns, float[] target, int to, int targetStride) {
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                target[to + column * targetStride + row] = source[from + row * stride + column];
            }
        }
    }
}
