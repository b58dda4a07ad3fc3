package org.debye.core.internal.threads;

import java.util.Arrays;

/**
 * Sums, by index, that several workers add to. Every term is first rounded to a multiple of 2⁻³², so sums below a million
 * are exact, and do not depend on which worker took which term.
 */
public final class ExactSums {
    private static final double ROUNDER = 0x1.8p20;

    private final double[][] byWorker;

    public ExactSums(int workers, int length) {
        byWorker = new double[workers][length];
    }

    /** Adds the terms, and sets them to 0. */
    public void take(int worker, float[] terms) {
        double[] sums = byWorker[worker];
        for (int k = 0; k < sums.length; k++) {
            sums[k] += terms[k] + ROUNDER - ROUNDER;
        }
        Arrays.fill(terms, 0);
    }

    /** Adds the terms, and sets them to 0. */
    public void take(int worker, double[] terms) {
        double[] sums = byWorker[worker];
        for (int k = 0; k < sums.length; k++) {
            sums[k] += terms[k] + ROUNDER - ROUNDER;
            terms[k] = 0;
        }
    }

    /** Returns one sum, and starts it afresh. */
    public double drain(int index) {
        double sum = 0;
        for (double[] sums : byWorker) {
            sum += sums[index];
            sums[index] = 0;
        }
        return sum;
    }
}
