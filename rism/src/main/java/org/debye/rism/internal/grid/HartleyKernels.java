package org.debye.rism.internal.grid;

import static org.debye.core.internal.simd.Lanes.COUNT;
import static org.debye.core.internal.simd.Lanes.FIRST;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.debye.core.internal.simd.Lanes;

/** The passes of {@link Hartley}. In the work space, each element is a vector of real parts and one of imaginary parts. */
final class HartleyKernels {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;

    static final int ELEMENT = 2 * COUNT;

    private HartleyKernels() {}

    static void two(
            float[] source, int from, int second, int stride, int[] starts, int span, float[] twiddles, float[] work) {
        int step = span * stride;
        int gap = span * ELEMENT;
        for (int b = 0; b < starts.length; b++) {
            int in = from + starts[b] * stride;
            int out = FIRST + starts[b] * ELEMENT;
            FloatVector re0 = FloatVector.fromArray(FLOATS, source, in);
            FloatVector im0 = FloatVector.fromArray(FLOATS, source, in + second);
            FloatVector re1 = FloatVector.fromArray(FLOATS, source, in + step);
            FloatVector im1 = FloatVector.fromArray(FLOATS, source, in + step + second);
            re0.add(re1).intoArray(work, out);
            im0.add(im1).intoArray(work, out + COUNT);
            FloatVector re = re0.sub(re1);
            FloatVector im = im0.sub(im1);
            FloatVector cos = FloatVector.broadcast(FLOATS, twiddles[2 * b]);
            FloatVector sin = FloatVector.broadcast(FLOATS, twiddles[2 * b + 1]);
            re.mul(cos).sub(im.mul(sin)).intoArray(work, out + gap);
            re.fma(sin, im.mul(cos)).intoArray(work, out + gap + COUNT);
        }
    }

    static void three(
            float[] source, int from, int second, int stride, int[] starts, int span, float[] twiddles, float[] work) {
        FloatVector minusHalf = FloatVector.broadcast(FLOATS, -0.5f);
        FloatVector sine = FloatVector.broadcast(FLOATS, 0.8660254f);
        FloatVector minusSine = FloatVector.broadcast(FLOATS, -0.8660254f);
        int step = span * stride;
        int gap = span * ELEMENT;
        for (int b = 0; b < starts.length; b++) {
            int in = from + starts[b] * stride;
            int out = FIRST + starts[b] * ELEMENT;
            FloatVector re0 = FloatVector.fromArray(FLOATS, source, in);
            FloatVector im0 = FloatVector.fromArray(FLOATS, source, in + second);
            FloatVector re1 = FloatVector.fromArray(FLOATS, source, in + step);
            FloatVector im1 = FloatVector.fromArray(FLOATS, source, in + step + second);
            FloatVector re2 = FloatVector.fromArray(FLOATS, source, in + 2 * step);
            FloatVector im2 = FloatVector.fromArray(FLOATS, source, in + 2 * step + second);
            FloatVector reSum = re1.add(re2);
            FloatVector imSum = im1.add(im2);
            FloatVector reDifference = re1.sub(re2);
            FloatVector imDifference = im1.sub(im2);
            re0.add(reSum).intoArray(work, out);
            im0.add(imSum).intoArray(work, out + COUNT);
            re0 = reSum.fma(minusHalf, re0);
            im0 = imSum.fma(minusHalf, im0);
            FloatVector re = imDifference.fma(sine, re0);
            FloatVector im = reDifference.fma(minusSine, im0);
            FloatVector cos = FloatVector.broadcast(FLOATS, twiddles[4 * b]);
            FloatVector sin = FloatVector.broadcast(FLOATS, twiddles[4 * b + 1]);
            re.mul(cos).sub(im.mul(sin)).intoArray(work, out + gap);
            re.fma(sin, im.mul(cos)).intoArray(work, out + gap + COUNT);
            re = imDifference.fma(minusSine, re0);
            im = reDifference.fma(sine, im0);
            cos = FloatVector.broadcast(FLOATS, twiddles[4 * b + 2]);
            sin = FloatVector.broadcast(FLOATS, twiddles[4 * b + 3]);
            re.mul(cos).sub(im.mul(sin)).intoArray(work, out + 2 * gap);
            re.fma(sin, im.mul(cos)).intoArray(work, out + 2 * gap + COUNT);
        }
    }

