package org.debye.pbsa;

import java.util.Arrays;
import java.util.List;
import org.debye.core.Units;
import org.debye.core.internal.text.Checks;
import org.debye.core.internal.text.Numbers;

/** The mobile ions at a temperature in K. Potentials are in kcal/(mol e). */
record Electrolyte(List<Ion> ions, double temperature) {
    Electrolyte {
        ions = ions.stream()
                .filter(ion -> ion.charge() != 0 && ion.concentration() > 0)
                .toList();
        Checks.positive("the temperature", temperature);
        double net = ions.stream()
                .mapToDouble(ion -> ion.charge() * ion.concentration())
                .sum();
        if (Math.abs(net)
                > 1e-4
                        * ions.stream()
                                .mapToDouble(ion -> Math.abs(ion.charge()) * ion.concentration())
                                .sum()) {
            throw new IllegalArgumentException(
                    "the salt must be neutral, but its charges add up to " + Numbers.fixed(net, 4) + " mol/L");
        }
    }

    /** kT, kcal/mol. */
    double thermalEnergy() {
        return Units.BOLTZMANN * temperature;
    }

    /** mol/L. */
    double ionicStrength() {
        double sum = 0;
        for (Ion ion : ions) {
            sum += ion.concentration() * ion.charge() * ion.charge() / 2;
        }
        return sum;
    }

    /** ε κ², Å⁻². */
    double screening() {
        return 8 * Math.PI * Units.COULOMB * Units.MOLAR * ionicStrength() / thermalEnergy();
    }

    /** The potential that changes the most highly charged ion's concentration by a factor e. */
    double thermalPotential() {
        return thermalEnergy()
                / ions.stream().mapToDouble(ion -> Math.abs(ion.charge())).max().orElse(1);
    }

    /** Sets the sums over species of n, n z and n z², where n is the excess over the bulk in Å⁻³. */
    void excess(double potential, double[] moments) {
        Arrays.fill(moments, 0);
        for (int k = 0; k < ions.size(); k++) {
            double charge = ions.get(k).charge();
            double excess = Units.MOLAR * ions.get(k).concentration() * expm1(-charge * potential / thermalEnergy());
            moments[0] += excess;
            moments[1] += excess * charge;
            moments[2] += excess * charge * charge;
        }
    }

    /** Math.expm1 is a slow native call. */
    private static double expm1(double x) {
        return Math.abs(x) < 0.01 ? x * (1 + x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24)))) : Math.exp(x) - 1;
    }
}
