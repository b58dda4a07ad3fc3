package org.debye.pbsa.internal.sums;

/**
 * What one source adds at one target. A target is x, y, z and further numbers. A source is x, y, z, weights on which
 * the term depends linearly, and further numbers that matter only at short range, where 0 must be harmless.
 */
interface PairTerm {
    int targetWidth();

    int outputs();

    /** Beyond this distance in Å the term is smooth. */
    double shortRange();

    /** The plain twin: adds the sources that stand before {@code end} to the sums of one target. */
    void add(double[] target, double[] sources, int end, double[] sums);

    /** Sets the sums of one vector of targets over the sources from {@code from} to {@code end}. Fields are 16 apart. */
    void setLanes(float[] targets, float[] sources, int from, int end, float[] sums);
}
