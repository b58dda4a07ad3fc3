package org.debye.rism.internal.iteration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The vectors of {@link Mdiis} as arrays of doubles. */
public final class PlainIterate implements Iterate {
    private final double[] x;
    private final double count;
    private final Residual equation;
    private final double[] kept;
    private final List<double[]> residuals = new ArrayList<>();
    private final List<double[]> proposals = new ArrayList<>();

    /** Works on {@code x} in place. Means are taken over {@code count} values; the others are padding, and stay 0. */
    public PlainIterate(double[] x, double count, Residual equation) {
        this.x = x;
        this.count = count;
        this.equation = equation;
        kept = new double[x.length];
    }

    @Override
    public double[] evaluate(int slot, int[] others, double step) {
        if (slot == residuals.size()) {
            residuals.add(new double[x.length]);
            proposals.add(new double[x.length]);
        }
        double[] residual = residuals.get(slot);
        equation.evaluate(x, residual);
        System.arraycopy(x, 0, proposals.get(slot), 0, x.length);
        addScaled(proposals.get(slot), step, residual);
        equation.improve(residual, step, proposals.get(slot));
        double[] products = new double[others.length];
        for (int k = 0; k < others.length; k++) {
            products[k] = dot(residual, residuals.get(others[k])) / count;
        }
        return products;
    }

    @Override
    public void keep() {
        System.arraycopy(x, 0, kept, 0, x.length);
    }

    @Override
    public void combine(int[] slots, double[] weights, double keptWeight) {
        Arrays.fill(x, 0);
        addScaled(x, keptWeight, kept);
        for (int k = 0; k < slots.length; k++) {
            addScaled(x, weights[k], proposals.get(slots[k]));
        }
    }

    public static void addScaled(double[] target, double factor, double[] added) {
        for (int k = 0; k < target.length; k++) {
            target[k] += factor * added[k];
        }
    }

    /** Four sums, so that each addition need not wait for the last. */
    public static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int k = 0;
        for (; k < a.length - 3; k += 4) {
            first += a[k] * b[k];
            second += a[k + 1] * b[k + 1];
            third += a[k + 2] * b[k + 2];
            fourth += a[k + 3] * b[k + 3];
        }
        for (; k < a.length; k++) {
            first += a[k] * b[k];
        }
        return first + second + third + fourth;
    }
}
