package org.debye.cli.internal.mmpbsa;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.debye.cli.internal.console.Csv;
import org.debye.cli.internal.console.Solutes;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.mmpbsa.Binding;
import org.debye.mmpbsa.ResidueEnergies;
import org.debye.mmpbsa.Species;
import org.debye.mmpbsa.Statistic;

/** Writes the -do and -deo files in MMPBSA.py's layouts. */
final class DecompositionFiles {
    private static final String END = "\r\n";
    private static final List<String> COLUMNS =
            List.of("Internal", "van der Waals", "Electrostatic", "Polar Solvation", "Non-Polar Solv.", "TOTAL");
    private static final List<String> PARTS = List.of("Total", "Sidechain", "Backbone");
    private static final int DECIMALS = 6;

    /** A line of a table, with the two cells that name it. The second may be empty. */
    private record Line(int residue, int other, String first, String second) {}

    private final Writer out;
    private final DecompositionPlan plan;
    private final Binding binding;
    private final ResidueEnergies energies;
    private final int kind;
    private final int[] receptor;
    private final int[] ligand;

    private DecompositionFiles(
            Writer out, DecompositionPlan plan, Binding binding, ResidueEnergies energies, int kind) {
        this.out = out;
        this.plan = plan;
        this.binding = binding;
        this.energies = energies;
        this.kind = kind;
        receptor = binding.partners().isPresent() ? binding.residues(Species.RECEPTOR) : new int[0];
        ligand = binding.partners().isPresent() ? binding.residues(Species.LIGAND) : new int[0];
    }

    /** The means, or else every frame. */
    static void write(Writer out, Report report, boolean means) throws IOException {
        DecompositionPlan plan = report.decomposition().orElseThrow();
        out.write(means ? "| Run on " + Instant.now().truncatedTo(ChronoUnit.SECONDS) + END : "");
        for (int model = 0; model < report.sections().size(); model++) {
            for (Scored system : report.systems()) {
                Section section = system.sections().get(model);
                String name = section.solvent().key().equals("gb") ? "Generalized Born" : "Poisson Boltzmann";
                String mutant = system.binding()
                        .mutation()
                        .map(mutation -> " (" + mutation + ")")
                        .orElse("");
                for (int kind : section.result().residues().isPresent() ? plan.tables() : List.<Integer>of()) {
                    DecompositionFiles files = new DecompositionFiles(
                            out,
                            plan,
                            system.binding(),
                            section.result().residues().orElseThrow(),
                            kind);
                    if (means) {
                        files.means(name + " solvent" + mutant);
                    } else {
                        files.frames(
                                name + " Decomposition Energies" + mutant,
                                section.result().isSingleTrajectory());
                    }
                }
            }
        }
    }

    private void means(String model) throws IOException {
        out.write("idecomp = " + kind + ": " + (kind > 2 ? "Pairwise" : "Per-residue")
                + " decomp adding 1-4 interactions to " + (kind % 2 == 1 ? "Internal." : "EEL and VDW.") + END);
        out.write("Energy Decomposition Analysis (All units kcal/mol): " + model + END);
        for (Species species : species(plan.showsSpecies(), true)) {
            out.write(label(species));
            for (ResidueEnergies.Part part : plan.parts()) {
                out.write(PARTS.get(part.ordinal()) + " Energy Decomposition:" + END + heading(species));
                for (Line line : lines(species, false)) {
                    List<Statistic> row = energies.statistics(species, part, line.residue, line.other);
                    out.write(
                            plan.csv()
                                    ? names(line)
                                            + row.stream()
                                                    .flatMap(cell -> Stream.of(
                                                            cell.mean(), cell.deviation(), cell.standardError()))
                                                    .map(value -> "," + Numbers.fixed(value, DECIMALS))
                                                    .collect(Collectors.joining())
                                    : line.first
                                            + (line.second.isEmpty() ? "" : " | " + line.second)
                                            + row.stream()
                                                    .map(cell -> " |" + Numbers.fixed(cell.mean(), 9, 3) + " +/- "
                                                            + Numbers.fixed(cell.deviation(), 6, 3))
                                                    .collect(Collectors.joining()));
                    out.write(END);
                }
                out.write(END);
            }
        }
    }

