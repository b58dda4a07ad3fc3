package org.debye.pbsa;

import org.debye.core.Topology;
import org.debye.pbsa.internal.surface.Caps;
import org.debye.pbsa.internal.surface.RingDots;
import org.debye.pbsa.internal.surface.Spheres;

/** The radii of the density surface, in which buried atoms grow so that no solvent is left between them. */
final class SwollenRadii {
    /** Å. */
    static final double MOST_GROWTH = 0.8;

    /** An atom with more of its free surface exposed than this keeps its radius. */
    private static final double BURIED = 0.2;

    private SwollenRadii() {}

    static double[] of(Topology solute, Caps accessible, double[] radii) {
        RingDots dots = new RingDots(400);
        int[] exposed = dots.exposedCounts(accessible);
        double[] swollen = radii.clone();
        double few = 0.05 * dots.count();
        for (int atom : accessible.spheres().members()) {
            int free = freeOfPartners(
                    accessible.spheres(),
                    atom,
                    solute.interactions().excludedFrom().of(atom),
                    dots);
            double exposure = free <= few
                    ? 1
                    : (double) exposed[atom] / free
                            + (free <= 2 * few ? Math.exp(-Math.pow(free - few, 2) / (2 * few)) : 0);
            swollen[atom] += exposure <= BURIED ? MOST_GROWTH / 2 * (1 + Math.cos(Math.PI * exposure / BURIED)) : 0;
        }
        return swollen;
    }

    /** Counts the dots that the atom's 1-2, 1-3 and 1-4 partners leave uncovered. */
    private static int freeOfPartners(Spheres spheres, int atom, int[] partners, RingDots dots) {
        double[] point = new double[3];
        int free = 0;
        for (int dot = 0; dot < dots.count(); dot++) {
            for (int axis = 0; axis < 3; axis++) {
                point[axis] = spheres.xyz()[3 * atom + axis] + spheres.radii()[atom] * dots.direction(dot, axis);
            }
            boolean covered = false;
            for (int k = 0; k < partners.length && !covered; k++) {
                covered = spheres.distanceSquared(partners[k], point)
                        < spheres.radii()[partners[k]] * spheres.radii()[partners[k]];
            }
            free += covered ? 0 : 1;
        }
        return free;
    }
}
