package org.debye.tests;

import java.util.concurrent.TimeUnit;
import org.debye.core.Grid;
import org.debye.core.Precision;
import org.debye.core.internal.threads.Team;
import org.debye.rism.internal.grid.Filter;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.grid.PlainFilter;
import org.debye.rism.internal.grid.Response;
import org.debye.rism.internal.grid.SlabTransform;
import org.debye.rism.internal.grid.VectorFilter;
import org.debye.rism.internal.grid.Volume;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One convolution of 3D-RISM on 96 × 120 × 108 points: our Hartley kernels in single precision, and JTransforms in double. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@SuppressWarnings("NullAway.Init")
public class ConvolutionBenchmark {
    @Param
    public Precision precision;

    private Filter filter;
    private Volume input;

    @Setup
    public void prepare() {
        Layout layout = new Layout(new Grid(new double[3], new double[] {0.5, 0.5, 0.5}, new int[] {96, 120, 108}));
        Filter.Design gaussian = new Filter.Design(
                1,
                1,
                new Response(1, new double[1][16], new double[1]),
                (k, response, factors) -> factors[0] = Math.exp(-k * k / 16));
        filter = precision == Precision.SINGLE
                ? new VectorFilter(new SlabTransform(layout, Team.ALONE), gaussian)
                : new PlainFilter(layout, Team.ALONE, gaussian);
        input = new Volume(layout, 1, precision);
        input.set(layout.index(0, 1, 2, 3), 1);
    }

    @Benchmark
    public Volume convolve() {
        return filter.apply(input);
    }
}
