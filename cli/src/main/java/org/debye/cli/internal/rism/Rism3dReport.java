package org.debye.cli.internal.rism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.Energies;
import org.debye.core.InputException;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.SoluteMedium;
import org.debye.core.Topology;
import org.debye.core.forcefield.ForceField;
import org.debye.core.internal.text.Numbers;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.formats.internal.io.Outputs;
import org.debye.rism.Functional;
import org.debye.rism.Rism;
import org.debye.rism.RismSolution;
import org.debye.rism.solvent.BuiltInSolvent;
import org.jspecify.annotations.Nullable;

/** What debye rism3d prints as it goes, and the files that take their places at its end. */
final class Rism3dReport implements AutoCloseable {
    /** Beyond this many atoms, the solute's own energy is worth the vector path. */
    private static final int MANY_ATOMS = 5000;

    final Precision precision;
    private final Rism3dOptions options;
    private final CommonOptions common;
    private final Values values;
    private final Rism model;
    private final Optional<Functional> headline;
    private final Topology solute;
    private final Console console;
    private final Outputs outputs = new Outputs();
    private final List<Map<String, Object>> frames = new ArrayList<>();
    private @Nullable AtomicFile sites;
    private @Nullable Potential gas;

    /** {@code headline} is the correction that the short form prints first. */
    Rism3dReport(
            Rism3dOptions options,
            CommonOptions common,
            Values values,
            Rism model,
            Optional<Functional> headline,
            Topology solute,
            Console console) {
        this.options = options;
        this.common = common;
        this.values = values;
        this.model = model;
        this.headline = headline;
        this.solute = solute;
        this.console = console;
        precision = common.precision(Precision.SINGLE, console);
    }

    void add(RismSolution solution, long number, boolean numbered) {
        gas = gas != null
                ? gas
                : ForceField.in(SoluteMedium.VACUUM)
                        .bind(solute, solute.atomCount() > MANY_ATOMS ? precision : Precision.DOUBLE);
        Energies own = gas.energy(solution.positions());
        if (!Double.isFinite(own.total())) {
            throw new InputException(options.coordinates() + ", frame " + number + ": two atoms lie at the same place");
        }
        RismRows rows = new RismRows(solution, own, headline.isPresent() || values.isOn("pcplusCorrection"));
        String result = headline.map(correction -> describe(solution, correction) + "\n")
                .orElse("");
        double[] forces = values.isOn("apply_rism_force") ? solution.forces().array() : new double[0];
        console.out()
                .append(number == 1 ? result + rows.key() : "")
                .append(numbered ? "\nFrame: " + number + "\n" : "")
                .append(number == 1 ? "" : result)
                .append(rows.text());
        for (int at = 0; at < forces.length; at += 3) {
            console.out()
                    .append(Numbers.format("force %-14d", at / 3 + 1))
                    .append(RismRows.columns(Arrays.copyOfRange(forces, at, at + 3)))
                    .append('\n');
        }
        console.out().flush();
        if (common.json().isPresent()) {
            frames.add(entry(solution, number, rows, forces));
        }
        addFiles(solution, number);
    }

    private String describe(RismSolution solution, Functional correction) {
        return (options.kind == BuiltInSolvent.Kind.METHANOL ? "Solvation" : "Hydration") + " free energy: "
                + Numbers.fixed(solution.thermodynamics().freeEnergy(correction), 2) + " kcal/mol, with "
                + RismRows.describe(correction)
                + " (" + model.closure() + ", " + model.solvent().source() + ")";
    }

    private void addFiles(RismSolution solution, long number) {
        if (options.picture != null && number == 1) {
            outputs.bytes(options.picture, RismMaps.picture(solution));
        }
        if (options.sites != null) {
            sites = sites != null ? sites : outputs.open(options.sites);
            sites.append(out -> {
                out.write(number == 1 ? SitesFile.HEADING : "");
                SitesFile.model(out, solution, number);
            });
        }
    }

    private Map<String, Object> entry(RismSolution solution, long number, RismRows rows, double[] forces) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("frame", number);
        headline.ifPresent(
                correction -> entry.put("freeEnergy", solution.thermodynamics().freeEnergy(correction)));
        entry.put(
                "points", IntStream.range(0, 3).mapToObj(solution.grid()::count).toList());
        entry.put("iterations", solution.iterations());
        entry.put("remedies", solution.remedies());
        entry.putAll(rows.named());
        if (forces.length > 0) {
            entry.put("forces", Arrays.stream(forces).boxed().toList());
        }
        return entry;
    }

    void finish() {
        if (sites != null) {
            sites.append(out -> out.write("END\n"));
        }
        Map<String, Object> document = Json.document("rism3d");
        document.put("units", "kcal/mol");
        document.put("precision", precision.name().toLowerCase(Locale.ROOT));
        document.put("settings", model.settings());
        document.put(
                "sites",
                model.solvent().components().stream()
                        .map(one -> one.site().name())
                        .toList());
        headline.ifPresent(
                correction -> document.put("correction", correction.name().toLowerCase(Locale.ROOT)));
        document.put("warnings", console.warnings());
        document.put("frames", frames);
        common.json().ifPresent(path -> outputs.text(path, out -> Json.write(out, document)));
        outputs.commit();
    }

    @Override
    public void close() {
        outputs.close();
    }
}
