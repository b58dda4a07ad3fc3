package org.debye.core;

/** Which of the two implementations of each hot loop runs. */
public enum Precision {
    /** Vector instructions on single-precision pair terms, summed in double. Needs {@code jdk.incubator.vector}. */
    SINGLE,
    /** Plain double-precision code. */
    DOUBLE;

    /** {@link #SINGLE} if this JVM has loaded the vector module, else {@link #DOUBLE}. */
    public static Precision fastest() {
        try {
            Class.forName("jdk.incubator.vector.FloatVector", false, Precision.class.getClassLoader());
            return SINGLE;
        } catch (ClassNotFoundException absent) {
            return DOUBLE;
        }
    }
}
