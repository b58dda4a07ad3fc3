package org.debye.cli.internal.pbsa;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.pb.PbKeywords;
import org.debye.core.Atom;
import org.debye.core.Energies;
import org.debye.core.Precision;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.Structure;
import org.debye.pbsa.GridError;
import org.debye.pbsa.PbSolution;

/**
 * All that the reports of one structure draw on.
 *
 * @param energies with the Coulomb and polar energies apart
 * @param solution empty if the polar term is off
 */
record PbsaResult(
        PbsaSettings settings,
        Structure molecule,
        Energies energies,
        Optional<PbSolution> solution,
        Optional<GridError> error) {
    List<Term> terms() {
        return Stream.concat(Stream.of(Term.VAN_DER_WAALS, Term.COULOMB), settings.model.terms().stream())
                .toList();
    }

    String radii() {
        return PbKeywords.describe(settings.radii, molecule.topology());
    }

    String describeGrid() {
        return solution.map(PbSolution::grid)
                .map(grid -> grid.count(0) + " x " + grid.count(1) + " x " + grid.count(2) + " points at "
                        + Numbers.plain(settings.spacing))
                .orElse("no grid");
    }

    void print(PrintWriter out) {
        Topology topology = molecule.topology();
        out.println((settings.nonlinear ? "Nonlinear" : "Linear") + " Poisson-Boltzmann, "
                + ShortForm.describeSalt(settings.salt) + ", " + radii() + " radii, " + describeGrid()
                + (solution.isPresent() ? " Å" : ""));
        out.println(Words.count(topology.atomCount(), "atom") + ", net charge "
                + Numbers.fixed(Arrays.stream(topology.perAtom(Atom::charge)).sum(), 2) + " e");
        out.println();
        for (Term term : settings.model.terms()) {
            String name = switch (term) {
                case POISSON_BOLTZMANN -> "polar solvation (EPB)";
                case CAVITY -> settings.inp == 1 ? "area term (ECAVITY)" : "cavity (ECAVITY)";
                default -> "dispersion (EDISPER)";
            };
            out.println(Numbers.format(
                    "  %-24s %s%s kcal/mol",
                    name,
                    Numbers.fixed(energies.get(term), 12, 2),
                    error.filter(estimate -> term == Term.POISSON_BOLTZMANN)
                            .map(estimate -> " ± " + roundedUp(estimate.uncertainty()))
                            .orElse("")));
        }
        out.println(Numbers.format(
                "%n  ΔG of solvation = %s kcal/mol", Numbers.fixed(energies.sum(settings.model.terms()), 2)));
        error.ifPresent(
                estimate -> out.println("  The ± is the grid's uncertainty alone; a smaller --spacing lowers it."));
    }

    /** Also by the rounding of the energy beside it, so that the printed interval holds the true one. */
    private static String roundedUp(double uncertainty) {
        return Numbers.fixed(Math.ceil(100 * uncertainty + 0.5) / 100, 2);
    }

    Map<String, Object> json(Map<String, Path> inputs, Precision precision, List<String> warnings) {
        Map<String, Object> document = Json.document("pbsa");
        document.put("units", "kcal/mol");
        document.put("inputs", inputs);
        Map<String, Object> used = new LinkedHashMap<>(settings.model.settings());
        used.put("precision", precision.name().toLowerCase(Locale.ROOT));
        document.put("settings", used);
        document.put("warnings", warnings);
        document.put("energies", Json.terms(energies, terms()));
        document.put("solvationEnergy", energies.sum(settings.model.terms()));
        error.ifPresent(estimate -> document.put(
                "gridError",
                new TreeMap<>(Map.of(
                        "uncertainty",
                        estimate.uncertainty(),
                        "scatter",
                        estimate.scatter(),
                        "coarseEnergy",
                        estimate.coarse()))));
        solution.ifPresent(solved -> {
            document.put(
                    "gridPoints",
                    IntStream.range(0, 3).mapToObj(solved.grid()::count).toList());
            document.put("iterations", solved.iterations());
        });
        return document;
    }
}
