package org.debye.core.forcefield;

import java.util.Arrays;
import java.util.List;
import org.debye.core.ComplexPotential;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.core.Shares;
import org.debye.core.SpeciesEnergies;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.simd.AtomBlocks;
import org.debye.core.internal.simd.Lanes;
import org.debye.core.internal.simd.PairSweep;
import org.debye.core.internal.simd.RowGuest;
import org.debye.core.internal.simd.RowShares;
import org.debye.core.internal.simd.SweepTeam;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.terms.LennardJones;

/** Lennard-Jones and Coulomb over all pairs that are not excluded, on the vector path. */
final class VectorNonbonded implements Potential, RowGuest {
    private final AtomBlocks blocks;
    private final SweepTeam team;
    private final List<OwnRows> rows;
    private final double cutoff;
    private final Switching switching;
    private final double coulombScale;
    private final float[] charges;
    private final int[] types;
    private final int[][] excludedSlots;
    // For each type, its coefficient with every slot, so that a row reads them in order.
    private final float[][] repulsion;
    private final float[][] attraction;
    private final Energies[] byShare;

    /** One worker's rows. */
    private final class OwnRows implements Rows {
        final PairSweep sweep;
        final float[] slopes = new float[blocks.slots()];
        final float[] zeros = slopes.clone();
        /** By slot, −1, or 0 for a pair that is excluded. */
        final int[] counts = new int[blocks.slots()];

        final float[] sums = new float[2 * Lanes.COUNT];
        double vanDerWaals;
        double coulomb;

        OwnRows(PairSweep sweep) {
            this.sweep = sweep;
            Arrays.fill(counts, -1);
        }

        Energies between(int rowGroup, int columnGroup, boolean withForces) {
            sweep.withCutoff(
                    rowGroup,
                    columnGroup,
                    cutoff,
                    switching.acts() ? i -> addSwitched(i, withForces) : withForces ? this::addWithForces : this::add);
            return drain();
        }

        @Override
        public Energies drain() {
            Energies energies = Energies.of(Term.VAN_DER_WAALS, vanDerWaals).with(Term.COULOMB, coulomb);
            vanDerWaals = 0;
            coulomb = 0;
            return energies;
        }

        @Override
        public void add(int i) {
            mark(i, 0);
            NonbondedKernels.energy(
                    sweep.columns(),
                    sweep.squaredDistances(),
                    counts,
                    charges,
                    repulsion[types[i]],
                    attraction[types[i]],
                    sweep.inverseDistances(),
                    sweep.inverseSquares(),
                    sums);
            mark(i, -1);
            vanDerWaals += Lanes.sum(sums, 0);
            coulomb += coulombScale * charges[i] * Lanes.sum(sums, 1);
        }

        private void mark(int i, int value) {
            for (int slot : excludedSlots[i]) {
                counts[slot] = value;
            }
        }

        /** Spoils the row's distances for any other term. */
        private void omitExcluded(int i) {
            float[] r2 = sweep.squaredDistances();
            for (int slot : excludedSlots[i]) {
                r2[slot] = Float.POSITIVE_INFINITY;
            }
        }

        Energies shared(int rowGroup, int columnGroup, Shares shares) {
            RowShares dispersion = new RowShares(blocks, shares, Term.VAN_DER_WAALS);
            RowShares electric = new RowShares(blocks, shares, Term.COULOMB);
            float[] pairCoulomb = new float[slopes.length];
            sweep.withCutoff(rowGroup, columnGroup, cutoff, i -> {
                omitExcluded(i);
                NonbondedKernels.pairEnergies(
                        sweep.columns(),
                        sweep.squaredDistances(),
                        (float) (coulombScale * charges[i]),
                        charges,
                        repulsion[types[i]],
                        attraction[types[i]],
                        slopes,
                        pairCoulomb);
                vanDerWaals += dispersion.add(i, sweep.columns(), slopes);
                coulomb += electric.add(i, sweep.columns(), pairCoulomb);
            });
            dispersion.flush();
            electric.flush();
            return drain();
        }

