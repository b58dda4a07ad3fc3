package org.debye.core.internal.simd;

import org.debye.core.Shares;
import org.debye.core.Term;

/** Hands the rows of a {@link PairSweep} to {@link Shares}. Rows are first added up as vectors, so few pairs cost a scalar step. */
public final class RowShares {
    /** Longer sums would lose digits in single precision. */
    private static final int MOST_ROWS = 128;

    private final AtomBlocks blocks;
    private final Shares shares;
    private final Term term;
    private final float[] pending;
    private final float[] sums = new float[Lanes.COUNT];
    private int rows;
    private int atom;
    private int low = Integer.MAX_VALUE;
    private int high;

    public RowShares(AtomBlocks blocks, Shares shares, Term term) {
        this.blocks = blocks;
        this.shares = shares;
        this.term = term;
        pending = new float[blocks.slots()];
    }

    /** Takes the energy of each pair of a row, and returns their sum. */
    public double add(int slot, Columns columns, float[] energies) {
        int next = blocks.atomAt(slot);
        int first = columns.at(0);
        if (rows == MOST_ROWS
                || (shares.columnCount() > 0
                        && (shares.row(next) != shares.row(atom) || shares.column(next) != shares.column(atom)))) {
            flush();
        }
        atom = next;
        rows++;
        low = Math.min(low, first);
        high = Math.max(high, columns.at(columns.count - 1) + Lanes.COUNT);
        RowKernels.sumAndAdd(columns, energies, pending, sums);
        double sum = Lanes.sum(sums, 0);
        if (shares.columnCount() == 0) {
            shares.add(term, atom, Shares.REST, sum / 2);
        }
        return sum;
    }

    /** Must follow the last row. */
    public void flush() {
        for (int slot = low; slot < high; slot++) {
            int other = blocks.atomAt(slot);
            if (other >= 0 && shares.columnCount() > 0) {
                shares.addPair(term, atom, other, pending[slot]);
            } else if (other >= 0) {
                shares.add(term, other, Shares.REST, pending[slot] / 2);
            }
            pending[slot] = 0;
        }
        rows = 0;
        low = Integer.MAX_VALUE;
        high = 0;
    }
}
