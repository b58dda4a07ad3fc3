package org.debye.rism.solvent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.debye.rism.internal.sums.RismUnits;

/** A liquid's sites, numbered species by species, in reduced units. Pairs α ≤ γ stand in the order 0:0, 1:0, 1:1, 2:0 and so on. */
final class Mixture {
    final Liquid liquid;
    final List<Site> sites = new ArrayList<>();
    final int size;
    final int pairs;
    final int[] speciesOf;

    /** Atoms per Å³. */
    final double[] density;

    final double[] charge;
    final double[] moleculeCharge;
    final double totalDensity;
    final double dielectric;
    final double kappa;

    /** ζ(k) = bridgeHeight × D D exp(−a²k²/4), and T ∂ζ/∂T = bridgeGrowth × the same. */
    final double bridgeHeight;

    final double bridgeGrowth;
    private final double thermal;
    private final List<double[][]> atoms = new ArrayList<>();

    /** A coupling below 1 heats the liquid, with the dielectric constant that its dipoles then have. */
    Mixture(Liquid liquid, double coupling) {
        this.liquid = liquid;
        thermal = RismUnits.BOLTZMANN * liquid.temperature / coupling;
        double electron = RismUnits.electron(liquid.temperature / coupling);
        size = liquid.molecules().stream()
                .mapToInt(molecule -> molecule.sites().size())
                .sum();
        pairs = size * (size + 1) / 2;
        speciesOf = new int[size];
        density = new double[size];
        charge = new double[size];
        moleculeCharge = new double[size];
        for (int kind = 0; kind < liquid.species.size(); kind++) {
            Molecule molecule = liquid.species.get(kind).molecule();
            for (int own = 0; own < molecule.sites().size(); own++) {
                Site site = molecule.sites().get(own);
                speciesOf[sites.size()] = kind;
                density[sites.size()] =
                        site.multiplicity() * liquid.species.get(kind).density();
                charge[sites.size()] = electron * site.charge();
                moleculeCharge[sites.size()] = electron * molecule.charge();
                atoms.add(molecule.atomsOf(own));
                sites.add(site);
            }
        }
        totalDensity = weighted(molecule -> 1);
        double y = 4 * Math.PI / 9 * weighted(molecule -> Math.pow(electron * molecule.dipole(), 2));
        double polar = weighted(molecule -> molecule.dipole() == 0 ? 0 : 1);
        boolean bridged = y > 0 && liquid.dielectric > 0;
        dielectric = bridged ? 1 + coupling * (liquid.dielectric - 1) : 1 + 3 * y;
        bridgeHeight = bridged ? ((dielectric - 1) / y - 3) / polar : 0;
        bridgeGrowth = bridged ? (dielectric - 1) / y / polar : 0;
        kappa = Math.sqrt(4 * Math.PI / dielectric * weighted(molecule -> Math.pow(electron * molecule.charge(), 2)));
    }

    /** Σ density × property over the species. */
    double weighted(ToDoubleFunction<Molecule> property) {
        return liquid.species.stream()
                .mapToDouble(one -> one.density() * property.applyAsDouble(one.molecule()))
                .sum();
    }

    static int pair(int a, int b) {
        return Math.max(a, b) * (Math.max(a, b) + 1) / 2 + Math.min(a, b);
    }

    /** h_L of a pair is this times the screened potential. */
    double screening(int a, int b) {
        return -moleculeCharge[a] * moleculeCharge[b] / dielectric;
    }

    double lennardJones(int a, int b, double r) {
        double sixth = inverseSixth(a, b, r);
        return depth(a, b) * sixth * (sixth - 2);
    }

    /** r du/dr of the whole potential. */
    double virial(int a, int b, double r) {
        double sixth = inverseSixth(a, b, r);
        return -12 * depth(a, b) * sixth * (sixth - 1) - charge[a] * charge[b] / r;
    }

    private double depth(int a, int b) {
        return Math.sqrt(sites.get(a).depth() * sites.get(b).depth()) / thermal;
    }

    private double inverseSixth(int a, int b, double r) {
        double ratio = Math.min(500, (sites.get(a).radius() + sites.get(b).radius()) / r);
        return ratio * ratio * ratio * ratio * ratio * ratio;
    }

    /** ω: the atoms of site a, as seen from the first atom of b. */
    double intramolecular(int a, int b, double k) {
        double sum = 0;
        if (speciesOf[a] == speciesOf[b]) {
            double[] from = atoms.get(b)[0];
            for (double[] atom : atoms.get(a)) {
                double x = atom[0] - from[0];
                double y = atom[1] - from[1];
                double z = atom[2] - from[2];
                sum += j0(k * Math.sqrt(x * x + y * y + z * z));
            }
        }
        return sum;
    }

    /** D exp(−a²k²/8). */
    double bridgeFactor(int site, double k) {
        double[] atom = atoms.get(site)[0];
        double exponent = liquid.bridgeRange * k * liquid.bridgeRange * k / 8;
        return exponent > 40 ? 0 : j0(k * atom[0]) * j0(k * atom[1]) * j1(k * atom[2]) * Math.exp(-exponent);
    }

    /** 4π exp(−η²k²/4), the transform of the smeared Coulomb potential times k². */
    double smearing(double k) {
        double exponent = liquid.smear * k * liquid.smear * k / 4;
        return exponent > 80 ? 0 : 4 * Math.PI * Math.exp(-exponent);
    }

    private static double j0(double x) {
        return x == 0 ? 1 : Math.sin(x) / x;
    }

    private static double j1(double x) {
        double square = x * x;
        return square < 0.01
                ? x / 3 * (1 - square / 10 * (1 - square / 28 * (1 - square / 54)))
                : (j0(x) - Math.cos(x)) / x;
    }
}
