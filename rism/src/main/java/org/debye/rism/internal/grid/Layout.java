package org.debye.rism.internal.grid;

import java.util.stream.IntStream;
import org.debye.core.Grid;
import org.debye.core.internal.simd.Lanes;

/** Where a grid's points stand in an array. Rows along x are padded to whole vectors with zeros, and layers follow each other. */
public final class Layout {
    public final Grid grid;
    public final int nx;
    public final int ny;
    public final int nz;
    public final int row;
    public final int plane;
    public final int layer;

    /** Every count must be even. */
    public Layout(Grid grid) {
        this.grid = grid;
        nx = grid.count(0);
        ny = grid.count(1);
        nz = grid.count(2);
        row = padded(nx);
        plane = row * ny;
        layer = Math.multiplyExact(plane, nz);
    }

    public static int padded(int count) {
        return (count + Lanes.MOST - 1) / Lanes.MOST * Lanes.MOST;
    }

    public int index(int inLayer, int i, int j, int k) {
        return Lanes.FIRST + inLayer * layer + k * plane + j * row + i;
    }

    /** Å³. */
    public double voxel() {
        return grid.spacing(0) * grid.spacing(1) * grid.spacing(2);
    }

    /** 1/Å. */
    public double waveNumber(int axis, int index) {
        return 2 * Math.PI * index / (grid.count(axis) * grid.spacing(axis));
    }

    /** Whether they differ only in their place. */
    public boolean matches(Layout other) {
        return IntStream.range(0, 3)
                .allMatch(axis ->
                        grid.count(axis) == other.grid.count(axis) && grid.spacing(axis) == other.grid.spacing(axis));
    }
}
