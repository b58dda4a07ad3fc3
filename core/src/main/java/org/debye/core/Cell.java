package org.debye.core;

/** A periodic cell with edges in Å and angles in degrees. Its first edge lies along x, its second in the xy plane. */
public record Cell(double a, double b, double c, double alpha, double beta, double gamma) {

    /** The three edge vectors, one to a row, Å. */
    public double[][] vectors() {
        double cosGamma = cos(gamma);
        double sinGamma = Math.sqrt(1 - cosGamma * cosGamma);
        double cx = cos(beta);
        double cy = (cos(alpha) - cx * cosGamma) / sinGamma;
        double cz = Math.sqrt(1 - cx * cx - cy * cy);
        return new double[][] {{a, 0, 0}, {b * cosGamma, b * sinGamma, 0}, {c * cx, c * cy, c * cz}};
    }

    /** Whether this is a real cell: files write edges of 0 or 1 Å for "none". */
    public boolean hasVolume() {
        double height = vectors()[2][2];
        return a > 1 && b > 1 && c > 1 && height > 0 && Double.isFinite(a + b + height);
    }

    private static double cos(double degrees) {
        return degrees == 90 ? 0 : Math.cos(Math.toRadians(degrees));
    }
}
