package org.debye.core;

/** The positions of atoms, Å. */
public final class Coordinates {
    private final double[] xyz;

    private Coordinates(double[] xyz) {
        this.xyz = xyz;
    }

    /** Takes x, y and z of each atom in turn, Å. The array is not copied. */
    public static Coordinates wrap(double... xyz) {
        if (xyz.length % 3 != 0) {
            throw new IllegalArgumentException(xyz.length + " numbers are not three to an atom");
        }
        return new Coordinates(xyz);
    }

    public int atomCount() {
        return xyz.length / 3;
    }

    /** The backing array: x, y and z of each atom in turn, Å. */
    public double[] array() {
        return xyz;
    }

    public Coordinates copy() {
        return new Coordinates(xyz.clone());
    }

    /** A copy of the positions of these atoms, counted from 0. */
    public Coordinates select(int[] atoms) {
        double[] chosen = new double[3 * atoms.length];
        for (int k = 0; k < atoms.length; k++) {
            chosen[3 * k] = xyz[3 * atoms[k]];
            chosen[3 * k + 1] = xyz[3 * atoms[k] + 1];
            chosen[3 * k + 2] = xyz[3 * atoms[k] + 2];
        }
        return new Coordinates(chosen);
    }

    /** The squared distance between two atoms, Å². */
    public double distanceSquared(int i, int j) {
        double dx = xyz[3 * i] - xyz[3 * j];
        double dy = xyz[3 * i + 1] - xyz[3 * j + 1];
        double dz = xyz[3 * i + 2] - xyz[3 * j + 2];
        return dx * dx + dy * dy + dz * dz;
    }
}