        void addSwitched(int i, boolean withForces) {
            omitExcluded(i);
            float end = (float) switching.endSquared();
            SwitchingKernels.coulomb(
                    sweep.columns(),
                    sweep.squaredDistances(),
                    (float) (coulombScale * charges[i]),
                    charges,
                    end,
                    slopes,
                    sums);
            coulomb += Lanes.sum(sums, 0);
            SwitchingKernels.lennardJones(
                    sweep.columns(),
                    sweep.squaredDistances(),
                    repulsion[types[i]],
                    attraction[types[i]],
                    (float) switching.startSquared(),
                    end,
                    slopes,
                    sums);
            vanDerWaals += Lanes.sum(sums, 0);
            if (withForces) {
                sweep.push(i, slopes);
            }
        }

        void addWithForces(int i) {
            addWithSlopes(i, zeros, slopes);
            sweep.push(i, slopes);
        }

        @Override
        public void addWithSlopes(int i, float[] shared) {
            addWithSlopes(i, shared, shared);
        }

        private void addWithSlopes(int i, float[] others, float[] target) {
            omitExcluded(i);
            NonbondedKernels.energyAndSlopes(
                    sweep.columns(),
                    sweep.squaredDistances(),
                    (float) (coulombScale * charges[i]),
                    charges,
                    repulsion[types[i]],
                    attraction[types[i]],
                    others,
                    target,
                    sums);
            vanDerWaals += Lanes.sum(sums, 0);
            coulomb -= Lanes.sum(sums, 1);
        }
    }

    /** The three species' energies, from each pair once. */
    private final class OfComplex implements ComplexPotential, RowGuest {
        @Override
        public SpeciesEnergies energies(Coordinates positions) {
            blocks.load(positions);
            Energies receptor = between(AtomBlocks.RECEPTOR, AtomBlocks.RECEPTOR, false);
            Energies ligand = between(AtomBlocks.LIGAND, AtomBlocks.LIGAND, false);
            Energies across = between(AtomBlocks.LIGAND, AtomBlocks.RECEPTOR, false);
            return new SpeciesEnergies(receptor.plus(ligand).plus(across), receptor, ligand);
        }

        @Override
        public boolean fits(AtomBlocks others, double othersCutoff) {
            return VectorNonbonded.this.fits(others, othersCutoff);
        }

        @Override
        public Rows rowsOf(PairSweep sweep) {
            return new OwnRows(sweep);
        }
    }

    VectorNonbonded(
            Topology topology, AtomBlocks blocks, double dielectric, double cutoff, Switching switching, int threads) {
        this.switching = switching;
        this.blocks = blocks;
        this.cutoff = cutoff;
        team = new SweepTeam(blocks, threads);
        byShare = new Energies[team.shares()];
        Interactions interactions = topology.interactions();
        LennardJones table = interactions.lennardJones();
        coulombScale = interactions.family().coulombConstant() / dielectric;
        charges = blocks.spread(atom -> topology.atom(atom).charge(), 0);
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
        rows = team.sweeps().stream().map(OwnRows::new).toList();
    }

    private float[][] byType(LennardJones table, double[] coefficients) {
        float[][] byType = new float[table.typeCount()][];
        Arrays.setAll(
                byType, type -> blocks.spread(atom -> coefficients[type * table.typeCount() + table.types()[atom]], 0));
        return byType;
    }

    @Override
    public Energies energy(Coordinates positions) {
        blocks.load(positions);
        return between(0, 0, false);
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        blocks.load(positions);
        Energies energies = between(0, 0, true);
        team.drainForces(forces);
        return energies;
    }

    @Override
    public boolean fits(AtomBlocks others, double othersCutoff) {
        return !switching.acts() && cutoff == othersCutoff && blocks.hasSlotsOf(others);
    }

    @Override
    public Rows rowsOf(PairSweep sweep) {
        return new OwnRows(sweep);
    }

    ComplexPotential ofComplex() {
        return new OfComplex();
    }

    /** The pairs of one group with itself, or of two. For one thread. */
    Energies shared(Coordinates positions, int rowGroup, int columnGroup, Shares shares) {
        blocks.load(positions);
        return rows.get(0).shared(rowGroup, columnGroup, shares);
    }

    /** The pairs between the receptor and the ligand. */
    Energies across(Coordinates positions) {
        blocks.load(positions);
        return between(AtomBlocks.LIGAND, AtomBlocks.RECEPTOR, false);
    }

    private Energies between(int rowGroup, int columnGroup, boolean withForces) {
        team.run((share, worker) -> byShare[share] = rows.get(worker).between(rowGroup, columnGroup, withForces));
        return Energies.sum(byShare);
    }
}
