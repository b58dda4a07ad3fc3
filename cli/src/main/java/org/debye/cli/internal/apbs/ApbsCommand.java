package org.debye.cli.internal.apbs;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.Version;
import org.debye.cli.internal.pb.PairCutoffs;
import org.debye.cli.internal.pb.PairEnergy;
import org.debye.core.Atom;
import org.debye.core.InputException;
import org.debye.core.Precision;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.Units;
import org.debye.core.internal.text.Numbers;
import org.debye.formats.Structure;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.formats.internal.io.Outputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Runs an input file of APBS. */
@Command(
        name = "apbs",
        description = "Run an input file of APBS, such as PDB2PQR and PyMOL write.",
        footer = {
            "",
            "Example:",
            "  pdb2pqr --ff=AMBER --apbs-input protein.in protein.pdb protein.pqr",
            "  debye apbs protein.in"
        })
public final class ApbsCommand implements Runnable {
    private static final String RULE = "-".repeat(40);

    private final Console console;

    @Parameters(paramLabel = "FILE", description = "The input file. Its paths are taken from the working folder.")
    Path file = Path.of("");

    @Mixin
    CommonOptions common = new CommonOptions();

    public ApbsCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        JobFiles files = common.start(console);
        ApbsInput input = new ApbsInput(file);
        files.input(file);
        input.files.forEach(files::input);
        // As with APBS, maps replace older files unasked, and a later section may replace an earlier one's.
        input.sections.stream()
                .flatMap(section -> section.outputs().stream())
                .map(Elec.Output::path)
                .distinct()
                .forEach(path -> files.replacedOutput("write " + path, path));
        files.check();
        Precision precision = common.precision(Precision.SINGLE, console);
        PrintWriter out = console.out();
        out.println("Debye " + Version.NUMBER + ", running the APBS input file " + file);
        for (Structure molecule : input.molecules) {
            Topology topology = molecule.topology();
            out.println(Numbers.format(
                    "Reading PQR-format atom data from %s.%n  %d atoms%n  Net charge %3.2e e",
                    topology.source(),
                    topology.atomCount(),
                    Arrays.stream(topology.perAtom(Atom::charge)).sum()));
        }
        double[] energies = calculate(input, precision);
        out.println(input.prints.isEmpty() ? RULE : RULE + "\nPRINT STATEMENTS");
        List<Map<String, Object>> printed = new ArrayList<>();
        for (ApbsInput.Print print : input.prints) {
            double net = IntStream.range(0, print.terms().size())
                    .mapToDouble(k ->
                            print.signs().get(k) * energies[print.terms().get(k).number() - 1])
                    .sum();
            out.println(Numbers.format(
                    "%nprint energy %s end%n  Local net energy (PE 0) = %1.12E kJ/mol%n  Global net ELEC energy = %1.12E kJ/mol",
                    print.describe(), net, net));
            printed.add(new TreeMap<>(Map.of("expression", print.describe(), "energy", net)));
            warnOfSelfEnergy(print);
        }
        common.json()
                .ifPresent(path ->
                        AtomicFile.writeText(path, text -> Json.write(text, json(input, energies, printed))));
    }

    private double[] calculate(ApbsInput input, Precision precision) {
        IdentityHashMap<Structure, Double> coulomb = new IdentityHashMap<>();
        double[] energies = new double[input.sections.size()];
        for (int k = 0; k < energies.length; k++) {
            Elec section = input.sections.get(k);
            if (k + 1 == energies.length || !input.sections.get(k + 1).focuses()) {
                section.model().warnings(section.molecule().topology()).forEach(console::warning);
            }
            console.out().println(RULE);
            try (Outputs outputs = new Outputs()) {
                energies[k] = new Calculation(section, common.threads(), precision, console.out())
                        .run(
                                molecule -> coulomb.computeIfAbsent(molecule, key -> coulombEnergy(key, precision)),
                                outputs);
                outputs.commit();
            } catch (InputException e) {
                throw new InputException(section.where() + ": " + e.getMessage(), e);
            }
        }
        return energies;
    }

    /** With the same constant as the solvation energy, which it nearly cancels in binding. */
    private static double coulombEnergy(Structure molecule, Precision precision) {
        Topology topology = molecule.topology();

        return PairEnergy.of(molecule, 1, PairCutoffs.NONE, PairEnergy.precisionFor(topology, precision))
                        .get(Term.COULOMB)
                * Units.COULOMB
                / topology.interactions().family().coulombConstant();
    }

    private void warnOfSelfEnergy(ApbsInput.Print print) {
        double left = 0;
        double all = 0;
        for (int k = 0; k < print.terms().size(); k++) {
            double self = Calculation.selfEnergy(print.terms().get(k));
            left += print.signs().get(k) * self;
            all += self;
        }
        if (Math.abs(left) > 1e-4 * all) {
            console.note(
                    "print " + print.describe() + " holds " + Numbers.fixed(left, 1)
                            + " kJ/mol of the charges' self energy, which means nothing; it cancels only between runs with the same grid spacing, pdie and charges");
        }
    }

    private Map<String, Object> json(ApbsInput input, double[] energies, List<Map<String, Object>> printed) {
        Map<String, Object> document = Json.document("apbs");
        document.put("units", "kJ/mol");
        document.put("input", file);
        document.put("warnings", console.warnings());
        document.put(
                "calculations",
                input.sections.stream()
                        .map(section -> {
                            Map<String, Object> entry = new LinkedHashMap<>();
                            entry.put("name", section.name());
                            entry.put("molecule", section.molecule().topology().source());
                            Map<String, Object> settings =
                                    new LinkedHashMap<>(section.model().settings());
                            settings.put(
                                    "gridSpacing",
                                    IntStream.range(0, 3)
                                            .mapToObj(section.grid()::spacing)
                                            .toList());
                            entry.put("settings", settings);
                            if (!section.energy().equals("no")) {
                                entry.put("energy", energies[section.number() - 1]);
                            }
                            entry.put(
                                    "maps",
                                    section.outputs().stream()
                                            .map(Elec.Output::path)
                                            .toList());
                            return entry;
                        })
                        .toList());
        document.put("prints", printed);
        return document;
    }
}
