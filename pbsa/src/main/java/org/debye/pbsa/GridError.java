package org.debye.pbsa;

import java.util.Arrays;
import java.util.List;
import org.debye.core.Coordinates;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.pbsa.internal.grid.Workspace;

/**
 * A polar solvation energy with the uncertainty that its grid gives it, kcal/mol.
 *
 * @param energy on the model's own grid
 * @param scatter the standard deviation over shifted grids
 * @param coarse the mean on grids 1.5 times as coarse
 * @param uncertainty the half width of an interval that should hold the energy at zero spacing
 */
public record GridError(double energy, double scatter, double coarse, double uncertainty) {
    private static final double COARSENING = 1.5;

    /** Roache's factor for an estimate from two spacings (J. Fluids Eng. 116, 405, 1994). */
    private static final double SAFETY = 3;

    private static final List<List<Double>> SHIFTS = List.of(
            List.of(0.0, 0.0, 0.0), List.of(0.5, 0.5, 0.5), List.of(0.25, -0.38, 0.13), List.of(-0.31, 0.19, -0.44));

    static GridError of(PbSettings settings, Topology solute, Coordinates positions, Workspace space) {
        PbPotential own = new PbPotential(settings, solute, space);
        Placement placement = own.placement(positions);
        double[][] energies = new double[2][SHIFTS.size()];
        for (int k = 0; k < 2 * SHIFTS.size(); k++) {
            PbSettings moved = settings.copy();
            moved.nonpolar = Nonpolar.NONE;
            moved.shift = SHIFTS.get(k / 2);
            moved.spacing *= k % 2 == 0 ? 1 : COARSENING;
            energies[k % 2][k / 2] = new PbPotential(moved, solute, space)
                    .energy(positions, placement)
                    .get(Term.POISSON_BOLTZMANN);
        }
        double fine = Arrays.stream(energies[0]).average().orElseThrow();
        double coarse = Arrays.stream(energies[1]).average().orElseThrow();
        double scatter = Math.sqrt(Arrays.stream(energies[0])
                        .map(energy -> Math.pow(energy - fine, 2))
                        .sum()
                / (SHIFTS.size() - 1));
        double bias = SAFETY * Math.abs(coarse - fine) / (COARSENING * COARSENING - 1);
        // What no spacing of these two reveals: the solver's tolerance, and the expansion of the Coulomb flux.
        double floor = 1e-4 * Math.abs(fine);
        return new GridError(energies[0][0], scatter, coarse, bias + 2 * scatter + floor);
    }
}
