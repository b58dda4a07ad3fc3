package org.debye.rism.internal.sums;

import org.debye.core.Precision;
import org.debye.core.internal.threads.Team;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.grid.Volume;

/** A solute on a grid in a solvent. {@code xyz} is taken from the grid's origin, and Lennard-Jones ends at {@code cutoff} Å. */
public record Scene(Layout layout, Team team, double[] xyz, Spheres atoms, Spheres sites, double cutoff) {
    public GridSums sums(Precision precision) {
        return precision == Precision.SINGLE ? new TileSums(this) : new PlainSums(this);
    }

    /** The solvent's reduced charge at each point. */
    Volume charge(Volume populations) {
        Volume charge = new Volume(layout, 1, populations.precision);
        for (int site = 0; site < sites.count(); site++) {
            charge.add(0, sites.charges()[site], populations, site);
        }
        return charge;
    }

    double offset(int atom, int axis, double index) {
        return xyz[3 * atom + axis] - index * layout.grid.spacing(axis);
    }
}
