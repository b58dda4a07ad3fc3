package org.debye.rism.solvent;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.debye.core.InputException;
import org.debye.core.Units;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.amber.PrmtopSections;
import org.debye.rism.internal.grid.Response;
import org.debye.rism.internal.iteration.PlainIterate;
import org.debye.rism.internal.sums.RismUnits;

/** Reads .xvv files of the versions 0.001, 1.000 and 1.001. */
final class XvvReader {
    private static final int MOST_SITES = 1000;

    /** Reduced charges below this are the rounding of old files. */
    private static final double LEAST_CHARGE = 1e-6;

    private final Path path;
    private final PrmtopSections file;
    private final boolean old;
    private final int points;
    private final int sites;
    private final int species;

    XvvReader(Path path) {
        this.path = path;
        file = PrmtopSections.read(path);
        if (!file.has("POINTERS") || file.has("LJSIGMA") || file.has("AMBER_ATOM_TYPE")) {
            throw new InputException(
                    path + " is not a solvent's susceptibility; expected an .xvv file, as debye rism1d writes it");
        }
        // Version 0.001 has other units, and is the only one with this name for the radii.
        old = file.has("SIGV");
        int[] counts = file.integers("POINTERS", 3, 1, 1 << 24);
        points = counts[0];
        sites = counts[1];
        species = counts[2];
        if (points < 8 || sites > MOST_SITES || species > sites) {
            throw file.error(
                    "POINTERS",
                    0,
                    "cannot be right with " + points + " points, " + sites + " sites and " + species + " species");
        }
    }

    Susceptibility read() {
        double[] thermo = file.reals("THERMO", 6);
        List<String> names =
                List.of("temperature", "dielectric constant", "", "compressibility", "spacing", "smearing width");
        for (int k = 0; k < 6; k++) {
            if (!(thermo[k] > 0) && k != 2) {
                throw file.error(
                        "THERMO",
                        k,
                        "has " + Numbers.plain(thermo[k]) + " for the " + names.get(k) + ", which must be above 0");
            }
        }
        double electron = RismUnits.electron(thermo[0]);
        List<Susceptibility.Component> components = components(thermo[0]);
        boolean ionic =
                components.stream().anyMatch(component -> component.moleculeCharge() != 0 && component.density() > 0);
        if (ionic && !(thermo[2] > 0)) {
            throw file.error("THERMO", 2, "has no inverse Debye length, though the solvent has ions");
        }
        double spacing = Math.PI / (points * thermo[4]);
        Response response = new Response(
                spacing,
                tables("XVV"),
                Arrays.stream(file.reals("DELHV0", sites))
                        .map(limit -> old ? limit / electron : limit)
                        .toArray());
        requireScreening(components, response);
        boolean derivatives = file.has("XVV_DT") ? file.has("THERMO_DT") : file.has("DELHV0_DT");
        return new Susceptibility(
                path.toString(),
                new Bulk(thermo[0], thermo[1], ionic ? thermo[2] : 0, thermo[3], density(components), thermo[5]),
                components,
                file.has("COORD") ? file.reals("COORD") : new double[0],
                response,
                derivatives ? new Response(spacing, tables("XVV_DT"), file.reals("DELHV0_DT", sites)) : null,
                derivatives ? file.reals("THERMO_DT", 1)[0] + thermo[3] : 0);
    }

    private List<Susceptibility.Component> components(double temperature) {
        double electron = old ? 1 : RismUnits.electron(temperature);
        double energy = old ? 1 / (1000 * Units.KILOJOULES_PER_KILOCALORIE) : RismUnits.BOLTZMANN * temperature;
        List<String> names = file.words("ATOM_NAME", sites);
        int[] multiplicities = file.integers("MTV", sites, 1, MOST_SITES);
        double[] masses = file.has("MASS") ? file.notNegative("MASS", sites) : new double[sites];
        double[] densities = file.notNegative("RHOV", sites);
        double[] charges = file.reals("QV", sites);
        double[] net = Arrays.stream(file.reals("QSPV", sites))
                .map(charge -> Math.abs(charge) < LEAST_CHARGE ? 0 : charge)
                .toArray();
        double[] depths = file.notNegative("EPSV", sites);
        double[] radii = file.notNegative(old ? "SIGV" : "RMIN2V", sites);
        int[] speciesOf = speciesOf(net);
        if (Math.abs(PlainIterate.dot(densities, charges))
                > 1e-6
                        * IntStream.range(0, sites)
                                .mapToDouble(k -> densities[k] * Math.abs(charges[k]))
                                .sum()) {
            throw file.error("QV", 0, "and the densities of RHOV give a solvent that is not neutral");
        }
        return IntStream.range(0, sites)
                .mapToObj(k -> new Susceptibility.Component(
                        new Site(
                                names.get(k),
                                multiplicities[k],
                                masses[k],
                                charges[k] / electron,
                                depths[k] * energy,
                                radii[k]),
                        speciesOf[k],
                        densities[k],
                        net[k] / electron))
                .toList();
    }

    /** A file without NVSP must be one liquid with atomic ions. */
    private int[] speciesOf(double[] net) {
        int[] speciesOf = new int[sites];
        if (file.has("NVSP")) {
            int[] sizes = file.integers("NVSP", species, 1, sites);
            speciesOf = IntStream.range(0, species)
                    .flatMap(kind -> IntStream.range(0, sizes[kind]).map(site -> kind))
                    .toArray();
            if (speciesOf.length != sites) {
                throw file.error(
                        "NVSP",
                        0,
                        "sums to " + speciesOf.length + ", but POINTERS gives " + Words.count(sites, "site"));
            }
            return speciesOf;
        }
        for (int k = 1; k < sites; k++) {
            speciesOf[k] = speciesOf[k - 1] + (net[k] != 0 || net[k - 1] != 0 ? 1 : 0);
        }
        if (speciesOf[sites - 1] + 1 != species) {
            throw new InputException(path + " is an old file that does not say which sites belong to which of its "
                    + species + " species; make it again with debye rism1d");
        }
        return speciesOf;
    }

    private static double density(List<Susceptibility.Component> components) {
        return IntStream.range(0, components.size())
                .filter(k -> k == 0
                        || components.get(k).species() != components.get(k - 1).species())
                .mapToDouble(k ->
                        components.get(k).density() / components.get(k).site().multiplicity())
                .sum();
    }

    /** Σ qχ vanishes at k = 0 in any neutral liquid, unless the charges were changed after χ was found. */
    private void requireScreening(List<Susceptibility.Component> components, Response response) {
        for (int site = 0; site < sites; site++) {
            double sum = 0;
            double size = 0;
            for (int other = 0; other < sites; other++) {
                sum += components.get(other).site().charge() * response.values()[site * sites + other][0];
                size += Math.abs(components.get(other).site().charge())
                        * (1 + Math.abs(response.values()[site * sites + other][0]));
            }
            if (Math.abs(sum) > 0.02 * size) {
                throw file.error(
                        "XVV",
                        site * sites * points,
                        "does not belong to the charges of QV; make the file again with debye rism1d");
            }
        }
    }

    private double[][] tables(String name) {
        double[] values = file.reals(name, (long) points * sites * sites);
        return IntStream.range(0, sites * sites)
                .mapToObj(pair -> Arrays.copyOfRange(values, pair * points, (pair + 1) * points))
                .toArray(double[][]::new);
    }
}
