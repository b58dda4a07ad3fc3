package org.debye.rism.internal.grid;

import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;

/** Refuses a job that cannot fit, before it starts. */
public final class Memory {
    private Memory() {}

    public static void require(double bytes, String job, String advice) {
        // The young generation and the rest of the program take some of the heap.
        double room = 0.85 * (double) Runtime.getRuntime().maxMemory();
        if (!(bytes <= room)) {
            throw new InputException(
                    job + " needs about " + size(bytes) + " of memory, and there is " + size(room) + "; " + advice);
        }
    }

    private static String size(double bytes) {
        return bytes < 1e9 ? Numbers.fixed(bytes / 1e6, 0) + " MB" : Numbers.fixed(bytes / 1e9, 1) + " GB";
    }
}
