package org.debye.cli.internal.rism;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.dialect.Dialect;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;
import org.debye.rism.internal.sums.RismUnits;
import org.debye.rism.solvent.Closure;
import org.debye.rism.solvent.Liquid;
import org.debye.rism.solvent.Molecule;

/** The input file of debye rism1d, checked. */
final class LiquidInput {
    private static final String LETTERS = "XGCHUBSNEQT";
    private static final Map<String, String> OLD_NAMES = Map.ofEntries(
            Map.entry("closure", "closur"),
            Map.entry("temperature", "temper"),
            Map.entry("outlist", "outlst"),
            Map.entry("rout", "routup"),
            Map.entry("kout", "toutup"),
            Map.entry("mdiis_nvec", "nis"),
            Map.entry("mdiis_del", "delvv"),
            Map.entry("tolerance", "tolvv"),
            Map.entry("maxstep", "maxste"),
            Map.entry("progress", "kshow"),
            Map.entry("entropicDecomp", "temperature_deriv"));
    /** mol/L: more than any liquid holds. */
    private static final double DENSEST = 500;

    final Values parameters;
    final Closure closure;
    final Liquid liquid;
    /** In upper case. */
    final String outputs;

    private final Path path;

    LiquidInput(Path path, JobFiles files) {
        this.path = path;
        InputFile file = Dialect.rism1d().read(path);
        parameters = file.group("parameters");
        if (!parameters.isPresent()) {
            throw new InputException(path + " has no &PARAMETERS group");
        }
        List<Values> species = file.repeats("species");
        if (!parameters.has("nsp") || parameters.integer("nsp") != species.size()) {
            throw parameters.error(
                    "nsp",
                    (parameters.has("nsp") ? "nsp is " + parameters.text("nsp") : "nsp is missing")
                            + ", and the file has " + Words.count(species.size(), "&SPECIES group"));
        }
        outputs = parameters.text(name("outlist")).toUpperCase(Locale.ROOT).replaceAll("[\\s,]", "");
        if (!outputs.matches("[" + LETTERS + "]*")) {
            throw parameters.error(
                    name("outlist"),
                    name("outlist") + " takes the letters " + LETTERS + ", not "
                            + Words.quote(outputs.replaceAll("[" + LETTERS + "]", "")));
        }
        closure = parameters.checked(
                name("closure"),
                () -> Closure.parse(parameters.text(name("closure")), parameters.integer("closure_order")));
        Liquid mixed = empty();
        for (Values one : species) {
            Molecule molecule = molecule(one, files);
            mixed = mixed.withSpecies(molecule, concentration(one, molecule));
        }
        liquid = mixed;
    }

    private String name(String modern) {
        String old = OLD_NAMES.getOrDefault(modern, modern);
        return parameters.has(old) ? old : modern;
    }

    /** Under its old name, if that is given. */
    double real(String modern) {
        return parameters.real(name(modern));
    }

    private Liquid empty() {
        Liquid plain = Liquid.at(real("temperature"))
                .withClosure(closure)
                .withSmear(real("smear"))
                .withDerivatives(real("entropicDecomp") == 1)
                .withTolerance(real("tolerance"));
        Liquid gridded = parameters.checked("nr", () -> plain.withGrid((int) real("nr"), real("dr")));
        Liquid tuned = parameters.checked(
                name("mdiis_nvec"),
                () -> gridded.withIteration(
                        real("mdiis_del"), (int) real("mdiis_nvec"), real("mdiis_restart"), (int) real("maxstep")));
        if (parameters.text("theory").equalsIgnoreCase("XRISM")) {
            return tuned;
        }
        if (!parameters.text("theory").equalsIgnoreCase("DRISM")) {
            throw parameters.error(
                    "theory", "theory must be DRISM or XRISM, not " + Words.quote(parameters.text("theory")));
        }
        if (!parameters.has("dieps")) {
            throw parameters.error("dieps", "DRISM needs dieps, the dielectric constant; water has 78.4 at 298.15 K");
        }
        return parameters.checked("dieps", () -> tuned.withDielectric(real("dieps"), real("adbcor")));
    }

    private Molecule molecule(Values species, JobFiles files) {
        for (String needed : List.of("model", "density")) {
            if (!species.has(needed)) {
                throw species.error(needed, "&SPECIES needs a " + needed);
            }
        }
        Path named = species.checked("model", () -> Path.of(species.text("model")));
        Path model = Files.exists(named) ? named : path.resolveSibling(named);
        if (!Files.exists(model)) {
            throw species.error("model", "there is no file " + named);
        }
        files.input(model);
        return Molecule.read(model).withChargesScaled(species.real("chg_scale"));
    }

    /** mol/L. */
    private static double concentration(Values species, Molecule molecule) {
        double concentration = species.real("density")
                * switch (species.text("units").toLowerCase(Locale.ROOT)) {
                    case "m" -> 1;
                    case "mm" -> 1e-3;
                    case "1/a^3" -> 1 / RismUnits.MOLAR;
                    case "g/cm^3" -> 1000 / molecule.mass();
                    case "kg/m^3" -> 1 / molecule.mass();
                    default ->
                        throw species.error(
                                "units",
                                "units must be M, mM, 1/A^3, g/cm^3 or kg/m^3, not "
                                        + Words.quote(species.text("units")));
                };
        if (!(concentration <= DENSEST)) {
            throw species.error(
                    "density",
                    "a density of " + species.text("density") + " " + species.text("units")
                            + " is beyond any liquid; check the units and the masses");
        }
        return concentration;
    }

    boolean wants(char letter) {
        return outputs.indexOf(letter) >= 0;
    }

    boolean hasDerivatives() {
        return real("entropicDecomp") == 1 && !closure.equals(Closure.PY);
    }
}
