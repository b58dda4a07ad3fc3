package org.debye.gb;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.debye.core.internal.simd.AtomBlocks;
import org.debye.core.internal.simd.Columns;
import org.debye.core.internal.simd.Lanes;
import org.debye.core.internal.simd.PairSweep;
import org.debye.core.internal.simd.RowGuest;
import org.debye.core.internal.simd.Zones;
import org.jspecify.annotations.Nullable;

/** One worker's rows of generalized Born pair terms. */
final class BornRows {
    final PairSweep sweep;
    final VectorDescreening descreening;
    /** R ∂E/∂R by slot, as far as this worker has summed it. */
    final float[] byLogRadius;

    private static final Zones ZONES = Zones.ofAllPairs(FarBornKernels.NEAR, FarBornKernels.OUTER);

    private final AtomBlocks blocks;
    private final double cutoff;
    private final float[] charges;
    private final double scale;
    private final float dielectricRatio;
    private final float kappa;
    // One row's exp(−r²/4RR), f and (dE/dr)/r.
    private final float[] decay;
    private final float[] effective;
    private final float[] slopes;
    private final float[] sums = new float[2 * Lanes.COUNT];
    private double energy;

    // Where pairs are shifted, one row's charges times w and times (dw/dr)/r. Elsewhere, the charges themselves.
    private final float shiftEnd;
    private final float[] shifted;
    private final float[] shiftSlopes;

    BornRows(BornAtoms atoms, AtomBlocks blocks, SeriesTable series, PairSweep sweep) {
        BornSettings settings = atoms.settings;
        this.sweep = sweep;
        descreening = new VectorDescreening(atoms, blocks, series, sweep);
        this.blocks = blocks;
        cutoff = settings.cutoff;
        charges = blocks.spread(atom -> atoms.charge[atom], 0);
        scale = atoms.coulombConstant / (1 + settings.alpb()) / settings.soluteDielectric;
        dielectricRatio = (float) (settings.soluteDielectric / settings.solventDielectric);
        kappa = (float) settings.kappa();
        shiftEnd = (float) settings.shiftEndSquared();
        shifted = Float.isFinite(shiftEnd) ? charges.clone() : charges;
        shiftSlopes = new float[Float.isFinite(shiftEnd) ? blocks.slots() : 0];
        decay = new float[blocks.slots()];
        effective = new float[blocks.slots()];
        slopes = new float[blocks.slots()];
        byLogRadius = new float[blocks.slots()];
    }

    /** Each species' energy of the pairs between two groups, or within one. No Born radius may be above its entry in {@code largestRadii}. */
    double[] energies(
            int rowGroup,
            int columnGroup,
            float[] largestRadii,
            RowGuest.@Nullable Rows guest,
            BornSpecies... species) {
        double[] energies = new double[species.length];
        boolean zoned = cutoff >= blocks.diameter()
                && shiftSlopes.length == 0
                && Arrays.stream(species).allMatch(one -> one.alpb == 0 && one.pairShares == null);
        IntConsumer row = i -> {
            if (guest != null) {
                guest.add(i);
            }
            for (int k = 0; k < species.length && sweep.nearColumns().count() > 0; k++) {
                energies[k] += nearEnergy(i, species[k]);
            }
            if (sweep.nearColumns().count() < sweep.columns().count()) {
                addFar(i, guest != null, species, energies);
            }
        };
        if (zoned) {
            sweep.within(rowGroup, columnGroup, ZONES, largestRadii, row);
        } else {
            sweep.withCutoff(rowGroup, columnGroup, cutoff, row);
        }
        return energies;
    }

