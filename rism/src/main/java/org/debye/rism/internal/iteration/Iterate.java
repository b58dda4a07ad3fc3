package org.debye.rism.internal.iteration;

/** The vectors of {@link Mdiis}: the present guess x, a kept copy, and slots that each hold a residual and the step it proposes. */
public interface Iterate {
    /** Fills a slot from x. Returns the mean products of its residual with those of {@code others}, of which it is the last. */
    double[] evaluate(int slot, int[] others, double step);

    /** Keeps a copy of x. */
    void keep();

    /** Sets x to a sum of the slots' proposals and the kept copy. The weights sum to 1. */
    void combine(int[] slots, double[] weights, double keptWeight);
}
