package org.debye.rism;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.debye.core.Grid;
import org.debye.core.internal.simd.Lanes;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.sums.Scene;
import org.debye.rism.internal.sums.Smeared;

/**
 * The parts of the ions' tails that lie outside the box: integrals over all space, in closed form, less the sums over the grid.
 * With Y the screened and φ the bare potential of the smeared solute, they are those of Y, Y² and Yφ.
 */
record OutsideTerms(double screened, double screenedSquared, double mixed) {
    static final OutsideTerms NONE = new OutsideTerms(0, 0, 0);

    /** Å. The pair distances are shared between bins this far apart. */
    private static final double BIN = 0.004;

    static OutsideTerms of(SoluteFields fields) {
        double kappa = fields.settings.solvent.bulk().kappa();
        // The product of two smeared charges is smeared √2 times as wide.
        double smear = Math.sqrt(2) * fields.settings.solvent.bulk().smear();
        double[] pairs = histogram(fields.scene);
        double squared = 0;
        double mixed = 0;
        for (int bin = 0; bin < pairs.length; bin++) {
            if (pairs[bin] != 0) {
                double r = bin * BIN;
                // 1/(k² + κ²)² is minus the derivative of 1/(k² + κ²) by κ².
                squared += pairs[bin]
                        * (Smeared.screened(r, smear, kappa * (1 - 1e-4))
                                - Smeared.screened(r, smear, kappa * (1 + 1e-4)))
                        / 4e-4;
                mixed += pairs[bin] * (Smeared.coulomb(r, smear) - Smeared.screened(r, smear, kappa));
            }
        }
        double[] inside = new double[3];
        Layout layout = fields.scene.layout();
        for (int at = Lanes.FIRST; at < Lanes.FIRST + layout.layer; at++) {
            double value = fields.screened.get(at);
            inside[0] += value;
            inside[1] += value * value;
            inside[2] += value * fields.smeared.get(at);
        }
        double scale = 4 * Math.PI / (kappa * kappa);
        return new OutsideTerms(
                scale * Arrays.stream(fields.scene.atoms().charges()).sum() - layout.voxel() * inside[0],
                scale * squared - layout.voxel() * inside[1],
                scale * mixed - layout.voxel() * inside[2]);
    }

    /** Σ zᵢzⱼ by distance, over ordered pairs and i = j. */
    private static double[] histogram(Scene scene) {
        Grid grid = scene.layout().grid;
        double[] bins = new double
                [2
                        + (int) (IntStream.range(0, 3)
                                        .mapToDouble(axis -> grid.count(axis) * grid.spacing(axis))
                                        .sum()
                                / BIN)];
        double[] charges = scene.atoms().charges();
        Coordinates positions = Coordinates.wrap(scene.xyz());
        for (int i = 0; i < charges.length; i++) {
            bins[0] += charges[i] * charges[i];
            for (int j = 0; j < i; j++) {
                double place = Math.sqrt(positions.distanceSquared(i, j)) / BIN;
                int bin = (int) place;
                bins[bin] += 2 * charges[i] * charges[j] * (bin + 1 - place);
                bins[bin + 1] += 2 * charges[i] * charges[j] * (place - bin);
            }
        }
        return bins;
    }
}
