package org.debye.trajectory.internal;

import org.debye.core.Listener;
import org.debye.core.internal.text.Words;

/** Something about a frame that the user should hear once. Journals store the bits, so they never change. */
enum Finding {
    MADE_WHOLE(1),
    STRETCHED_BOND(2),
    NO_CONTACT(4),
    ANGLES_ASSUMED(8),
    CLASH(16);

    final int bit;

    Finding(int bit) {
        this.bit = bit;
    }

    void report(Listener listener, long count, long of, long first) {
        String frames = count + " of " + Words.count(of, "frame") + " (first in frame " + first + ")";
        switch (this) {
            case MADE_WHOLE ->
                listener.note("the periodic box had split the solute in " + frames + "; it was made whole");
            case STRETCHED_BOND ->
                listener.warning(
                        "a bond is over 3 Å long in " + frames
                                + "; if the box split the molecule, give a trajectory that still has its box, and check that the atoms are in the topology's order");
            case NO_CONTACT ->
                listener.warning("the receptor and the ligand are not in contact in " + frames
                        + "; the ligand has left, or the box split the complex and the frames no longer have that box");
            case ANGLES_ASSUMED ->
                listener.warning(
                        "the box's angles were taken as 90° in " + frames
                                + ", since neither the trajectory nor the topology gives them; for any other box, give the solvated topology or a NetCDF trajectory");
            case CLASH ->
                listener.warning("two atoms that are not bonded are under 1 Å apart in " + frames
                        + "; such a clash outweighs every other term");
        }
    }
}
