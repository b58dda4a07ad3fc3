package org.debye.gb;

import org.debye.core.internal.simd.AtomBlocks;
import org.debye.core.internal.simd.Lanes;
import org.debye.core.internal.simd.PairSweep;

/** One worker's rows of generalized Born pair terms. */
final class BornRows {
    final PairSweep sweep;
    final VectorDescreening descreening;
    /** R ∂E/∂R by slot, as far as this worker has summed it. */
    final float[] byLogRadius;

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

    BornRows(BornAtoms atoms, AtomBlocks blocks, PairSweep sweep) {
        BornSettings settings = atoms.settings;
        this.sweep = sweep;
        descreening = new VectorDescreening(atoms, blocks, sweep);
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

    /** The energy of the present row. */
    double energy(int i, BornSpecies species) {
        distances(i, species);
        if (species.pairShares != null) {
            BornKernels.pairEnergies(
                    sweep.columns(),
                    effective,
                    shifted,
                    (float) (-scale * charges[i]),
                    dielectricRatio,
                    kappa,
                    species.alpb,
                    slopes);
            return species.pairShares.add(i, sweep.columns(), slopes);
        }
        if (species.alpb == 0) {
            BornKernels.plainEnergy(sweep.columns(), effective, shifted, dielectricRatio, kappa, sums);
        } else {
            BornKernels.energy(sweep.columns(), effective, shifted, dielectricRatio, kappa, species.alpb, sums);
        }
        return -scale * charges[i] * Lanes.sum(sums, 0);
    }

    /** The energy of this worker's share. With forces, it gathers those at fixed radii and {@link #byLogRadius}. */
    double share(BornSpecies species, double cutoff, boolean withForces) {
        energy = 0;
        sweep.withCutoff(0, 0, cutoff, withForces ? i -> addWithForces(i, species) : i -> energy += energy(i, species));
        return energy;
    }

    private void addWithForces(int i, BornSpecies species) {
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
                sweep.columns(), sweep.squaredDistances(), i, species.radii, species.inverseRadii, decay, effective);
    }
}
