package org.debye.cli.internal.md;

import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.debye.core.Topology;
import org.debye.md.internal.Superposition;

/** How far the atoms other than hydrogen have moved from a structure. */
final class HeavyAtoms {
    private final int[] atoms;
    private final Coordinates reference;

    HeavyAtoms(Topology topology, Coordinates start) {
        int[] heavy = IntStream.range(0, topology.atomCount())
                .filter(atom -> !topology.atom(atom).element().isHydrogen())
                .toArray();
        atoms = heavy.length > 0
                ? heavy
                : IntStream.range(0, topology.atomCount()).toArray();
        reference = start.select(atoms);
    }

    /** After superposition, Å. */
    double rmsd(Coordinates positions) {
        return Superposition.rmsd(reference, positions.select(atoms));
    }
}
