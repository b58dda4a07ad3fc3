package org.debye.pbsa.internal.sums;

import java.util.Arrays;
import org.debye.core.internal.simd.Lanes;
import org.debye.pbsa.internal.grid.IntList;
import org.debye.pbsa.internal.grid.Workspace;

/** Sums a {@link PairTerm} over a tree's sources at many targets. Targets in one cube share a list of sources. */
final class Summation {
    private static final double CUBE = 10;

    /** Single-precision sums run over no more sources than this. */
    private static final int RUN = 256;

    private static final int MOST_PER_BATCH = 1024;

    private final PairTerm term;
    private final SourceTree tree;
    private final double[] targets;
    private final int[] order;
    private final double[] sums;

    private Summation(PairTerm term, SourceTree tree, double[] targets, int count) {
        this.term = term;
        this.tree = tree;
        this.targets = targets;
        order = new int[count];
        sums = new double[term.outputs() * count];
    }

    /** Returns the sums of each target in turn. */
    static double[] of(PairTerm term, SourceTree tree, double[] targets, Workspace space) {
        Summation job = new Summation(term, tree, targets, targets.length / term.targetWidth());
        IntList starts = job.sortIntoBatches();
        double[][] lists = new double[space.team().size()][tree.capacity()];
        float[][] singles = new float[lists.length][space.usesVectors() ? tree.capacity() : 0];
        space.team()
                .run(
                        starts.size() - 1,
                        (batch, worker) -> job.sum(
                                starts.get(batch),
                                starts.get(batch + 1),
                                lists[worker],
                                singles[worker],
                                space.usesVectors()));
        return job.sums;
    }

    private IntList sortIntoBatches() {
        int width = term.targetWidth();
        double[] box = Boxes.empty();
        for (int k = 0; k < order.length; k++) {
            Boxes.include(box, targets, width * k);
        }
        int axis = Boxes.longestAxis(box);
        double perCube = 1 / Math.max(CUBE, (box[axis + 3] - box[axis]) / 64);
        int side = order.length == 0 ? 0 : 1 + (int) ((box[axis + 3] - box[axis]) * perCube);
        int[] cubeOf = new int[order.length];
        int[] firsts = new int[side * side * side + 1];
        for (int k = 0; k < order.length; k++) {
            for (int a = 0; a < 3; a++) {
                cubeOf[k] = cubeOf[k] * side + (int) ((targets[width * k + a] - box[a]) * perCube);
            }
            firsts[cubeOf[k] + 1]++;
        }
        IntList starts = new IntList(64);
        for (int cube = 1; cube < firsts.length; cube++) {
            firsts[cube] += firsts[cube - 1];
            for (int first = firsts[cube - 1]; first < firsts[cube]; first += MOST_PER_BATCH) {
                starts.add(first);
            }
        }
        starts.add(order.length);
        for (int k = 0; k < order.length; k++) {
            order[firsts[cubeOf[k]]++] = k;
        }
        return starts;
    }

    private void sum(int from, int end, double[] list, float[] single, boolean vectors) {
        int width = term.targetWidth();
        double[] box = Boxes.empty();
        for (int k = from; k < end; k++) {
            Boxes.include(box, targets, width * order[k]);
        }
        int size = tree.gather(box, term.shortRange(), list);
        if (!vectors) {
            for (int k = from; k < end; k++) {
                double[] own = new double[term.outputs()];
                term.add(Arrays.copyOfRange(targets, width * order[k], width * (order[k] + 1)), list, size, own);
                System.arraycopy(own, 0, sums, own.length * order[k], own.length);
            }
            return;
        }
        // Positions are taken from the batch's corner, so that short distances keep their digits.
        narrow(list, size, tree.width, box, single);
        float[] lanes = new float[Lanes.MOST * width];
        float[] partial = new float[Lanes.MOST * term.outputs()];
        double[] total = new double[partial.length];
        for (int first = from; first < end; first += Lanes.COUNT) {
            load(first, end, box, lanes);
            Arrays.fill(total, 0);
            for (int at = 0; at < size; at += RUN * tree.width) {
                term.setLanes(lanes, single, at, Math.min(size, at + RUN * tree.width), partial);
                accumulate(partial, total);
            }
            store(first, Math.min(end, first + Lanes.COUNT), total);
        }
    }

    private static void narrow(double[] list, int end, int width, double[] corner, float[] single) {
        for (int at = 0; at < end; at += width) {
            single[at] = (float) (list[at] - corner[0]);
            single[at + 1] = (float) (list[at + 1] - corner[1]);
            single[at + 2] = (float) (list[at + 2] - corner[2]);
            for (int field = 3; field < width; field++) {
                single[at + field] = (float) list[at + field];
            }
        }
    }

    private void load(int first, int end, double[] corner, float[] lanes) {
        int width = term.targetWidth();
        for (int lane = 0; lane < Lanes.COUNT; lane++) {
            int at = width * order[Math.min(end - 1, first + lane)];
            for (int field = 0; field < width; field++) {
                lanes[Lanes.MOST * field + lane] = (float) (targets[at + field] - (field < 3 ? corner[field] : 0));
            }
        }
    }

    private static void accumulate(float[] partial, double[] total) {
        for (int k = 0; k < total.length; k++) {
            total[k] += partial[k];
        }
    }

    private void store(int first, int end, double[] total) {
        int outputs = term.outputs();
        for (int k = first; k < end; k++) {
            for (int output = 0; output < outputs; output++) {
                sums[outputs * order[k] + output] = total[Lanes.MOST * output + k - first];
            }
        }
    }
}
