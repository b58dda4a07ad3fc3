package org.debye.core;

import java.util.BitSet;
import java.util.List;
import org.debye.core.internal.geometry.NeighbourGrid;

/** A part of a parsed mask. Each call returns a set of its own. */
@FunctionalInterface
interface MaskNode {

    BitSet select(Topology topology, Coordinates positions);

    static MaskNode everything() {
        return allOf(List.of());
    }

    static MaskNode not(MaskNode operand) {
        return (topology, positions) -> {
            BitSet atoms = operand.select(topology, positions);
            atoms.flip(0, topology.atomCount());
            return atoms;
        };
    }

    static MaskNode allOf(List<MaskNode> operands) {
        return (topology, positions) -> {
            BitSet atoms = new BitSet();
            atoms.set(0, topology.atomCount());
            operands.forEach(operand -> atoms.and(operand.select(topology, positions)));
            return atoms;
        };
    }

    static MaskNode anyOf(List<MaskNode> operands) {
        return (topology, positions) -> {
            BitSet atoms = new BitSet();
            operands.forEach(operand -> atoms.or(operand.select(topology, positions)));
            return atoms;
        };
    }

    /** Atoms or residues by their numbers from 1; numbers past the end select nothing. */
    static MaskNode numbered(boolean residues, long first, long last) {
        return (topology, positions) -> {
            int count = residues ? topology.residues().size() : topology.atomCount();
            int from = (int) Math.min(first - 1, count);
            int to = (int) Math.min(last, count);
            BitSet atoms = new BitSet();
            atoms.set(residues ? topology.residueStart(from) : from, residues ? topology.residueStart(to) : to);
            return atoms;
        };
    }

    /** The atoms, or whole residues, nearer than {@code distance} Å to the operand. */
    static MaskNode near(MaskNode operand, double distance, boolean wholeResidues) {
        return (topology, positions) -> {
            BitSet atoms = operand.select(topology, positions);
            NeighbourGrid grid =
                    new NeighbourGrid(positions.array(), atoms.stream().toArray(), distance);
            double[] xyz = positions.array();
            for (int i = 0; i < topology.atomCount(); i++) {
                if (atoms.get(i) || grid.anyNear(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2])) {
                    int residue = topology.atom(i).residue();
                    atoms.set(
                            wholeResidues ? topology.residueStart(residue) : i,
                            wholeResidues ? topology.residueStart(residue + 1) : i + 1);
                }
            }
            return atoms;
        };
    }
}