    static void four(
            float[] source, int from, int second, int stride, int[] starts, int span, float[] twiddles, float[] work) {
        int step = span * stride;
        int gap = span * ELEMENT;
        for (int b = 0; b < starts.length; b++) {
            int in = from + starts[b] * stride;
            int out = FIRST + starts[b] * ELEMENT;
            FloatVector re0 = FloatVector.fromArray(FLOATS, source, in);
            FloatVector im0 = FloatVector.fromArray(FLOATS, source, in + second);
            FloatVector re1 = FloatVector.fromArray(FLOATS, source, in + step);
            FloatVector im1 = FloatVector.fromArray(FLOATS, source, in + step + second);
            FloatVector re2 = FloatVector.fromArray(FLOATS, source, in + 2 * step);
            FloatVector im2 = FloatVector.fromArray(FLOATS, source, in + 2 * step + second);
            FloatVector re3 = FloatVector.fromArray(FLOATS, source, in + 3 * step);
            FloatVector im3 = FloatVector.fromArray(FLOATS, source, in + 3 * step + second);
            FloatVector reEven = re0.add(re2);
            FloatVector imEven = im0.add(im2);
            FloatVector reOdd = re1.add(re3);
            FloatVector imOdd = im1.add(im3);
            reEven.add(reOdd).intoArray(work, out);
            imEven.add(imOdd).intoArray(work, out + COUNT);
            FloatVector re = reEven.sub(reOdd);
            FloatVector im = imEven.sub(imOdd);
            FloatVector cos = FloatVector.broadcast(FLOATS, twiddles[6 * b + 2]);
            FloatVector sin = FloatVector.broadcast(FLOATS, twiddles[6 * b + 3]);
            re.mul(cos).sub(im.mul(sin)).intoArray(work, out + 2 * gap);
            re.fma(sin, im.mul(cos)).intoArray(work, out + 2 * gap + COUNT);
            reEven = re0.sub(re2);
            imEven = im0.sub(im2);
            reOdd = re1.sub(re3);
            imOdd = im1.sub(im3);
            re = reEven.add(imOdd);
            im = imEven.sub(reOdd);
            cos = FloatVector.broadcast(FLOATS, twiddles[6 * b]);
            sin = FloatVector.broadcast(FLOATS, twiddles[6 * b + 1]);
            re.mul(cos).sub(im.mul(sin)).intoArray(work, out + gap);
            re.fma(sin, im.mul(cos)).intoArray(work, out + gap + COUNT);
            re = reEven.sub(imOdd);
            im = imEven.add(reOdd);
            cos = FloatVector.broadcast(FLOATS, twiddles[6 * b + 4]);
            sin = FloatVector.broadcast(FLOATS, twiddles[6 * b + 5]);
            re.mul(cos).sub(im.mul(sin)).intoArray(work, out + 3 * gap);
            re.fma(sin, im.mul(cos)).intoArray(work, out + 3 * gap + COUNT);
        }
    }

    /** In place. Lengths are even, so it is never the first pass. */
    static void five(int[] starts, int span, float[] twiddles, float[] work) {
        // Of one and two fifths of a turn.
        FloatVector cosOne = FloatVector.broadcast(FLOATS, 0.309017f);
        FloatVector cosTwo = FloatVector.broadcast(FLOATS, -0.809017f);
        FloatVector sinOne = FloatVector.broadcast(FLOATS, 0.95105654f);
        FloatVector sinTwo = FloatVector.broadcast(FLOATS, 0.58778524f);
        int gap = span * ELEMENT;
        for (int b = 0; b < starts.length; b++) {
            int at = FIRST + starts[b] * ELEMENT;
            FloatVector re0 = FloatVector.fromArray(FLOATS, work, at);
            FloatVector im0 = FloatVector.fromArray(FLOATS, work, at + COUNT);
            FloatVector re1 = FloatVector.fromArray(FLOATS, work, at + gap);
            FloatVector im1 = FloatVector.fromArray(FLOATS, work, at + gap + COUNT);
            FloatVector re2 = FloatVector.fromArray(FLOATS, work, at + 2 * gap);
            FloatVector im2 = FloatVector.fromArray(FLOATS, work, at + 2 * gap + COUNT);
            FloatVector re3 = FloatVector.fromArray(FLOATS, work, at + 3 * gap);
            FloatVector im3 = FloatVector.fromArray(FLOATS, work, at + 3 * gap + COUNT);
            FloatVector re4 = FloatVector.fromArray(FLOATS, work, at + 4 * gap);
            FloatVector im4 = FloatVector.fromArray(FLOATS, work, at + 4 * gap + COUNT);
            FloatVector reOuter = re1.add(re4);
            FloatVector imOuter = im1.add(im4);
            FloatVector reInner = re2.add(re3);
            FloatVector imInner = im2.add(im3);
            re0.add(reOuter).add(reInner).intoArray(work, at);
            im0.add(imOuter).add(imInner).intoArray(work, at + COUNT);
            re1 = re1.sub(re4);
            im1 = im1.sub(im4);
            re2 = re2.sub(re3);
            im2 = im2.sub(im3);

            FloatVector reEven = reOuter.fma(cosOne, reInner.fma(cosTwo, re0));
            FloatVector imEven = imOuter.fma(cosOne, imInner.fma(cosTwo, im0));
            FloatVector reOdd = re1.fma(sinOne, re2.mul(sinTwo));
            FloatVector imOdd = im1.fma(sinOne, im2.mul(sinTwo));
            FloatVector re = reEven.add(imOdd);
            FloatVector im = imEven.sub(reOdd);
            FloatVector cos = FloatVector.broadcast(FLOATS, twiddles[8 * b + 0]);
            FloatVector sin = FloatVector.broadcast(FLOATS, twiddles[8 * b + 1]);
            re.mul(cos).sub(im.mul(sin)).intoArray(work, at + gap);
            re.fma(sin, im.mul(cos)).intoArray(work, at + gap + COUNT);
            re = reEven.sub(imOdd);
            im = imEven.add(reOdd);
            cos = FloatVector.broadcast(FLOATS, twiddles[8 * b + 6]);
            sin = FloatVector.broadcast(FLOATS, twiddles[8 * b + 7]);
            re.mul(cos).sub(im.mul(sin)).intoArray(work, at + 4 * gap);
            re.fma(sin, im.mul(cos)).intoArray(work, at + 4 * gap + COUNT);

            reEven = reOuter.fma(cosTwo, reInner.fma(cosOne, re0));
            imEven = imOuter.fma(cosTwo, imInner.fma(cosOne, im0));
            reOdd = re1.mul(sinTwo).sub(re2.mul(sinOne));
            imOdd = im1.mul(sinTwo).sub(im2.mul(sinOne));
            re = reEven.add(imOdd);
            im = imEven.sub(reOdd);
            cos = FloatVector.broadcast(FLOATS, twiddles[8 * b + 2]);
            sin = FloatVector.broadcast(FLOATS, twiddles[8 * b + 3]);
            re.mul(cos).sub(im.mul(sin)).intoArray(work, at + 2 * gap);
            re.fma(sin, im.mul(cos)).intoArray(work, at + 2 * gap + COUNT);
            re = reEven.sub(imOdd);
            im = imEven.add(reOdd);
            cos = FloatVector.broadcast(FLOATS, twiddles[8 * b + 4]);
            sin = FloatVector.broadcast(FLOATS, twiddles[8 * b + 5]);
            re.mul(cos).sub(im.mul(sin)).intoArray(work, at + 3 * gap);
            re.fma(sin, im.mul(cos)).intoArray(work, at + 3 * gap + COUNT);
        }
    }

