package org.debye.gb;

/**
 * H = (1/4π) ∫ r⁻⁴ dV over the part of a sphere of radius s, at distance d, that lies between a and the reach M from an
 * atom (Hawkins, Cramer and Truhlar, 1996; the reach is Amber's). The plain twin of {@link DescreeningKernels}.
 */
final class Descreening {
    private Descreening() {}

    static double value(double d, double a, double s, double reach) {
        if (d > reach + s) {
            return 0;
        }
        if (d > reach - s) {
            return (1
                            + 2 * d / (d - s)
                            + (d * d - 4 * reach * d - s * s) / (reach * reach)
                            + 2 * Math.log((d - s) / reach))
                    / (8 * d);
        }
        if (d > 4 * s) { // Exactly five terms: GBn2's sulfur, whose s is negative, was fitted with them at every
            // distance.
            double t = s * s / (d * d);
            return s * t / (d * d) * (1.0 / 3 + t * (2.0 / 5 + t * (3.0 / 7 + t * (4.0 / 9 + t * (5.0 / 11)))));
        }
        if (d > a + s) {
            return (s / (d * d - s * s) + Math.log((d - s) / (d + s)) / (2 * d)) / 2;
        }
        if (d > Math.abs(a - s)) {
            return ((2 - (d * d + a * a - s * s) / (2 * a * d)) / a - 1 / (d + s) + Math.log(a / (d + s)) / d) / 4;
        }
        return a < s ? (s / (d * d - s * s) + 2 / a + Math.log((s - d) / (s + d)) / (2 * d)) / 2 : 0;
    }

    /** dH/dd. */
    static double slope(double d, double a, double s, double reach) {
        if (d > reach + s) {
            return 0;
        }
        if (d > reach - s) {
            double bracketSlope = -2 * s / ((d - s) * (d - s)) + (2 * d - 4 * reach) / (reach * reach) + 2 / (d - s);
            return bracketSlope / (8 * d) - value(d, a, s, reach) / d;
        }
        if (d > 4 * s) {
            double t = s * s / (d * d);
            return -s
                    * t
                    / (d * d * d)
                    * (4.0 / 3 + t * (12.0 / 5 + t * (24.0 / 7 + t * (40.0 / 9 + t * (60.0 / 11)))));
        }
        double outer = d + s;
        double inner = Math.max(a, Math.abs(d - s));
        if (inner >= outer) {
            return 0;
        }
        return (1 + s * s / (d * d)) * (1 / (outer * outer) - 1 / (inner * inner)) / 8
                - Math.log(inner / outer) / (4 * d * d);
    }
}
