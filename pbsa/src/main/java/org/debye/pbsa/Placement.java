package org.debye.pbsa;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.debye.core.Grid;
import org.debye.pbsa.internal.surface.Spheres;

/**
 * Where the membrane and the periodic cell lie. A complex's parts take the complex's placement.
 *
 * @param middle the lattice point in the middle of the box around the atoms' spheres
 * @param extent that box's edges
 * @param slabCentre z
 * @param pore x and y
 */
record Placement(double[] middle, double[] extent, double slabCentre, double[] pore) {
    static Placement of(PbSettings settings, Spheres atoms) {
        double[] box = atoms.bounds();
        double[] middle = new double[3];
        double[] extent = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            middle[axis] = settings.spacing * Math.floor((box[axis] + box[axis + 3]) / (2 * settings.spacing) + 0.5);
            extent[axis] = box[axis + 3] - box[axis];
        }
        Membrane membrane = settings.membrane;
        if (membrane == null) {
            return new Placement(middle, extent, 0, middle);
        }
        double centre = membrane.centre + (membrane.followsSolute ? middle[2] : 0);
        double[] xyz = atoms.xyz();
        int[] inSlab = IntStream.range(0, xyz.length / 3)
                .filter(atom -> Math.abs(xyz[3 * atom + 2] - centre) < membrane.thickness / 2)
                .toArray();
        double[] pore = new double[2];
        Arrays.setAll(
                pore,
                axis -> Arrays.stream(inSlab)
                        .mapToDouble(atom -> xyz[3 * atom + axis])
                        .average()
                        .orElse(middle[axis]));
        return new Placement(middle, extent, centre, pore);
    }

    /** The box that pbsa would take for this ratio of its edges to the solute's, at a spacing in Å. */
    Grid filledBox(double ratio, double spacing) {
        int[] counts = new int[3];
        Arrays.setAll(counts, axis -> ((int) Math.min(1e9, Math.floor(ratio * extent[axis] / spacing + 0.5)) + 1) | 1);
        return Grid.centred(middle, new double[] {spacing, spacing, spacing}, counts);
    }
}
