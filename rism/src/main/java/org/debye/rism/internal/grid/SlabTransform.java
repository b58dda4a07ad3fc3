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

    private final Hartley.Lines inSlab;
    private final Hartley.Lines inWide;
    private final Hartley.Lines inTall;
    private final Hartley.Lines inWaves;

    // By worker: the slab with both sides padded, the slab turned to x, plane and ky, and the FFT's own space.
    private final float[][] wide;
    private final float[][] tall;
    final float[][][] work;
    private final Transposer[] transposers;

    public SlabTransform(Layout layout, Team team) {
        this.layout = layout;
        this.team = team;
        slab = 2 * layout.plane;
        row = Layout.padded(layout.ny);
        sheet = row * layout.nz;
        alongX = new Hartley(layout.nx);
        alongY = new Hartley(layout.ny);
        inSlab = new Hartley.Lines(layout.plane, layout.row);
        inWide = new Hartley.Lines(row * layout.row, layout.row);
        // A stride of a power of two would put a whole line into a few sets of the cache.
        inTall = new Hartley.Lines(row, 2 * row + Lanes.MOST);
        inWaves = new Hartley.Lines(row, sheet);
        wide = new float[team.size()][Lanes.FIRST + 2 * inWide.second()];
        tall = new float[team.size()][Lanes.FIRST + inTall.stride() * layout.row];
        work = new float[team.size()][][];
        Arrays.setAll(work, worker -> Hartley.workSpace(Math.max(layout.nx, Math.max(layout.ny, layout.nz))));
        transposers = new Transposer[team.size()];
        Arrays.setAll(transposers, worker -> new Transposer(Math.max(row, layout.row)));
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
        for (int i = 0; i < layout.row; i += Lanes.COUNT) {
            alongY.transform(source, from + i, inSlab, wide[worker], Lanes.FIRST + i, inWide, work[worker]);
        }
        for (int plane = 0; plane < 2; plane++) {
            transposers[worker].transpose(
                    wide[worker],
                    Lanes.FIRST + plane * inWide.second(),
                    layout.row,
                    row,
                    layout.row,
                    tall[worker],
                    Lanes.FIRST + plane * row,
                    inTall.stride());
        }
        for (int j = 0; j < row; j += Lanes.COUNT) {
            alongX.transform(
                    tall[worker],
                    Lanes.FIRST + j,
                    inTall,
                    waves,
                    sheetStart(layer, 0) + z * row + j,
                    inWaves,
                    work[worker]);
        }
    }

    public void backward(float[] waves, int layer, int z, float[] target, int to, int worker) {
        for (int j = 0; j < row; j += Lanes.COUNT) {
            alongX.transform(
                    waves,
                    sheetStart(layer, 0) + z * row + j,
                    inWaves,
                    tall[worker],
                    Lanes.FIRST + j,
                    inTall,
                    work[worker]);
        }
        for (int plane = 0; plane < 2; plane++) {
            transposers[worker].transpose(
                    tall[worker],
                    Lanes.FIRST + plane * row,
                    inTall.stride(),
                    layout.row,
                    row,
                    wide[worker],
                    Lanes.FIRST + plane * inWide.second(),
                    layout.row);
        }
        for (int i = 0; i < layout.row; i += Lanes.COUNT) {
            alongY.transform(wide[worker], Lanes.FIRST + i, inWide, target, to + i, inSlab, work[worker]);
        }
    }

    /** What {@link #forward} gives for planes of zeros. */
    public void clear(float[] waves, int layer, int z) {
        for (int kx = 0; kx < layout.nx; kx++) {
            Arrays.fill(waves, sheetStart(layer, kx) + z * row, sheetStart(layer, kx) + (z + 2) * row, 0);
        }
    }
}
