package org.debye.rism.internal.sums;

/**
 * Charged Lennard-Jones spheres in reduced units: a solute's atoms, or a solvent's sites.
 *
 * @param roots the square roots of the wells' depths
 * @param radii half the wells' distances, Å
 */
public record Spheres(double[] charges, double[] roots, double[] radii) {
    /** Å. Potentials are constant nearer than this, only to stay finite. */
    public static final double NEAREST = 0.002;

    /** The most that (Rᵢ + Rⱼ)²/d² may be. */
    static final double DEEPEST_OVERLAP = 25;

    public int count() {
        return charges.length;
    }
}
