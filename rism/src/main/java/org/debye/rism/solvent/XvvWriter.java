package org.debye.rism.solvent;

import java.io.IOException;
import java.io.Writer;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Scientific;
import org.debye.rism.internal.sums.RismUnits;

/** Writes an .xvv file of version 1.001. */
final class XvvWriter {
    private static final int WIDTH = 24;

    private final Writer out;

    XvvWriter(Writer out) {
        this.out = out;
    }

    void write(Susceptibility solvent) throws IOException {
        Bulk bulk = solvent.bulk();
        List<Susceptibility.Component> all = solvent.components();
        Collection<List<Susceptibility.Component>> species = all.stream()
                .collect(Collectors.groupingBy(Susceptibility.Component::species, TreeMap::new, Collectors.toList()))
                .values();
        int points = solvent.response().values()[0].length;
        double electron = RismUnits.electron(bulk.temperature());
        out.write(Numbers.format(
                "%%VERSION  VERSION_STAMP = V0001.001  DATE = %1$tm:%1$td:%1$ty %1$tT\n",
                ZonedDateTime.now(ZoneOffset.UTC)));
        words("POINTERS", "points, sites, species", "10I8", 10, "%8d", List.of(points, all.size(), species.size()));
        reals(
                "THERMO",
                "temperature [K], dielectric constant, kappa [1/A], compressibility [A^3], dr [A], smear [A]",
                5,
                new double[] {
                    bulk.temperature(),
                    bulk.dielectric(),
                    bulk.kappa(),
                    bulk.compressibility(),
                    Math.PI / (points * solvent.response().spacing()),
                    bulk.smear()
                });
        if (solvent.hasDerivatives()) {
            reals("THERMO_DT", "T dX/dT - X for the compressibility X [A^3]", 5, new double[] {
                solvent.compressibilityChange() - bulk.compressibility()
            });
        }
        words(
                "ATOM_NAME",
                "sites",
                "20A4",
                20,
                "%-4.4s",
                all.stream().map(one -> one.site().name()).toList());
        words(
                "MTV",
                "atoms of each site",
                "10I8",
                10,
                "%8d",
                all.stream().map(one -> one.site().multiplicity()).toList());
        words(
                "NVSP",
                "sites of each species",
                "10I8",
                10,
                "%8d",
                species.stream().map(List::size).toList());
        each("MASS", "[g/mol]", all, one -> one.site().mass());
        each("RHOV", "site densities [1/A^3]", all, Susceptibility.Component::density);
        each(
                "RHOSP",
                "species densities [1/A^3]",
                species.stream().map(sites -> sites.get(0)).toList(),
                one -> one.density() / one.site().multiplicity());
        each(
                "QV",
                "site charges [sqrt(kT A)]",
                all,
                one -> electron * one.site().charge());
        each("QSPV", "charge of each site's molecule [sqrt(kT A)]", all, one -> electron * one.moleculeCharge());
        each(
                "EPSV",
                "Lennard-Jones depths [kT]",
                all,
                one -> one.site().depth() / (RismUnits.BOLTZMANN * bulk.temperature()));
        each("RMIN2V", "Lennard-Jones radii [A]", all, one -> one.site().radius());
        reals("DELHV0", "response to a charge at k=0", 5, solvent.response().limits());
        if (solvent.hasDerivatives()) {
            reals(
                    "DELHV0_DT",
                    "its temperature derivative",
                    5,
                    solvent.responseChange().limits());
        }
        reals("COORD", "atoms in the molecular frame [A]", 3, solvent.coordinates);
        reals("XVV", "susceptibility, with k fastest", 5, solvent.response().values());
        if (solvent.hasDerivatives()) {
            reals(
                    "XVV_DT",
                    "T d/dT of the susceptibility",
                    5,
                    solvent.responseChange().values());
        }
    }

    private void heading(String name, String comment, String format) throws IOException {
        out.write("%COMMENT " + comment + "\n%FLAG " + name + "\n%FORMAT(" + format + ")\n");
    }

    private void words(String name, String comment, String format, int perLine, String layout, List<?> values)
            throws IOException {
        heading(name, comment, format);
        for (int k = 0; k < values.size(); k++) {
            out.write(Numbers.format(layout, values.get(k))
                    + ((k + 1) % perLine == 0 || k + 1 == values.size() ? "\n" : ""));
        }
    }

    private void each(
            String name,
            String comment,
            List<Susceptibility.Component> components,
            ToDoubleFunction<Susceptibility.Component> value)
            throws IOException {
        reals(name, comment, 5, components.stream().mapToDouble(value).toArray());
    }

    private void reals(String name, String comment, int perLine, double[]... tables) throws IOException {
        heading(name, comment, "1P" + perLine + "E24.16");
        char[] line = new char[perLine * WIDTH + 1];
        line[perLine * WIDTH] = '\n';
        int count = 0;
        for (double[] table : tables) {
            for (double value : table) {
                Scientific.write(line, count * WIDTH, value, WIDTH, 16, 2);
                if (++count == perLine) {
                    out.write(line);
                    count = 0;
                }
            }
        }
        out.write(line, 0, count * WIDTH);
        out.write(count == 0 ? "" : "\n");
    }
}
