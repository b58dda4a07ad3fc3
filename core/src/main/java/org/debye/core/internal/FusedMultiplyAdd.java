package org.debye.core.internal;

/** Whether the processor multiplies and adds in one instruction. Without it, Java does so in exact decimals, and a kernel would never end. */
public final class FusedMultiplyAdd {
    /** With these operands the instruction takes under a microsecond, timing included, and the decimals forty or more. */
    private static final long QUICK_NANOS = 10_000;

    private static final int TRIES = 20;

    public static final boolean IS_PRESENT = probe();

    private FusedMultiplyAdd() {}

    /** Asking the JVM for its flag would add 50 ms to every start. */
    private static boolean probe() {
        for (int k = 1; k <= TRIES; k++) {
            long start = System.nanoTime();
            double sum = Math.fma(1e-300 / k, 1e-300, 1e300);
            if (System.nanoTime() - start < QUICK_NANOS && sum > 0) {
                return true;
            }
        }
        return false;
    }
}
