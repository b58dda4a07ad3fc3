package org.debye.rism.internal.sums;

import org.debye.rism.internal.grid.Volume;

/** Sums over the pairs of an atom and a grid point, with no periodic images. Energies are in kT. */
public interface GridSums {
    /** Å. {@link #screened} is constant nearer than this, so that it can be smeared afterwards without loss of digits. */
    double PLATEAU = 0.5;

    /** A layer for each site. */
    Volume lennardJones();

    /** Σ z exp(−κd)/d. */
    Volume screened(double kappa);

    /** Σ z X(x) Y(y) Z(z), from each atom's profile along each axis: [axis][atom][point]. */
    Volume products(double[][][] profiles);

    /** The forces of so many atoms of each site at each point, kT/Å. */
    double[] forces(Volume populations);
}