    private double nearEnergy(int i, BornSpecies species) {
        Columns columns = sweep.nearColumns();
        distances(i, species);
        if (species.pairShares != null) {
            BornKernels.pairEnergies(
                    columns,
                    effective,
                    shifted,
                    (float) (-scale * charges[i]),
                    dielectricRatio,
                    kappa,
                    species.alpb,
                    slopes);
            return species.pairShares.add(i, columns, slopes);
        }
        if (species.alpb == 0) {
            BornKernels.plainEnergy(columns, effective, shifted, dielectricRatio, kappa, sums);
        } else {
            BornKernels.energy(columns, effective, shifted, dielectricRatio, kappa, species.alpb, sums);
        }
        return -scale * charges[i] * Lanes.sum(sums, 0);
    }

    private void addFar(int i, boolean inverted, BornSpecies[] species, double[] energies) {
        Arrays.fill(sums, 0);
        addScreenedCoulomb(sweep.outerColumns(), inverted);
        addScreenedCoulomb(sweep.farColumns(), inverted);
        double shared = Lanes.sum(sums, 0);
        for (int k = 0; k < species.length; k++) {
            FarBornKernels.correction(sweep.farColumns(), sweep.inverseSquares(), slopes, i, species[k].radii, sums);
            energies[k] -= scale * charges[i] * (shared - Lanes.sum(sums, 0));
        }
    }

    private void addScreenedCoulomb(Columns columns, boolean inverted) {
        if (!inverted) {
            sweep.invert(columns);
        }
        FarBornKernels.screenedCoulomb(
                columns,
                sweep.squaredDistances(),
                sweep.inverseDistances(),
                charges,
                dielectricRatio,
                kappa,
                slopes,
                sums);
    }

    /** The energy of all pairs. Gathers the forces at fixed radii, the guest's too, and {@link #byLogRadius}. */
    double energyWithForces(BornSpecies species, RowGuest.@Nullable Rows guest) {
        energy = 0;
        sweep.withCutoff(0, 0, cutoff, i -> addWithForces(i, species, guest));
        return energy;
    }

    private void addWithForces(int i, BornSpecies species, RowGuest.@Nullable Rows guest) {
        distances(i, species);
        if (kappa == 0 && species.alpb == 0) {
            BornKernels.unscreened(
                    sweep.columns(),
                    sweep.squaredDistances(),
                    decay,
                    effective,
                    shifted,
                    (float) (scale * charges[i]) * (1 - dielectricRatio),
                    species.radii[i],
                    species.radii,
                    slopes,
                    byLogRadius,
                    sums);
            energy -= Lanes.sum(sums, 0);
            byLogRadius[i] += (float) Lanes.sum(sums, 1);
        } else {
            addScreened(i, species);
        }
        if (guest != null) {
            guest.addWithSlopes(i, slopes);
        }
        sweep.push(i, slopes);
        if (shiftSlopes.length > 0) {
            BornKernels.pairEnergies(
                    sweep.columns(),
                    effective,
                    shiftSlopes,
                    (float) (-scale * charges[i]),
                    dielectricRatio,
                    kappa,
                    species.alpb,
                    slopes);
            sweep.push(i, slopes);
        }
    }

    private void addScreened(int i, BornSpecies species) {
        BornKernels.energyAndByF(
                sweep.columns(),
                effective,
                shifted,
                (float) (scale * charges[i]),
                dielectricRatio,
                kappa,
                species.alpb,
                slopes,
                sums);
        energy -= Lanes.sum(sums, 0);
        BornKernels.splitSlope(
                sweep.columns(),
                sweep.squaredDistances(),
                decay,
                species.radii[i],
                species.radii,
                slopes,
                byLogRadius,
                sums);
        byLogRadius[i] += (float) Lanes.sum(sums, 0);
    }

    private void distances(int i, BornSpecies species) {
        if (shiftSlopes.length > 0) {
            BornKernels.shift(sweep.columns(), sweep.squaredDistances(), charges, shiftEnd, shifted, shiftSlopes);
        }
        BornKernels.effectiveDistances(
                sweep.nearColumns(),
                sweep.squaredDistances(),
                i,
                species.radii,
                species.inverseRadii,
                decay,
                effective);
    }
}
