package org.debye.mmpbsa;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.debye.core.internal.text.Words;

/**
 * How energies are split among residues (Gohlke, Kiel and Case, J. Mol. Biol. 330, 891, 2003). Residues are indices into the complex, from 0. Immutable.
 *
 * <p>By default a binding run gives only differences, for whole residues, with the 1-4 terms among the internal ones.
 */
public final class Decomposition {
    final int[] residues;
    int[] paired = new int[0];
    boolean oneFourIsInternal = true;
    boolean hasSpecies;
    boolean hasParts;
    boolean keepsFrames;

    private Decomposition(int[] residues) {
        this.residues = residues;
    }

    /** All residues take part, but only these are reported. */
    public static Decomposition of(int[] residues) {
        return new Decomposition(Arrays.stream(residues).sorted().distinct().toArray());
    }

    /** Also gives the table of every pair among those of these residues that are reported. */
    public Decomposition withPairs(int[] chosen) {
        return with(
                residues,
                next -> next.paired = Arrays.stream(chosen)
                        .filter(residue -> Arrays.binarySearch(residues, residue) >= 0)
                        .sorted()
                        .distinct()
                        .toArray());
    }

    /** If false, the 1-4 terms count as van der Waals and electrostatic. */
    public Decomposition withOneFourInternal(boolean internal) {
        return with(residues, next -> next.oneFourIsInternal = internal);
    }

    /** Also gives the complex, the receptor and the ligand. */
    public Decomposition withSpecies(boolean wanted) {
        return with(residues, next -> next.hasSpecies = wanted);
    }

    /** Also gives side chains and backbones. */
    public Decomposition withParts(boolean wanted) {
        return with(residues, next -> next.hasParts = wanted);
    }

    /** Keeps each frame's table of pairs. Without that they take no room, but a stopped run must start again. */
    public Decomposition withFramesKept(boolean wanted) {
        return with(residues, next -> next.keepsFrames = wanted);
    }

    /** The same for a partner on its own, which has these residues of the complex, ascending. */
    public Decomposition within(int[] partner) {
        UnaryOperator<int[]> own = all -> Arrays.stream(all)
                .map(residue -> Arrays.binarySearch(partner, residue))
                .filter(place -> place >= 0)
                .toArray();
        return with(own.apply(residues), next -> next.paired = own.apply(paired));
    }

    public int[] residues() {
        return residues.clone();
    }

    public int[] pairedResidues() {
        return paired.clone();
    }

    private Decomposition with(int[] reported, Consumer<Decomposition> change) {
        Decomposition next = new Decomposition(reported);
        next.paired = paired;
        next.oneFourIsInternal = oneFourIsInternal;
        next.hasSpecies = hasSpecies;
        next.hasParts = hasParts;
        next.keepsFrames = keepsFrames;
        change.accept(next);
        return next;
    }

    @Override
    public String toString() {
        return "residues " + Words.ranges(residues) + (paired.length > 0 ? "; pairs " + Words.ranges(paired) : "")
                + (oneFourIsInternal ? "; 1-4 internal" : "") + (hasSpecies ? "; species" : "")
                + (hasParts ? "; parts" : "") + (keepsFrames ? "; frames" : "");
    }
}
