package org.debye.rism.solvent;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.amber.PrmtopSections;

/** A rigid solvent molecule or ion. Immutable. */
public final class Molecule {
    private static final double AMBER_CHARGE = 18.2223;
    private static final int MOST_ATOMS = 1000;

    /** A net charge this near a whole number, in e, is rounding in the file. */
    private static final double ROUNDING = 0.01;

    private final String name;
    private final List<Site> sites;

    /** In the molecular frame, site after site. */
    private final double[][] atoms;

    /** {@code xyz} holds x, y and z of each atom in Å, site after site. */
    public Molecule(String name, List<Site> sites, double[] xyz) {
        this.name = name;
        this.sites = List.copyOf(sites);
        double[] charges = sites.stream()
                .flatMapToDouble(site -> DoubleStream.generate(site::charge).limit(site.multiplicity()))
                .toArray();
        if (charges.length == 0 || xyz.length != 3 * charges.length) {
            throw new IllegalArgumentException(
                    xyz.length + " coordinates do not fit the " + charges.length + " atoms of " + name);
        }
        atoms = MolecularFrame.of(charges, xyz);
    }

    /** Reads one of Amber's .mdl files. */
    public static Molecule read(Path path) {
        PrmtopSections file = PrmtopSections.read(path);
        if (!file.has("POINTERS") || file.has("XVV") || file.has("AMBER_ATOM_TYPE")) {
            throw new InputException(
                    path + " is not a solvent model; expected an .mdl file, with sections such as %FLAG LJSIGMA");
        }
        int[] counts = file.integers("POINTERS", 2, 1, MOST_ATOMS);
        int[] multiplicities = file.integers("MULTI", counts[1], 1, MOST_ATOMS);
        if (Arrays.stream(multiplicities).sum() != counts[0]) {
            throw file.error(
                    "MULTI",
                    0,
                    "sums to " + Arrays.stream(multiplicities).sum() + ", but POINTERS gives "
                            + Words.count(counts[0], "atom"));
        }
        List<String> names = file.words("ATMNAME", counts[1]);
        double[] masses = file.notNegative("MASS", counts[1]);
        double[] charges = file.reals("CHG", counts[1]);
        double[] depths = file.notNegative("LJEPSILON", counts[1]);
        double[] radii = file.notNegative("LJSIGMA", counts[1]);
        double net = IntStream.range(0, counts[1])
                .mapToDouble(k -> multiplicities[k] * charges[k] / AMBER_CHARGE)
                .sum();
        if (Math.abs(net - Math.rint(net)) > ROUNDING) {
            throw file.error(
                    "CHG",
                    0,
                    "sums to " + Numbers.fixed(net, 4)
                            + " e, which is no whole number; charges are in e × 18.2223, and chg_scale scales them");
        }
        double shift = (Math.rint(net) - net) / counts[0];
        return new Molecule(
                file.has("TITLE") && !file.text("TITLE").isBlank()
                        ? file.text("TITLE").strip()
                        : String.valueOf(path.getFileName()),
                IntStream.range(0, counts[1])
                        .mapToObj(k -> new Site(
                                names.get(k),
                                multiplicities[k],
                                masses[k],
                                charges[k] / AMBER_CHARGE + shift,
                                depths[k],
                                radii[k]))
                        .toList(),
                file.reals("COORD", 3L * counts[0]));
    }

    public Molecule withChargesScaled(double factor) {
        return new Molecule(
                name,
                sites.stream()
                        .map(site -> site.withCharge(factor * site.charge()))
                        .toList(),
                coordinates());
    }

    public String name() {
        return name;
    }

    public List<Site> sites() {
        return sites;
    }

    /** amu. */
    public double mass() {
        return sites.stream()
                .mapToDouble(site -> site.multiplicity() * site.mass())
                .sum();
    }

    /** e. */
    public double charge() {
        double net = sites.stream()
                .mapToDouble(site -> site.multiplicity() * site.charge())
                .sum();
        return Math.abs(net) < 1e-12 ? 0 : net;
    }

    /** e Å, along z. */
    double dipole() {
        double dipole = 0;
        for (int site = 0; site < sites.size(); site++) {
            for (double[] atom : atomsOf(site)) {
                dipole += sites.get(site).charge() * atom[2];
            }
        }
        return Math.abs(dipole) < MolecularFrame.LEAST_DIPOLE ? 0 : dipole;
    }

    double[][] atomsOf(int site) {
        int first = sites.stream().limit(site).mapToInt(Site::multiplicity).sum();
        return Arrays.copyOfRange(atoms, first, first + sites.get(site).multiplicity());
    }

    double[] coordinates() {
        return Arrays.stream(atoms).flatMapToDouble(Arrays::stream).toArray();
    }
}
