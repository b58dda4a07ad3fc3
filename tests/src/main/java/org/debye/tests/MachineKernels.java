package org.debye.tests;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.FloatVector;
import org.debye.core.internal.simd.Lanes;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What one core can do at best, to set the kernels beside: nanoseconds for each operation on a whole vector, or each kilobyte. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class MachineKernels {
    private static final int VECTORS = 128;
    private static final int KILOBYTES = 1 << 17;

    private final float[] cached = new float[VECTORS * Lanes.COUNT];
    private final float[] results = new float[cached.length];
    private final float[] large = new float[KILOBYTES * 256];

    public MachineKernels() {
        Arrays.fill(cached, 0.5f);
    }

    /** Ten sums, so that no step waits for another. */
    @Benchmark
    @OperationsPerInvocation(10 * VECTORS)
    public void multiplyAndAdd() {
        FloatVector a = FloatVector.fromArray(Lanes.FLOATS, cached, 0);
        FloatVector b = FloatVector.fromArray(Lanes.FLOATS, cached, 1);
        FloatVector c = FloatVector.fromArray(Lanes.FLOATS, cached, 2);
        FloatVector d = FloatVector.fromArray(Lanes.FLOATS, cached, 3);
        FloatVector e = FloatVector.fromArray(Lanes.FLOATS, cached, 4);
        FloatVector f = FloatVector.fromArray(Lanes.FLOATS, cached, 5);
        FloatVector g = FloatVector.fromArray(Lanes.FLOATS, cached, 6);
        FloatVector h = FloatVector.fromArray(Lanes.FLOATS, cached, 7);
        FloatVector i = FloatVector.fromArray(Lanes.FLOATS, cached, 8);
        FloatVector j = FloatVector.fromArray(Lanes.FLOATS, cached, 9);
        for (int at = 0; at < cached.length; at += Lanes.COUNT) {
            FloatVector x = FloatVector.fromArray(Lanes.FLOATS, cached, at);
            a = x.fma(x, a);
            b = x.fma(x, b);
            c = x.fma(x, c);
            d = x.fma(x, d);
            e = x.fma(x, e);
            f = x.fma(x, f);
            g = x.fma(x, g);
            h = x.fma(x, h);
            i = x.fma(x, i);
            j = x.fma(x, j);
        }
        FloatVector.zero(Lanes.FLOATS)
                .add(a)
                .add(b)
                .add(c)
                .add(d)
                .add(e)
                .add(f)
                .add(g)
                .add(h)
                .add(i)
                .add(j)
                .intoArray(results, 0);
    }

    @Benchmark
    @OperationsPerInvocation(VECTORS)
    public void squareRoot() {
        for (int at = 0; at < cached.length; at += Lanes.COUNT) {
            FloatVector.fromArray(Lanes.FLOATS, cached, at).sqrt().intoArray(results, at);
        }
    }

    @Benchmark
    @OperationsPerInvocation(VECTORS)
    public void divide() {
        FloatVector one = FloatVector.broadcast(Lanes.FLOATS, 1);
        for (int at = 0; at < cached.length; at += Lanes.COUNT) {
            one.div(FloatVector.fromArray(Lanes.FLOATS, cached, at)).intoArray(results, at);
        }
    }

    /** Each kilobyte is read and written back. */
    @Benchmark
    @OperationsPerInvocation(KILOBYTES)
    public void memory() {
        for (int at = 0; at < large.length; at += Lanes.COUNT) {
            FloatVector.fromArray(Lanes.FLOATS, large, at).add(1).intoArray(large, at);
        }
    }
}
