package org.debye.pbsa;

import java.util.Arrays;

/**
 * The forces of the polar solvation energy, each as x, y and z of every atom in kcal/(mol Å). The ions' osmotic pressure
 * is left out (Gilson et al., J. Phys. Chem. 97, 3591, 1993).
 *
 * @param reactionField on the charges
 * @param contact from the pressure on the parts of the surface that lie on atoms
 * @param reentrant from the pressure on the parts that lie on the probe
 */
public record PolarForces(double[] reactionField, double[] contact, double[] reentrant) {
    /** The whole dielectric-boundary force. */
    public double[] boundary() {
        double[] sum = new double[contact.length];
        Arrays.setAll(sum, k -> contact[k] + reentrant[k]);
        return sum;
    }
}
