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
    /** Radices up to this have a kernel of their own. */
    private static final int MOST_OWN_RADIX = 5;

    /**
     * @param starts the first element of each butterfly, whose others follow {@code span} apart
     * @param twiddles cosine and sine of each butterfly's factors
     */
    private record Pass(int radix, int span, int[] starts, float[] twiddles) {}

    /** How lines lie in an array: the second vector of lines {@code second} after the first, and elements {@code stride} apart. */
    record Lines(int second, int stride) {}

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
        int count = radix <= MOST_OWN_RADIX ? radix - 1 : radix * radix;
        float[] twiddles = new float[2 * count * starts.length];
        for (int butterfly = 0; butterfly < starts.length; butterfly++) {
            int offset = butterfly % span;
            starts[butterfly] = butterfly / span * block + offset;
            for (int k = 0; k < count; k++) {
                int output = k / radix;
                double turns = radix <= MOST_OWN_RADIX
                        ? (k + 1.0) * offset / block
                        : (double) output * (offset + k % radix * span) / block;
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

    /** Transforms two vectors of lines. The target may be the source. */
    void transform(float[] source, int from, Lines in, float[] target, int to, Lines out, float[][] work) {
        run(passes[0], source, from, in.second, in.stride, work[0]);
        int holder = 0;
        for (int k = 1; k < passes.length; k++) {
            int next = passes[k].radix <= MOST_OWN_RADIX ? holder : 1 - holder;
            run(passes[k], work[holder], Lanes.FIRST, Lanes.COUNT, HartleyKernels.ELEMENT, work[next]);
            holder = next;
        }
        HartleyKernels.separate(work[holder], places, target, to, out.second, out.stride);
    }

    private static void run(Pass pass, float[] source, int from, int second, int stride, float[] work) {
        switch (pass.radix) {
            case 2 -> HartleyKernels.two(source, from, second, stride, pass.starts, pass.span, pass.twiddles, work);
            case 3 -> HartleyKernels.three(source, from, second, stride, pass.starts, pass.span, pass.twiddles, work);
            case 4 -> HartleyKernels.four(source, from, second, stride, pass.starts, pass.span, pass.twiddles, work);
            case 5 -> HartleyKernels.five(pass.starts, pass.span, pass.twiddles, work);
            default -> HartleyKernels.any(pass.radix, source, pass.starts, pass.span, pass.twiddles, work);
        }
    }
}
