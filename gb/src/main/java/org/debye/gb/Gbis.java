package org.debye.gb;

import java.util.List;
import org.debye.core.Atom;
import org.debye.core.internal.text.Checks;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Tables;

/**
 * What sets NAMD's generalized Born apart from OBC II (Tanner et al., J. Chem. Theory Comput. 7, 3635, 2011). The first three are the
 * coefficients in tanh(δΨ − βΨ² + γΨ³).
 *
 * @param temperature K, for the screening by salt
 * @param shifted whether each pair is multiplied by (1 − r²/cutoff²)²
 */
public record Gbis(double delta, double beta, double gamma, double temperature, boolean shifted) {
    private static final List<String[]> BY_MASS = Tables.read(Gbis.class, "gbis-radii.csv");

    public Gbis {
        Checks.positive("the temperature", temperature);
    }

    /** In Å⁻¹, for a 1:1 salt in mol/L. */
    double kappa(double salt, double dielectric) {
        return 50.29216 * Math.sqrt(salt / (dielectric * temperature));
    }

    static double radius(Atom atom) {
        return lookUp("radius", atom);
    }

    ElementParameters parameters(Atom atom) {
        return new ElementParameters(lookUp("screening", atom), delta, beta, gamma);
    }

    private static double lookUp(String quantity, Atom atom) {
        return BY_MASS.stream()
                .filter(row -> row[0].equals(quantity) && (row[1].equals("inf") || atom.mass() < Numbers.parse(row[1])))
                .mapToDouble(row -> Numbers.parse(row[2]))
                .findFirst()
                .orElseThrow();
    }
}
