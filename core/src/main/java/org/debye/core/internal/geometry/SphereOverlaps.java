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
        starts = new int[radii.length + 2];
    }

    /** Finds the overlaps for these centres. */
    public void update(double[] xyz) {
        Arrays.fill(starts, 0);
        int[] pairs = new NeighbourGrid(xyz, members, 2 * widest).pairs();
        int size = keepOverlapping(xyz, pairs);
        for (int i = 2; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        if (others.length < size) {
            others = new int[size + size / 8];
        }
        distribute(pairs, size);
    }

    private int keepOverlapping(double[] xyz, int[] pairs) {
        int size = 0;
        for (int k = 0; k < pairs.length; k += 2) {
            int i = pairs[k];
            int j = pairs[k + 1];
            double dx = xyz[3 * j] - xyz[3 * i];
            double dy = xyz[3 * j + 1] - xyz[3 * i + 1];
            double dz = xyz[3 * j + 2] - xyz[3 * i + 2];
            double touch = radii[i] + radii[j];
            int cuts = NeighbourGrid.oneIfNegative(dx * dx + dy * dy + dz * dz - touch * touch);
            pairs[size] = i;
            pairs[size + 1] = j;
            size += 2 * cuts;
            starts[i + 2] += cuts;
            starts[j + 2] += cuts;
        }
        return size;
    }

    private void distribute(int[] pairs, int size) {
        for (int k = 0; k < size; k++) {
            others[starts[pairs[k] + 1]++] = pairs[k ^ 1];
        }
    }

    /** Sphere i cuts {@code other(k)} for k from {@code start(i)} up to {@code start(i + 1)}. */
    public int start(int sphere) {
        return starts[sphere];
    }

    public int other(int entry) {
        return others[entry];
    }
}
