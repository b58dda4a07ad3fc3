package org.debye.trajectory.internal;

import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.debye.core.Cell;
import org.debye.core.Coordinates;
import org.debye.core.Frame;
import org.debye.core.Topology;
import org.debye.core.internal.sites.VirtualSites;
import org.debye.trajectory.BadFrameException;

/** What happens to one frame: it is checked, made whole and evaluated. Shared between threads. */
public final class FrameWork {
    private final Topology solute;
    private final ToDoubleFunction<Coordinates> bytes;
    private final FrameCheck check;
    private final Imaging imaging;
    private final VirtualSites sites;
    private final Supplier<Function<Coordinates, double[]>> factory;
    private final ConcurrentLinkedQueue<Function<Coordinates, double[]>> idle = new ConcurrentLinkedQueue<>();
    private final Semaphore room = new Semaphore(0);
    private int mostEvaluators;

    /**
     * Makes the first evaluator at once, so that settings that do not suit the solute fail before any file is touched.
     *
     * @param ligand the atoms that should touch the rest; may be empty
     * @param factory makes an evaluator for each thread, whose result must depend on its frame alone
     */
    public FrameWork(Topology solute, int[] ligand, Supplier<Function<Coordinates, double[]>> factory) {
        this(solute, ligand, factory, positions -> 0);
    }

    /** {@code bytes} is the memory that one evaluator needs for a frame. No more are made than fit. */
    public FrameWork(
            Topology solute,
            int[] ligand,
            Supplier<Function<Coordinates, double[]>> factory,
            ToDoubleFunction<Coordinates> bytes) {
        this.bytes = bytes;
        this.solute = solute;
        this.factory = factory;
        check = new FrameCheck(solute, ligand);
        imaging = new Imaging(solute);
        sites = new VirtualSites(solute);
        idle.add(factory.get());
    }

    Topology solute() {
        return solute;
    }

    /** Changes the frame's positions if it has to be made whole. Throws {@link BadFrameException}. */
    public Row evaluate(long number, Frame frame) {
        int checksum = checksum(frame);
        Coordinates positions = frame.positions();
        check.requireNumbers(positions);
        int findings = 0;
        Cell cell = frame.cell();
        if (cell != null && imaging.makeWhole(positions, cell)) {
            findings = Finding.MADE_WHOLE.bit | (frame.cellAnglesAssumed() ? Finding.ANGLES_ASSUMED.bit : 0);
        }
        sites.place(positions);
        findings |= check.inspect(positions);
        double[] values = evaluate(positions);
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw new BadFrameException("its energy is not a finite number");
            }
        }
        return new Row(number, checksum, findings, values);
    }

    private double[] evaluate(Coordinates positions) {
        measure(positions);
        room.acquireUninterruptibly();
        try {
            Function<Coordinates, double[]> evaluator = Objects.requireNonNullElseGet(idle.poll(), factory);
            double[] values = evaluator.apply(positions);
            idle.add(evaluator);
            return values;
        } finally {
            room.release();
        }
    }

    private synchronized void measure(Coordinates positions) {
        if (mostEvaluators == 0) {
            // The rest of the heap is left for later frames, which may be larger.
            mostEvaluators = (int) Math.max(
                    1,
                    Math.min(
                            1e6, 0.7 * Runtime.getRuntime().maxMemory() / Math.max(1, bytes.applyAsDouble(positions))));
            room.release(mostEvaluators);
        }
    }

    /** How many frames fit in memory at once; 0 until the first has been seen. */
    synchronized int mostEvaluators() {
        return mostEvaluators;
    }

    /** Journals store this, so it never changes. */
    static int checksum(Frame frame) {
        long sum = 0;
        for (double value : frame.positions().array()) {
            sum = mix(sum, value);
        }
        Cell cell = frame.cell();
        if (cell != null) {
            for (double value : new double[] {cell.a(), cell.b(), cell.c(), cell.alpha(), cell.beta(), cell.gamma()}) {
                sum = mix(sum, value);
            }
        }
        return (int) sum;
    }

    private static long mix(long sum, double value) {
        long mixed = (sum ^ Double.doubleToRawLongBits(value)) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 32);
    }
}
