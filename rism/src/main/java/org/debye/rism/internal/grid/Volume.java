package org.debye.rism.internal.grid;

import org.debye.core.Precision;
import org.debye.core.internal.simd.Lanes;

/** Some layers of values on a grid, in either precision. They start at 0. */
public final class Volume {
    public final Layout layout;
    public final int layers;
    public final Precision precision;

    // One of these is empty.
    public final float[] singles;
    public final double[] doubles;

    public Volume(Layout layout, int layers, Precision precision) {
        this.layout = layout;
        this.layers = layers;
        this.precision = precision;
        int length = Lanes.FIRST + Math.multiplyExact(layers, layout.layer);
        singles = new float[precision == Precision.SINGLE ? length : 0];
        doubles = new double[precision == Precision.SINGLE ? 0 : length];
    }

    public double get(int index) {
        return singles.length > 0 ? singles[index] : doubles[index];
    }

    public void set(int index, double value) {
        if (singles.length > 0) {
            singles[index] = (float) value;
        } else {
            doubles[index] = value;
        }
    }

    /** Adds a multiple of another's layer to one of this. */
    public void add(int layer, double factor, Volume other, int otherLayer) {
        for (int k = 0; k < layout.nz && factor != 0; k++) {
            addRun(layout.index(layer, 0, 0, k), factor, other, layout.index(otherLayer, 0, 0, k));
        }
    }

    private void addRun(int to, double factor, Volume other, int from) {
        if (singles.length > 0 && other.singles.length > 0) {
            SlabKernels.addScaled(singles, to, (float) factor, other.singles, from, singles, to, layout.plane);
        } else {
            for (int at = 0; at < layout.plane; at++) {
                set(to + at, get(to + at) + factor * other.get(from + at));
            }
        }
    }

    public Volume add(double factor, Volume other) {
        for (int layer = 0; layer < layers; layer++) {
            add(layer, factor, other, layer);
        }
        return this;
    }

    public Volume copy(Precision wanted) {
        return new Volume(layout, layers, wanted).add(1, this);
    }

    /** This itself, if it has that precision. */
    public Volume in(Precision wanted) {
        return wanted == precision ? this : copy(wanted);
    }

    /** The same values about the centre of a grid with other counts. */
    public Volume recentred(Layout next) {
        Volume moved = new Volume(next, layers, precision);
        int nx = Math.min(layout.nx, next.nx);
        int ny = Math.min(layout.ny, next.ny);
        int nz = Math.min(layout.nz, next.nz);
        for (int line = 0; line < layers * nz * ny; line++) {
            int from = layout.index(
                    line / ny / nz,
                    (layout.nx - nx) / 2,
                    (layout.ny - ny) / 2 + line % ny,
                    (layout.nz - nz) / 2 + line / ny % nz);
            int to = next.index(
                    line / ny / nz,
                    (next.nx - nx) / 2,
                    (next.ny - ny) / 2 + line % ny,
                    (next.nz - nz) / 2 + line / ny % nz);
            for (int i = 0; i < nx; i++) {
                moved.set(to + i, get(from + i));
            }
        }
        return moved;
    }
}
