package org.debye.rism.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.debye.core.internal.simd.Lanes;

/**
 * Hartley transforms of one length, a line in each lane. Two sets of lines go through one complex FFT (decimation in frequency)
 * as its real and imaginary parts. The result is twice the sum over cos + sin, so two transforms multiply by 4n.
 */
final class Hartley {
    /**
     * @param starts the first element of each butterfly, whose others follow {@code span} apart
     * @param twiddles cosine and sine of each butterfly's factors
     */
    private record Pass(int radix, int span, int[] starts, float[] twiddles) {}

    private final Pass[] passes;

    /** Where the FFT leaves each frequency. */
    private final int[] places;

    Hartley(int length) {
        List<Pass> made = new ArrayList<>();
        places = new int[length];
        for (int block = length; block > 1; block = made.get(made.size() - 1).span) {
            Pass pass = pass(length, block, radix(block));
            for (int k = 0; k < length; k++) {
                places[k] += k / (length / block) % pass.radix * pass.span;
            }
            made.add(pass);
        }
        passes = made.toArray(Pass[]::new);
    }

    private static int radix(int block) {
        return block % 4 == 0
                ? 4
                : IntStream.rangeClosed(2, block)
                        .filter(factor -> block % factor == 0)
                        .findFirst()
                        .orElseThrow();
    }

    private static Pass pass(int length, int block, int radix) {
        int span = block / radix;
        int[] starts = new int[length / radix];
        // Small radices have a factor for each output but the first; the others have the whole matrix.
        int count = radix <= 4 ? radix - 1 : radix * radix;
        float[] twiddles = new float[2 * count * starts.length];
        for (int butterfly = 0; butterfly < starts.length; butterfly++) {
            int offset = butterfly % span;
            starts[butterfly] = butterfly / span * block + offset;
            for (int k = 0; k < count; k++) {
                int output = k / radix;
                double turns =
                        radix <= 4 ? (k + 1.0) * offset / block : (double) output * (offset + k % radix * span) / block;
                twiddles[2 * (butterfly * count + k)] = (float) Math.cos(2 * Math.PI * turns);
                twiddles[2 * (butterfly * count + k) + 1] = (float) -Math.sin(2 * Math.PI * turns);
            }
        }
        return new Pass(radix, span, starts, twiddles);
    }

    /** Work space for lines up to this long. */
    static float[][] workSpace(int length) {
        return new float[2][Lanes.FIRST + HartleyKernels.ELEMENT * length];
    }

    /** One vector of lines starts at {@code from} and the other {@code second} further on. Their elements are {@code stride} apart. */
    void transform(float[] source, int from, float[] target, int to, int second, int stride, float[][] work) {
        run(passes[0], source, from, second, stride, work[0]);
        int holder = 0;
        for (int k = 1; k < passes.length; k++) {
            int next = passes[k].radix <= 4 ? holder : 1 - holder;
            run(passes[k], work[holder], Lanes.FIRST, Lanes.COUNT, HartleyKernels.ELEMENT, work[next]);
            holder = next;
        }
        HartleyKernels.separate(work[holder], places, target, to, second, stride);
    }

    private static void run(Pass pass, float[] source, int from, int second, int stride, float[] work) {
        switch (pass.radix) {
            case 2 -> HartleyKernels.two(source, from, second, stride, pass.starts, pass.span, pass.twiddles, work);
            case 3 -> HartleyKernels.three(source, from, second, stride, pass.starts, pass.span, pass.twiddles, work);
            case 4 -> HartleyKernels.four(source, from, second, stride, pass.starts, pass.span, pass.twiddles, work);
            default -> HartleyKernels.any(pass.radix, source, pass.starts, pass.span, pass.twiddles, work);
        }
    }
}
