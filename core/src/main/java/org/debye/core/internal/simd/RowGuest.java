package org.debye.core.internal.simd;

import org.debye.core.Energies;

/** Pair terms that can run on the rows of another's {@link PairSweep}, and so share its distances and its gathering of forces. */
public interface RowGuest {
    /** Whether it has the same atoms in the same slots, and the same cutoff in Å. */
    boolean fits(AtomBlocks blocks, double cutoff);

    /** For one worker. */
    Rows rowsOf(PairSweep sweep);

    interface Rows {
        /** Adds the present row's energies, and fills the sweep's inverse distances. */
        void add(int slot);

        /** Adds the present row's energies, and adds (dE/dr)/r to {@code slopes}. It may spoil the distances. */
        void addWithSlopes(int slot, float[] slopes);

        /** The energies since the last call. */
        Energies drain();
    }
}
