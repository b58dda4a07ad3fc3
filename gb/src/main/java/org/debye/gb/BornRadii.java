package org.debye.gb;

/** Turns each atom's descreening integral I into its Born radius R. Reusable, for one thread. */
final class BornRadii {
    /** The radius of an atom so deeply buried that its 1/R comes out negative, and in GBIS the largest of any, Å. */
    private static final double BURIED = 30;

    private final BornAtoms atoms;
    private final double[] radii;
    private final double[] slopes;

    BornRadii(BornAtoms atoms) {
        this.atoms = atoms;
        radii = new double[atoms.count];
        slopes = new double[atoms.count];
    }

    void set(int i, double integral) {
        double inverse = 1 / atoms.reduced[i];
        double fall = 1; // −d(1/R)/dI
        if (atoms.settings.model == BornModel.HCT) {
            inverse -= integral;
        } else {
            ElementParameters p = atoms.parameters[i];
            double psi = integral * atoms.reduced[i];
            double tanh = 1 - 2 / (Math.exp(2 * psi * (p.alpha() - psi * (p.beta() - psi * p.gamma()))) + 1);
            inverse -= tanh / atoms.radius[i];
            fall = (1 - tanh * tanh)
                    * (p.alpha() - psi * (2 * p.beta() - 3 * psi * p.gamma()))
                    * atoms.reduced[i]
                    / atoms.radius[i];
        }
        boolean buried = inverse <= (atoms.settings.gbis == null ? 0 : 1 / BURIED);
        radii[i] = buried ? BURIED : 1 / inverse;
        slopes[i] = buried ? 0 : fall * radii[i] * radii[i];
    }

    /** R by atom, Å. */
    double[] radii() {
        return radii;
    }

    /** dR/dI, Å². */
    double slope(int atom) {
        return slopes[atom];
    }
}