    /** Any larger radix, by its whole matrix, from one work space to another. */
    static void any(int radix, float[] source, int[] starts, int span, float[] matrices, float[] work) {
        int gap = span * ELEMENT;
        for (int b = 0; b < starts.length; b++) {
            for (int k = 0; k < radix; k++) {
                anyOutput(
                        source,
                        FIRST + starts[b] * ELEMENT,
                        gap,
                        radix,
                        matrices,
                        2 * radix * (b * radix + k),
                        work,
                        k);
            }
        }
    }

    private static void anyOutput(
            float[] source, int first, int gap, int radix, float[] matrices, int row, float[] work, int output) {
        FloatVector re = FloatVector.zero(FLOATS);
        FloatVector im = FloatVector.zero(FLOATS);
        for (int q = 0; q < radix; q++) {
            FloatVector a = FloatVector.fromArray(FLOATS, source, first + q * gap);
            FloatVector b = FloatVector.fromArray(FLOATS, source, first + q * gap + COUNT);
            FloatVector cos = FloatVector.broadcast(FLOATS, matrices[row + 2 * q]);
            FloatVector sin = FloatVector.broadcast(FLOATS, matrices[row + 2 * q + 1]);
            re = a.fma(cos, re).sub(b.mul(sin));
            im = a.fma(sin, b.fma(cos, im));
        }
        re.intoArray(work, first + output * gap);
        im.intoArray(work, first + output * gap + COUNT);
    }

    /** Takes the two real transforms apart, and puts their frequencies in order. */
    static void separate(float[] work, int[] places, float[] target, int to, int second, int stride) {
        for (int k = 0; k <= places.length / 2; k++) {
            int mirror = k == 0 ? 0 : places.length - k;
            int ahead = FIRST + places[k] * ELEMENT;
            int behind = FIRST + places[mirror] * ELEMENT;
            FloatVector re = FloatVector.fromArray(FLOATS, work, ahead);
            FloatVector im = FloatVector.fromArray(FLOATS, work, ahead + COUNT);
            FloatVector reMirror = FloatVector.fromArray(FLOATS, work, behind);
            FloatVector imMirror = FloatVector.fromArray(FLOATS, work, behind + COUNT);
            FloatVector even = re.add(reMirror);
            FloatVector odd = im.sub(imMirror);
            even.sub(odd).intoArray(target, to + k * stride);
            even.add(odd).intoArray(target, to + mirror * stride);
            even = im.add(imMirror);
            odd = reMirror.sub(re);
            even.sub(odd).intoArray(target, to + second + k * stride);
            even.add(odd).intoArray(target, to + second + mirror * stride);
        }
    }
}
