package org.debye.cli.internal.apbs;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.Grid;
import org.debye.core.GridMap;
import org.debye.core.Precision;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.Units;
import org.debye.core.internal.text.Numbers;
import org.debye.formats.Structure;
import org.debye.formats.internal.io.Outputs;
import org.debye.formats.internal.volume.MapFormat;
import org.debye.pbsa.PbSolution;
import org.debye.pbsa.PoissonBoltzmann;

/**
 * Runs one {@code elec} section and prints APBS's lines for it.
 *
 * <p>Its energy is the polar solvation energy, the Coulomb energy of all pairs, and a self term that stands in for the grid
 * energy of APBS. As there, that term cancels between runs on one grid with one {@code pdie}.
 */
final class Calculation {
    private static final double KILOJOULES = Units.KILOJOULES_PER_KILOCALORIE;

    /** The Green's function of the seven-point lattice at its origin, times 4π and the spacing. */
    private static final double SELF_POTENTIAL = 3.176;

    private final Elec section;
    private final Topology topology;
    private final Coordinates positions;
    private final PoissonBoltzmann model;
    private final Precision precision;
    private final PrintWriter out;

    Calculation(Elec section, int threads, Precision precision, PrintWriter out) {
        this.section = section;
        this.precision = precision;
        this.out = out;
        topology = section.molecule().topology();
        positions = section.molecule().positions();
        model = section.model().withThreads(threads);
    }

    /** Returns the energy in kJ/mol, or NaN if none was asked for. {@code coulomb} gives a molecule's in vacuum, kcal/mol. */
    double run(ToDoubleFunction<Structure> coulomb, Outputs outputs) {
        Grid grid = section.grid();
        out.println("CALCULATION #" + section.label() + ": MULTIGRID");
        out.println(Numbers.format("  Grid dimensions: %d x %d x %d", grid.count(0), grid.count(1), grid.count(2)));
        out.println(Numbers.format(
                "  Grid spacings: %4.3f x %4.3f x %4.3f", grid.spacing(0), grid.spacing(1), grid.spacing(2)));
        out.println(Numbers.format("  Grid lengths: %4.3f x %4.3f x %4.3f", length(0), length(1), length(2)));
        out.println(
                Numbers.format("  Grid center: (%4.3f, %4.3f, %4.3f)", grid.centre(0), grid.centre(1), grid.centre(2)));
        Optional<PbSolution> solution = solve();
        double energy = Double.NaN;
        if (!section.energy().equals("no")) {
            energy = selfEnergy(section)
                    + KILOJOULES
                            * (solution.map(solved -> solved.energies().get(Term.POISSON_BOLTZMANN))
                                            .orElse(0.0)
                                    + coulomb.applyAsDouble(section.molecule())
                                            / model.soluteMedium().dielectric());
            out.println(Numbers.format("  Total electrostatic energy = %1.12E kJ/mol", energy));
        }
        if (section.energy().equals("comps")) {
            printComponents(energy, solution);
        }
        for (Elec.Output output : section.outputs()) {
            out.println("  Writing " + output.type().noun + " to " + output.path());
            outputs.bytes(
                    output.path(),
                    MapFormat.content(
                            output.path(), map(output.type(), solution), output.type().title, topology, positions));
        }
        return energy;
    }

    private double length(int axis) {
        return section.grid().spacing(axis) * (section.grid().count(axis) - 1);
    }

    /** kJ/mol. */
    static double selfEnergy(Elec section) {
        double squares = Arrays.stream(section.molecule().topology().perAtom(Atom::charge))
                .map(charge -> charge * charge)
                .sum();
        return KILOJOULES
                * Units.COULOMB
                * squares
                * selfPotential(section)
                / (2 * section.model().soluteMedium().dielectric());
    }

    private static double selfPotential(Elec section) {
        return SELF_POTENTIAL
                / Math.cbrt(section.grid().spacing(0)
                        * section.grid().spacing(1)
                        * section.grid().spacing(2));
    }

    /** Empty if nothing is wanted that needs a solve. An energy alone needs only the part of the grid around the molecule. */
    private Optional<PbSolution> solve() {
        if (section.outputs().stream().anyMatch(output -> output.type().source != null)) {
            return Optional.of(model.solve(topology, positions, section.grid(), precision));
        }
        return section.energy().equals("no") || model.isUniform()
                ? Optional.empty()
                : Optional.of(model.solve(
                        topology,
                        positions,
                        ElecGrid.cropped(section.grid(), model.gridAround(topology, positions, 0)),
                        precision));
    }

    private GridMap map(ApbsMap type, Optional<PbSolution> solution) {
        if (type.source == null) {
            return ChargeMap.of(section.molecule(), section.grid(), section.splineDegree());
        }
        GridMap map = solution.orElseThrow().map(type.source);
        double perThermal = 1 / model.thermalEnergy();
        return type == ApbsMap.POT ? map.map(value -> value * perThermal) : map;
    }

    private void printComponents(double total, Optional<PbSolution> solution) {
        double ions = KILOJOULES * solution.map(PbSolution::ionEnergy).orElse(0.0);
        double osmotic = KILOJOULES * solution.map(PbSolution::osmoticEnergy).orElse(0.0);
        out.println(Numbers.format("  Fixed charge energy = %.6g kJ/mol", total - ions));
        out.println(Numbers.format("  Mobile charge energy = %.6g kJ/mol", osmotic));
        out.println(Numbers.format("  Dielectric energy = %.6g kJ/mol", total - 2 * ions - osmotic));
        out.println("  Per-atom energies:");
        double[] charges = topology.perAtom(Atom::charge);
        double[] reaction = solution.map(PbSolution::reactionPotentials).orElse(new double[charges.length]);
        for (int atom = 0; atom < charges.length; atom++) {
            double coulomb = charges[atom] * selfPotential(section);
            for (int other = 0; other < charges.length && charges[atom] != 0; other++) {
                coulomb += other == atom || charges[other] == 0
                        ? 0
                        : charges[other] / Math.sqrt(positions.distanceSquared(atom, other));
            }
            double potential = reaction[atom]
                    + Units.COULOMB * coulomb / model.soluteMedium().dielectric();
            out.println(
                    Numbers.format("      Atom %d:  %1.12E kJ/mol", atom, KILOJOULES * charges[atom] * potential / 2));
        }
    }
}
