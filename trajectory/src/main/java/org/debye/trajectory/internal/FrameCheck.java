package org.debye.trajectory.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.debye.core.Topology;
import org.debye.core.internal.geometry.NeighbourGrid;
import org.debye.core.internal.terms.TermTable;
import org.debye.core.internal.text.Numbers;
import org.debye.trajectory.BadFrameException;

/** Looks for what would make a frame's energy nonsense. Shared between threads. */
final class FrameCheck {
    /** No two nuclei of a sane structure come this near, Å. */
    private static final double OVERLAP = 0.3;

    private static final double CLASH = 1.0;
    private static final double LONGEST_BOND = 3;

    /** Beyond this, in Å, a simulation has blown up and single precision has no digits left. */
    private static final double FURTHEST = 1e6;

    private final Topology solute;
    private final int[] massive;
    private final int[] ligand;
    private final int[] receptor;

    /** {@code ligand} may be empty. */
    FrameCheck(Topology solute, int[] ligand) {
        this.solute = solute;
        this.ligand = ligand;
        massive = IntStream.range(0, solute.atomCount())
                .filter(i -> solute.atom(i).mass() > 0)
                .toArray();
        receptor = IntStream.range(0, solute.atomCount())
                .filter(i -> Arrays.binarySearch(ligand, i) < 0)
                .toArray();
    }

    void requireNumbers(Coordinates positions) {
        double[] xyz = positions.array();
        for (int k = 0; k < xyz.length; k++) {
            if (!(Math.abs(xyz[k]) < FURTHEST)) {
                throw new BadFrameException(solute.describe(k / 3) + " has a coordinate "
                        + (Double.isNaN(xyz[k])
                                ? "that is not a number"
                                : "of " + Numbers.format("%.3g", xyz[k]) + " Å"));
            }
        }
    }

    /** Returns the bits of the findings, or throws {@link BadFrameException}. */
    int inspect(Coordinates positions) {
        return (hasClash(positions) ? Finding.CLASH.bit : 0)
                | (longestBond(solute, positions) > LONGEST_BOND ? Finding.STRETCHED_BOND.bit : 0)
                | (ligand.length > 0 && !inContact(positions.array()) ? Finding.NO_CONTACT.bit : 0);
    }

    static double longestBond(Topology topology, Coordinates positions) {
        TermTable bonds = topology.interactions().bonds();
        double longest = 0;
        for (int term = 0; term < bonds.size(); term++) {
            double r2 = positions.distanceSquared(bonds.atom(term, 0), bonds.atom(term, 1));
            longest = r2 > longest ? r2 : longest;
        }
        return Math.sqrt(longest);
    }

    private boolean hasClash(Coordinates positions) {
        double[] xyz = positions.array();
        NeighbourGrid grid = new NeighbourGrid(xyz, massive, CLASH);
        int[] found = new int[grid.capacity()];
        boolean clash = false;
        for (int i : massive) {
            int count = grid.near(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2], found);
            for (int k = 0; k < count; k++) {
                clash |= found[k] > i && clashes(positions, i, found[k]);
            }
        }
        return clash;
    }

    private boolean clashes(Coordinates positions, int i, int j) {
        double distance = Math.sqrt(positions.distanceSquared(i, j));
        if (distance < OVERLAP) {
            throw new BadFrameException(solute.describe(i) + " and " + solute.describe(j)
                    + " are on top of each other, " + Numbers.fixed(distance, 3) + " Å apart");
        }
        return solute.hasBonds()
                && Arrays.binarySearch(solute.interactions().bondedTo().of(i), j) < 0;
    }

    private boolean inContact(double[] xyz) {
        NeighbourGrid grid = new NeighbourGrid(xyz, ligand, Imaging.CONTACT);
        for (int i : receptor) {
            if (grid.anyNear(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2])) {
                return true;
            }
        }
        return false;
    }
}
