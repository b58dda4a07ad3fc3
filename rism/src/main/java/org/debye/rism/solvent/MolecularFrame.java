package org.debye.rism.solvent;

import java.util.Arrays;

/** The axes of the dielectric bridge: the dipole along z, and x and y along the principal axes across it, all weighted by |charge|. */
final class MolecularFrame {
    /** e Å. Less is the rounding of a symmetric molecule's coordinates. */
    static final double LEAST_DIPOLE = 1e-5;

    private MolecularFrame() {}

    static double[][] of(double[] charges, double[] xyz) {
        double total = Arrays.stream(charges).map(Math::abs).sum();
        double[] centre = new double[3];
        double[] dipole = new double[3];
        for (int k = 0; k < xyz.length; k++) {
            centre[k % 3] += xyz[k] * (total > 0 ? Math.abs(charges[k / 3]) / total : 1.0 / charges.length);
        }
        double[][] atoms = new double[charges.length][3];
        for (int k = 0; k < xyz.length; k++) {
            atoms[k / 3][k % 3] = xyz[k] - centre[k % 3];
            dipole[k % 3] += charges[k / 3] * atoms[k / 3][k % 3];
        }
        if (Math.hypot(dipole[0], Math.hypot(dipole[1], dipole[2])) > LEAST_DIPOLE) {
            turn(atoms, 0, 1, Math.atan2(dipole[1], dipole[0]));
            turn(atoms, 2, 0, Math.atan2(Math.hypot(dipole[0], dipole[1]), dipole[2]));
            double mixed = 0;
            double difference = 0;
            for (int k = 0; k < atoms.length; k++) {
                mixed += Math.abs(charges[k]) * 2 * atoms[k][0] * atoms[k][1];
                difference += Math.abs(charges[k]) * (atoms[k][0] * atoms[k][0] - atoms[k][1] * atoms[k][1]);
            }
            turn(atoms, 0, 1, Math.atan2(mixed, difference) / 2);
        }
        return atoms;
    }

    /** Brings the direction at this angle from axis a towards axis b onto a. */
    private static void turn(double[][] atoms, int a, int b, double angle) {
        for (double[] atom : atoms) {
            double along = Math.cos(angle) * atom[a] + Math.sin(angle) * atom[b];
            atom[b] = Math.cos(angle) * atom[b] - Math.sin(angle) * atom[a];
            atom[a] = along;
        }
    }
}
