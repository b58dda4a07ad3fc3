package org.debye.core;

import java.util.Arrays;
import org.debye.core.internal.text.Words;

/** A selection of atoms in Amber's mask language, such as {@code :1-10 & !@H=}. Immutable. */
public final class Mask {
    private final String text;
    private final MaskNode root;
    private final boolean needsPositions;

    Mask(String text, MaskNode root, boolean needsPositions) {
        this.text = text;
        this.root = root;
        this.needsPositions = needsPositions;
    }

    /** Throws {@link InputException} with the place of the mistake if the text is not a mask. */
    public static Mask parse(String text) {
        return new MaskParser(text).parse();
    }

    /** The shortest mask of residue numbers, or else of atom numbers, that selects these ascending atoms. */
    public static Mask covering(Topology topology, int[] atoms) {
        int[] residues = Arrays.stream(atoms)
                .map(i -> topology.atom(i).residue())
                .distinct()
                .toArray();
        int inResidues = Arrays.stream(residues)
                .map(r -> topology.residueStart(r + 1) - topology.residueStart(r))
                .sum();
        return parse(inResidues == atoms.length ? ":" + Words.ranges(residues) : "@" + Words.ranges(atoms));
    }

    /** Whether it selects by distance. */
    public boolean needsPositions() {
        return needsPositions;
    }

    /** The selected atoms, ascending from 0. */
    public int[] select(Topology topology) {
        if (needsPositions) {
            throw new InputException(
                    "the mask " + text + " selects by distance, which is not possible here; select by name or number");
        }
        return select(topology, Coordinates.wrap());
    }

    /** The selected atoms, ascending from 0, with distances taken from {@code positions}. */
    public int[] select(Topology topology, Coordinates positions) {
        return root.select(topology, positions).stream().toArray();
    }

    @Override
    public String toString() {
        return text;
    }
}
