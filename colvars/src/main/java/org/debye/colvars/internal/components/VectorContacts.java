package org.debye.colvars.internal.components;

import java.util.Arrays;
import org.debye.colvars.internal.atoms.Vec;
import org.debye.core.internal.simd.Lanes;

/** The count of {@link Contacts} in single precision, one atom against vectors of others. Lengths are in units of the cutoff. */
final class VectorContacts {
    /** Sums are kept below this by capping the distance. */
    private static final double LARGEST_SUM = 1e30;

    private final ContactFunction function;
    private final boolean within;
    private final int end;

    // By axis, then by column.
    private final float[][] columns;
    private final float[][] spans;
    private final float[][] gradients;

    /** 1 for a column that counts, else 0. */
    private final float[] weights;

    private final float[] squares;
    private final float[] slopes;
    private final float[] sums = new float[Lanes.MOST];

    VectorContacts(ContactFunction function, int count, boolean within) {
        this.function = function;
        this.within = within;
        end = (count + Lanes.MOST - 1) / Lanes.MOST * Lanes.MOST;
        columns = new float[3][end];
        spans = new float[3][end];
        gradients = new float[3][end];
        weights = new float[end];
        squares = new float[end];
        slopes = new float[end];
    }

    /** Whether the function has died away where the distance is capped. */
    static boolean canDo(ContactFunction function) {
        return Math.pow(cap(function), function.a() - function.b()) < 1e-9;
    }

    private static double cap(ContactFunction function) {
        return Math.pow(LARGEST_SUM, 1.0 / Math.max(1, function.b() - 1));
    }

    /** {@code edges} are those of a rectangular cell, or 0. */
    double count(double[] rows, double[] others, double[] edges, double[] byRows, double[] byColumns) {
        double[] scale = new double[3];
        function.scaled(new Vec(1, 1, 1)).storeIn(scale, 0);
        for (int k = 0; k < others.length; k++) {
            columns[k % 3][k / 3] = (float) ((others[k] - rows[k % 3]) * scale[k % 3]);
        }
        Arrays.fill(weights, 0, others.length / 3, 1);
        for (float[] axis : gradients) {
            Arrays.fill(axis, 0);
        }
        float cap = (float) cap(function);
        double count = 0;
        for (int row = 0; row < rows.length / 3; row++) {
            int from = within ? row / Lanes.MOST * Lanes.MOST : 0;
            if (within) {
                weights[row] = 0;
            }
            Arrays.fill(squares, from, end, 0);
            for (int axis = 0; axis < 3; axis++) {
                ContactKernels.spans(
                        from,
                        end,
                        columns[axis],
                        (float) ((rows[3 * row + axis] - rows[axis]) * scale[axis]),
                        (float) (edges[axis] * scale[axis]),
                        spans[axis],
                        squares);
            }
            ContactKernels.contacts(
                    from,
                    end,
                    squares,
                    weights,
                    function.a(),
                    function.b(),
                    cap,
                    (float) function.floor(),
                    slopes,
                    sums);
            count += Lanes.sum(sums, 0);
            for (int axis = 0; axis < 3; axis++) {
                ContactKernels.pull(from, end, slopes, spans[axis], gradients[axis], sums);
                byRows[3 * row + axis] = -2 * scale[axis] * Lanes.sum(sums, 0) / (1 - function.floor());
            }
        }
        Arrays.setAll(byColumns, k -> 2 * scale[k % 3] * gradients[k % 3][k / 3] / (1 - function.floor()));
        return count / (1 - function.floor());
    }
}
