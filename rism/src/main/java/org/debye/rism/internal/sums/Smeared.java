package org.debye.rism.internal.sums;

import org.hipparchus.special.Erf;

/** The potentials of a unit charge that is smeared to a Gaussian exp(−r²/η²). Lengths are in Å. */
public final class Smeared {
    /** Beyond this many widths, the smearing changes less than a part in 1e16. */
    private static final double REACH = 6;

    private Smeared() {}

    /** erf(r/η)/r. */
    public static double coulomb(double r, double smear) {
        return screened(r, smear, 0);
    }

    /** In an electrolyte of inverse Debye length κ. Far away it is exp(κ²η²/4 − κr)/r. */
    public static double screened(double r, double smear, double kappa) {
        double a = kappa * smear / 2;
        double x = r / smear;
        if (x < 1e-5) {
            return 2 / (smear * Math.sqrt(Math.PI)) - kappa * Math.exp(a * a) * Erf.erfc(a);
        }
        return x > REACH + a
                ? Math.exp(a * a - kappa * r) / r
                : (Math.exp(a * a - kappa * r) * Erf.erfc(a - x) - Math.exp(a * a + kappa * r) * Erf.erfc(a + x))
                        / (2 * r);
    }
}
