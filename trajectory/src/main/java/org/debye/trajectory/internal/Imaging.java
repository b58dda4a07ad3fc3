package org.debye.trajectory.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debye.core.Cell;
import org.debye.core.Coordinates;
import org.debye.core.Topology;
import org.debye.core.internal.geometry.NeighbourGrid;
import org.debye.core.internal.periodic.Lattice;
import org.debye.core.internal.terms.Adjacency;

/** Makes a solute whole after a periodic box has split its molecules or parted them. Shared between threads. */
public final class Imaging {
    /** Atoms nearer than this are in contact, and a bond longer than this is broken, Å. */
    static final double CONTACT = 5;

    /** Ions and waters hold nothing together, so they are placed last and all at once. */
    private static final int SMALL = 5;

    private final Topology solute;
    /** Largest first, each in the order of a walk along its bonds. */
    private final List<int[]> molecules;

    private final int[] moleculeOf;
    private final int[] reachedFrom;
    private final int[] allAtoms;

    public Imaging(Topology solute) {
        this.solute = solute;
        Adjacency bondedTo = solute.interactions().bondedTo();
        molecules = bondedTo.components().stream()
                .sorted(Comparator.comparingInt(atoms -> -atoms.length))
                .toList();
        allAtoms = IntStream.range(0, solute.atomCount()).toArray();
        moleculeOf = new int[allAtoms.length];
        reachedFrom = new int[allAtoms.length];
        boolean[] seen = new boolean[allAtoms.length];
        for (int m = 0; m < molecules.size(); m++) {
            for (int atom : molecules.get(m)) {
                moleculeOf[atom] = m;
                reachedFrom[atom] = atom;
                for (int partner : bondedTo.of(atom)) {
                    reachedFrom[atom] = seen[partner] ? partner : reachedFrom[atom];
                }
                seen[atom] = true;
            }
        }
    }

    /** Moves atoms by lattice translations, and tells whether any had to move. */
    public boolean makeWhole(Coordinates positions, Cell cell) {
        double[] xyz = positions.array();
        // A fitted trajectory keeps a cell that no longer matches it, so a solute that is whole is left alone.
        if (!solute.hasBonds() || (FrameCheck.longestBond(solute, positions) <= CONTACT && hangsTogether(xyz))) {
            return false;
        }
        double[] before = xyz.clone();
        Lattice lattice = new Lattice(cell);
        for (int[] molecule : molecules) {
            for (int atom : molecule) {
                int i = 3 * atom;
                int from = 3 * reachedFrom[atom];
                move(
                        xyz,
                        atom,
                        lattice.wrapping(xyz[i] - xyz[from], xyz[i + 1] - xyz[from + 1], xyz[i + 2] - xyz[from + 2]));
            }
        }
        gather(xyz, lattice);
        return IntStream.range(0, xyz.length).anyMatch(k -> Math.abs(xyz[k] - before[k]) > 0.5);
    }

    private boolean hangsTogether(double[] xyz) {
        int pieces = molecules.size();
        if (pieces == 1) {
            return true;
        }
        int[] parent = IntStream.range(0, pieces).toArray();
        NeighbourGrid grid = new NeighbourGrid(xyz, allAtoms, CONTACT);
        int[] found = new int[grid.capacity()];
        for (int m = molecules.size() - 1; m > 0; m--) {
            for (int atom : molecules.get(m)) {
                for (int k = grid.near(xyz[3 * atom], xyz[3 * atom + 1], xyz[3 * atom + 2], found) - 1; k >= 0; k--) {
                    int mine = root(parent, m);
                    int theirs = root(parent, moleculeOf[found[k]]);
                    parent[mine] = theirs;
                    pieces -= mine == theirs ? 0 : 1;
                }
                if (pieces == 1) {
                    return true;
                }
            }
        }
        return false;
    }

    private static int root(int[] parent, int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Adds, again and again, the image with the most contacts. Nearest centres fail for long molecules in tight boxes. */
    private void gather(double[] xyz, Lattice lattice) {
        int[] placed = molecules.get(0);
        List<int[]> waiting = molecules.stream()
                .skip(1)
                .filter(atoms -> atoms.length > SMALL)
                .collect(Collectors.toCollection(ArrayList::new));
        while (!waiting.isEmpty()) {
            PlacedAtoms.Image best = new PlacedAtoms(xyz, placed, lattice).bestImage(waiting);
            Arrays.stream(best.atoms()).forEach(atom -> move(xyz, atom, best.shift()));
            waiting.removeIf(atoms -> atoms[0] == best.atoms()[0]);
            placed = IntStream.concat(Arrays.stream(placed), Arrays.stream(best.atoms()))
                    .toArray();
        }
        PlacedAtoms large = new PlacedAtoms(xyz, placed, lattice);
        molecules.stream().skip(1).filter(atoms -> atoms.length <= SMALL).forEach(atoms -> {
            double[] shift = large.bestImage(List.of(atoms)).shift();
            Arrays.stream(atoms).forEach(atom -> move(xyz, atom, shift));
        });
    }

    private static void move(double[] xyz, int atom, double[] shift) {
        for (int axis = 0; axis < 3; axis++) {
            xyz[3 * atom + axis] += shift[axis];
        }
    }
}
