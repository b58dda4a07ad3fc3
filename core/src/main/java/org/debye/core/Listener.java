package org.debye.core;

/** Hears from a running job, always on the thread that started it. The library itself never prints. */
public interface Listener {
    /** Ignores everything. */
    Listener SILENT = new Listener() {};

    /** Something that casts doubt on the result. */
    default void warning(String message) {}

    /** A choice that was made on the user's behalf. */
    default void note(String message) {}

    /** Counts finished frames; {@code total} is an estimate, and 0 when there is none. */
    default void progress(long done, long total) {}
}
