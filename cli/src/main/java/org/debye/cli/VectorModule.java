package org.debye.cli;

/** Loads the Vector API after start-up. Naming it on the command line prints a warning and slows the JVM's start. */
final class VectorModule {
    private VectorModule() {}

    /** A failure is not silent: a command that wanted the vector path says that it is missing. */
    static void load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");

        } catch (ReflectiveOperationException | RuntimeException unavailable) {
            // Precision.fastest() will report it.

        }
    }
}
