package org.debye.mmpbsa;

import java.util.Arrays;
import org.debye.core.Coordinates;
import org.debye.md.internal.Eigenvalues;
import org.debye.md.internal.Superposition;
import org.ejml.data.DMatrixRMaj;

/** T × S of a molecule in kcal/mol, as an ideal gas of rigid rotors and quantum oscillators at 1 atm. */
public record Entropy(double translational, double rotational, double vibrational) {
    /** kcal/(mol K). */
    static final double GAS_CONSTANT = 1.987204259e-3;

    // SI units.
    private static final double BOLTZMANN = 1.380649e-23;
    private static final double PLANCK = 6.62607015e-34;
    private static final double DALTON = 1.6605390666e-27;
    private static final double ATMOSPHERE = 101_325;

    /** hc/k, cm K. */
    private static final double RADIATION = 1.438776877;

    /** T × S, kcal/mol. */
    public double total() {
        return translational + rotational + vibrational;
    }

    public Entropy minus(Entropy other) {
        return new Entropy(
                translational - other.translational, rotational - other.rotational, vibrational - other.vibrational);
    }

    /** What a standard state of 1 mol/L in place of 1 atm takes off each molecule. */
    public static double toOneMolar(double temperature) {
        return GAS_CONSTANT * temperature * Math.log(BOLTZMANN * temperature / ATMOSPHERE * 6.02214076e26);
    }

    /** The wave numbers are in cm⁻¹, and those not above 0 are left out. */
    static Entropy of(double[] masses, Coordinates positions, double[] waveNumbers, double temperature) {
        double thermal = BOLTZMANN * temperature;
        double translation =
                1.5 * Math.log(2 * Math.PI * Arrays.stream(masses).sum() * DALTON * thermal / (PLANCK * PLANCK))
                        + Math.log(thermal / ATMOSPHERE)
                        + 2.5;
        double[] rotors = Arrays.stream(moments(masses, positions))
                .map(moment -> 8 * Math.PI * Math.PI * moment * DALTON * 1e-20 * thermal / (PLANCK * PLANCK))
                .toArray();
        int rigid = rigidModes(masses, positions);
        double symmetry = masses.length == 2 && masses[0] == masses[1] ? 2 : 1;
        double rotation = rigid == 3
                ? 0
                : rigid == 5
                        ? Math.log(rotors[2] / symmetry) + 1
                        : Math.log(Math.PI * rotors[0] * rotors[1] * rotors[2]) / 2 + 1.5;
        double vibration = Arrays.stream(waveNumbers)
                .filter(number -> number > 0)
                .map(number -> RADIATION * number / temperature)
                .filter(u -> u < 700)
                .map(u -> u / Math.expm1(u) - Math.log(-Math.expm1(-u)))
                .sum();
        double unit = GAS_CONSTANT * temperature;
        return new Entropy(unit * translation, unit * rotation, unit * vibration);
    }

    /** 3 for an atom, 5 for a linear molecule, else 6. */
    static int rigidModes(double[] masses, Coordinates positions) {
        double[] moments = moments(masses, positions);
        return masses.length == 1 ? 3 : moments[0] < 1e-5 * moments[2] ? 5 : 6;
    }

    /** Ascending, amu Å². */
    private static double[] moments(double[] masses, Coordinates positions) {
        double[] centre = Superposition.centre(positions, masses);
        DMatrixRMaj second = new DMatrixRMaj(3, 3);
        for (int k = 0; k < 9 * masses.length; k++) {
            int atom = k / 9;
            second.data[k % 9] += masses[atom]
                    * (positions.array()[3 * atom + k % 3] - centre[k % 3])
                    * (positions.array()[3 * atom + k % 9 / 3] - centre[k % 9 / 3]);
        }
        double[] spread = Eigenvalues.ofSymmetric(second);
        return new double[] {spread[0] + spread[1], spread[0] + spread[2], spread[1] + spread[2]};
    }
}
