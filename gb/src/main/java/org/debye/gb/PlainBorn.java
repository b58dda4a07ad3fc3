package org.debye.gb;

import java.util.Arrays;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.core.Shares;
import org.debye.core.Term;
import org.jspecify.annotations.Nullable;

/**
 * E = −½ Σᵢⱼ qᵢqⱼ (1/ε_in − exp(−κf)/ε_out) (1/f + b/A) / (1 + b), with f² = r² + RᵢRⱼ exp(−r²/4RᵢRⱼ), in double
 * precision. The plain twin of {@link VectorBorn}.
 */
final class PlainBorn implements Potential {
    private final BornAtoms atoms;
    private final BornSettings settings;
    private final BornRadii born;
    private final double[] byRadius;

    private final @Nullable Shares shares;

    PlainBorn(BornAtoms atoms, @Nullable Shares shares) {
        this.shares = shares;
        this.atoms = atoms;
        settings = atoms.settings;
        born = new BornRadii(atoms);
        byRadius = new double[atoms.count];
    }

    @Override
    public Energies energy(Coordinates positions) {
        return pairs(positions, radii(positions).radii(), null);
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        settings.requireForces();
        Energies energies = pairs(positions, radii(positions).radii(), forces);
        for (int i = 0; i < atoms.count; i++) {
            pushThroughRadius(positions, i, byRadius[i] * born.slope(i), forces);
        }
        return energies;
    }

    BornRadii radii(Coordinates positions) {
        for (int i = 0; i < atoms.count; i++) {
            born.set(i, integral(positions, i));
        }
        return born;
    }

    private double integral(Coordinates positions, int i) {
        double integral = 0;
        for (int j = 0; j < atoms.count; j++) {
            double d = Math.sqrt(positions.distanceSquared(i, j));
            if (j != i && d <= settings.descreeningReach + atoms.scaled[j]) {
                integral += Descreening.value(d, atoms.reduced[i], atoms.scaled[j], settings.descreeningReach);
                integral += atoms.neck == null ? 0 : atoms.neck.value(i, j, d);
            }
        }
        return integral;
    }

    private void pushThroughRadius(Coordinates positions, int i, double byIntegral, Forces forces) {
        for (int j = 0; j < atoms.count; j++) {
            double d = Math.sqrt(positions.distanceSquared(i, j));
            if (j != i && d <= settings.descreeningReach + atoms.scaled[j]) {
                double slope = Descreening.slope(d, atoms.reduced[i], atoms.scaled[j], settings.descreeningReach);
                slope += atoms.neck == null ? 0 : atoms.neck.slope(i, j, d);
                forces.addPair(positions, i, j, byIntegral * slope / d);
            }
        }
    }

    /** With forces, this adds those at fixed radii and leaves ∂E/∂R in {@code byRadius}. */
    private Energies pairs(Coordinates positions, double[] radii, @Nullable Forces forces) {
        double kappa = settings.kappa();
        double alpb = settings.alpbOverSize(positions, atoms.radius);
        double scale = atoms.coulombConstant / (1 + settings.alpb());
        double shiftEnd = settings.shiftEndSquared();
        double energy = 0;
        Arrays.fill(byRadius, 0);
        for (int i = 0; i < atoms.count; i++) {
            for (int j = 0; j <= i; j++) {
                double r2 = positions.distanceSquared(i, j);
                if (r2 > settings.cutoff * settings.cutoff) {
                    continue;
                }
                double root = 1 - r2 / shiftEnd;
                double unshifted = (i == j ? 0.5 : 1) * scale * atoms.charge[i] * atoms.charge[j];
                double charges = unshifted * root * root;
                double product = radii[i] * radii[j];
                double decay = Math.exp(-r2 / (4 * product));
                double f = Math.sqrt(r2 + product * decay);
                double screened = Math.exp(-kappa * f) / settings.solventDielectric;
                double contrast = 1 / settings.soluteDielectric - screened;
                energy -= charges * contrast * (1 / f + alpb);
                if (shares != null) {
                    shares.addPair(Term.GENERALIZED_BORN, i, j, -charges * contrast * (1 / f + alpb));
                }
                if (forces != null) {
                    double byFOverF = charges * (contrast / (f * f) - kappa * screened * (1 / f + alpb)) / f;
                    forces.addPair(
                            positions,
                            i,
                            j,
                            byFOverF * (1 - decay / 4) + 4 * root / shiftEnd * unshifted * contrast * (1 / f + alpb));
                    double byLogRadius = byFOverF * decay * (product + r2 / 4) / 2;
                    byRadius[i] += byLogRadius / radii[i];
                    byRadius[j] += byLogRadius / radii[j];
                }
            }
        }
        return Energies.of(Term.GENERALIZED_BORN, energy);
    }
}
