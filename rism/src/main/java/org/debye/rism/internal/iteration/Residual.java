package org.debye.rism.internal.iteration;

/** An equation in double precision, whose solution makes the residual 0. */
@FunctionalInterface
public interface Residual {
    void evaluate(double[] x, double[] residual);

    /** May add to the proposal x + step × residual, right after {@link #evaluate}. */
    default void improve(double[] residual, double step, double[] proposal) {}
}