    private String heading(Species species) {
        List<String> names = headings(species);
        if (plan.csv()) {
            return String.join(",", names) + "," + String.join(",,,", COLUMNS) + ",," + END
                    + ",".repeat(names.size() - 1) + ",Avg.,Std. Dev.,Std. Err. of Mean".repeat(COLUMNS.size()) + END;
        }
        String text = String.join(" | ", names).replace("Location", " Location") + " |"
                + COLUMNS.stream()
                        .map(name -> Numbers.format("%-21s", " ".repeat((22 - name.length()) / 2) + name))
                        .collect(Collectors.joining("|"));
        return text.stripTrailing() + END + "-".repeat(text.length()) + END;
    }

    private List<String> headings(Species species) {
        return kind > 2
                ? List.of("Resid 1", "Resid 2")
                : species == Species.DIFFERENCE ? List.of("Residue", "Location") : List.of("Residue");
    }

    private void frames(String title, boolean single) throws IOException {
        out.write(title + END);
        for (Species species : species(true, single)) {
            out.write(label(species));
            List<Line> lines = lines(species, species != Species.DIFFERENCE);
            for (ResidueEnergies.Part part : plan.parts()) {
                out.write((species == Species.DIFFERENCE ? "DELTA," : "") + PARTS.get(part.ordinal())
                        + " Energy Decomposition:" + END);
                out.write("Frame #," + String.join(",", headings(species)) + "," + String.join(",", COLUMNS) + END);
                long number = 0;
                for (ResidueEnergies.Table table : energies.frames(species)) {
                    number++;
                    for (Line line : lines) {
                        out.write(number + "," + names(line));
                        for (double value : table.get(part, line.residue, line.other)) {
                            out.write("," + Numbers.fixed(value, DECIMALS));
                        }
                        out.write(END);
                    }
                }
                out.write(END);
            }
        }
    }

    private static String names(Line line) {
        return Csv.cell(line.first) + (line.second.isEmpty() ? "" : "," + Csv.cell(line.second));
    }

    private List<Species> species(boolean each, boolean differences) {
        return binding.partners().isEmpty()
                ? List.of(Species.COMPLEX)
                : List.of(Species.values()).subList(each ? 0 : 3, differences ? 4 : 3);
    }

    private String label(Species species) {
        return binding.partners().isEmpty()
                ? ""
                : (species == Species.DIFFERENCE ? "DELTAS" : ResultsFile.capitalised(species.name())) + ":" + END;
    }

    private List<Line> lines(Species species, boolean bare) {
        int[] own = binding.residues(species == Species.DIFFERENCE ? Species.COMPLEX : species);
        int[] residues = Arrays.stream(
                        kind > 2
                                ? energies.settings().pairedResidues()
                                : energies.settings().residues())
                .filter(residue -> Arrays.binarySearch(own, residue) >= 0)
                .toArray();
        Map<Integer, String> names = Arrays.stream(residues)
                .boxed()
                .collect(Collectors.toMap(
                        residue -> residue,
                        residue ->
                                bare ? Integer.toString(Arrays.binarySearch(own, residue) + 1) : name(residue, own)));
        List<Line> lines = new ArrayList<>();
        for (int residue : residues) {
            for (int other : kind > 2 ? residues : new int[] {ResidueEnergies.ALL}) {
                lines.add(new Line(
                        residue,
                        other,
                        Objects.requireNonNull(names.get(residue)),
                        names.getOrDefault(other, species == Species.DIFFERENCE ? location(residue) : "")));
            }
        }
        return lines;
    }

    private String location(int residue) {
        return Arrays.binarySearch(ligand, residue) >= 0
                ? "L " + name(residue, ligand)
                : "R " + name(residue, receptor);
    }

    private String name(int residue, int[] among) {
        Topology complex = binding.complex();
        String name = complex.residues().get(residue).name();
        return Solutes.isForeign(complex)
                ? Numbers.format("%3s %3s", name, complex.residueNumber(residue))
                        .replaceAll("[,\"]|^[-=+@]", "_")
                : Numbers.format("%3s%4d", name, Arrays.binarySearch(among, residue) + 1);
    }
}
