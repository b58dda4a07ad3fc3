package org.debye.core.forcefield;

/** NAMD's smooth ends of the pair terms, as functions of r² (Phillips et al., J. Comput. Chem. 26, 1781, 2005). */
record Switching(double startSquared, double endSquared) {
    static final Switching NONE = new Switching(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    boolean acts() {
        return endSquared < Double.POSITIVE_INFINITY;
    }

    /** The factor of Coulomb's energy. */
    double shift(double r2) {
        return acts() ? Math.pow(Math.max(0, 1 - r2 / endSquared), 2) : 1;
    }

    /** The factor of Lennard-Jones's. */
    double fade(double r2) {
        if (r2 <= startSquared) {
            return 1;
        }
        double left = left(r2);
        return left * left * (3 - 2 * left);
    }

    private double left(double r2) {
        return Math.max(0, (endSquared - r2) / (endSquared - startSquared));
    }

    /** (dE/dr)/r of a pair, given each unswitched term and its r dE/dr. */
    double slope(double r2, double dispersive, double dispersiveByLog, double electric, double electricByLog) {
        if (!acts()) {
            return (dispersiveByLog + electricByLog) / r2;
        }
        double left = Math.min(1, left(r2));
        return (fade(r2) * dispersiveByLog + shift(r2) * electricByLog) / r2
                - 12 * left * (1 - left) / (endSquared - startSquared) * dispersive
                - 4 * Math.max(0, 1 - r2 / endSquared) / endSquared * electric;
    }
}
