package org.debye.core;

import org.debye.core.internal.FusedMultiplyAdd;

/** Which of the two implementations of each hot loop runs. */
public enum Precision {
    /** Vector instructions on single-precision pair terms, summed in double. Needs {@code jdk.incubator.vector}. */
    SINGLE,
    /** Plain double-precision code. */
    DOUBLE;

    /** {@link #SINGLE} if this JVM has loaded the vector module and the processor has fused multiply-add, else {@link #DOUBLE}. */
    public static Precision fastest() {
        try {
            Class.forName("jdk.incubator.vector.FloatVector", false, Precision.class.getClassLoader());
            return FusedMultiplyAdd.IS_PRESENT ? SINGLE : DOUBLE;
        } catch (ClassNotFoundException absent) {
            return DOUBLE;
        }
    }
}
