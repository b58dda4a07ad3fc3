package org.debye.core.forcefield;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Partners;
import org.debye.core.Potential;
import org.debye.core.SpeciesEnergies;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.simd.AtomBlocks;
import org.debye.core.internal.simd.Lanes;
import org.debye.core.internal.simd.PairSweep;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.terms.LennardJones;

/** Lennard-Jones and Coulomb over all pairs that are not excluded, on the vector path. */
final class VectorNonbonded implements Potential {
    private final AtomBlocks blocks;
    private final PairSweep sweep;
    private final double cutoff;
    private final double coulombScale;
    private final float[] charges;
    private final int[] types;
    private final int[][] excludedSlots;
    // For each type, its coefficient with every slot, so that a row reads them in order.
    private final float[][] repulsion;
    private final float[][] attraction;
    private final float[] slopes;
    private final float[] sums = new float[2 * Lanes.COUNT];
    private double vanDerWaals;
    private double coulomb;

    VectorNonbonded(Topology topology, double dielectric, double cutoff) {
        this(topology, AtomBlocks.of(topology.atomCount()), dielectric, cutoff);
    }

    VectorNonbonded(Partners partners, double dielectric, double cutoff) {
        this(partners.complex(), AtomBlocks.of(partners), dielectric, cutoff);
    }

    private VectorNonbonded(Topology topology, AtomBlocks blocks, double dielectric, double cutoff) {
        this.blocks = blocks;
        this.cutoff = cutoff;
        sweep = new PairSweep(blocks);
        Interactions interactions = topology.interactions();
        LennardJones table = interactions.lennardJones();
        coulombScale = interactions.family().coulombConstant() / dielectric;
        charges = blocks.spread(atom -> topology.atom(atom).charge(), 0);
        slopes = new float[blocks.slots()];
        types = new int[blocks.slots()];
        excludedSlots = new int[blocks.slots()][];
        for (int atom = 0; atom < topology.atomCount(); atom++) {
            types[blocks.slotOf(atom)] = table.types()[atom];
            int[] excluded = interactions.excludedFrom().of(atom).clone();
            Arrays.setAll(excluded, k -> blocks.slotOf(excluded[k]));
            excludedSlots[blocks.slotOf(atom)] = excluded;
        }
        repulsion = byType(table, table.a());
        attraction = byType(table, table.b());
    }

    private float[][] byType(LennardJones table, double[] coefficients) {
        float[][] rows = new float[table.typeCount()][];
        Arrays.setAll(
                rows, type -> blocks.spread(atom -> coefficients[type * table.typeCount() + table.types()[atom]], 0));
        return rows;
    }

    @Override
    public Energies energy(Coordinates positions) {
        blocks.load(positions);
        return between(0, 0, this::energyRow);
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        blocks.load(positions);
        Energies energies = between(0, 0, this::forceRow);
        sweep.drainForces(forces);
        return energies;
    }

    SpeciesEnergies energies(Coordinates positions) {
        blocks.load(positions);
        Energies receptor = between(AtomBlocks.RECEPTOR, AtomBlocks.RECEPTOR, this::energyRow);
        Energies ligand = between(AtomBlocks.LIGAND, AtomBlocks.LIGAND, this::energyRow);
        Energies across = between(AtomBlocks.LIGAND, AtomBlocks.RECEPTOR, this::energyRow);
        return new SpeciesEnergies(receptor.plus(ligand).plus(across), receptor, ligand);
    }

    private Energies between(int rowGroup, int columnGroup, IntConsumer row) {
        vanDerWaals = 0;
        coulomb = 0;
        sweep.withCutoff(rowGroup, columnGroup, cutoff, row);
        return Energies.of(Term.VAN_DER_WAALS, vanDerWaals).with(Term.COULOMB, coulomb);
    }

    private void energyRow(int i) {
        sweep.omit(excludedSlots[i]);
        NonbondedKernels.energy(
                sweep.columns(), sweep.squaredDistances(), charges, repulsion[types[i]], attraction[types[i]], sums);
        vanDerWaals += Lanes.sum(sums, 0);
        coulomb += coulombScale * charges[i] * Lanes.sum(sums, 1);
    }

    private void forceRow(int i) {
        sweep.omit(excludedSlots[i]);
        NonbondedKernels.energyAndSlopes(
                sweep.columns(),
                sweep.squaredDistances(),
                (float) (coulombScale * charges[i]),
                charges,
                repulsion[types[i]],
                attraction[types[i]],
                slopes,
                sums);
        vanDerWaals += Lanes.sum(sums, 0);
        coulomb += Lanes.sum(sums, 1);
        sweep.push(i, slopes);
    }
}
