package org.debye.core.internal.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;

/** For each sphere of a set, the others that it cuts. Spheres of radius 0 take no part. Reusable, for one thread. */
public final class SphereOverlaps {
    private final double[] radii;
    private final int[] members;
    private final double widest;
    private final int[] starts;
    private int[] others = new int[0];

    public SphereOverlaps(double[] radii) {
        this.radii = radii;
        members = IntStream.range(0, radii.length).filter(i -> radii[i] > 0).toArray();
        widest = Arrays.stream(radii).max().orElse(0);
        starts = new int[radii.length + 1];
    }

    /** Finds the overlaps for these centres. */
    public void update(double[] xyz) {
        NeighbourGrid grid = new NeighbourGrid(xyz, members, 2 * widest);
        int[] found = new int[grid.capacity()];
        for (int i = 0; i < radii.length; i++) {
            starts[i + 1] = radii[i] > 0
                    ? collect(xyz, i, found, grid.near(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2], found))
                    : starts[i];
        }
    }

    private int collect(double[] xyz, int i, int[] found, int count) {
        int size = starts[i];
        if (size + count > others.length) {
            others = Arrays.copyOf(others, 2 * (size + count));
        }
        for (int k = 0; k < count; k++) {
            int j = found[k];
            if (j != i) {
                double dx = xyz[3 * j] - xyz[3 * i];
                double dy = xyz[3 * j + 1] - xyz[3 * i + 1];
                double dz = xyz[3 * j + 2] - xyz[3 * i + 2];
                double touch = radii[i] + radii[j];
                others[size] = j;
                size += (int) (Double.doubleToRawLongBits(dx * dx + dy * dy + dz * dz - touch * touch) >>> 63);
            }
        }
        return size;
    }

    /** Sphere i cuts {@code other(k)} for k from {@code start(i)} up to {@code start(i + 1)}. */
    public int start(int sphere) {
        return starts[sphere];
    }

    public int other(int entry) {
        return others[entry];
    }
}
