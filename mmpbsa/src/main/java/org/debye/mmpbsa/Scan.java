package org.debye.mmpbsa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.core.ComplexPotential;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Partners;
import org.debye.core.Precision;
import org.debye.core.SoluteMedium;
import org.debye.core.SolventModel;
import org.debye.core.Term;
import org.debye.core.Trajectory;
import org.debye.core.forcefield.ForceField;
import org.debye.trajectory.Processing;
import org.debye.trajectory.internal.FrameWork;

/** One pass that scores many mutants. They share the reading and checking of frames, and need only the gas-phase pairs between the partners. */
final class Scan {
    private static final double MOST_BYTES_PER_ATOM_WITHOUT_A_GRID = 5000;

    private final Binding wild;
    private final List<Mutation> mutations;
    private final List<SolventModel> solvents;
    private final List<Binding> bindings = new ArrayList<>();
    private final List<Term> terms;

    Scan(Binding wild, List<Mutation> mutations, List<SolventModel> solvents) {
        this.wild = wild;
        this.mutations = mutations;
        this.solvents = solvents;
        mutations.forEach(mutation -> bindings.add(wild.mutated(mutation)));
        terms = Stream.concat(
                        Stream.of(Term.VAN_DER_WAALS, Term.COULOMB),
                        solvents.stream().flatMap(solvent -> solvent.terms().stream()))
                .distinct()
                .toList();
    }

    List<List<MutationEffect>> run(Trajectory trajectory, Processing options) {
        Map<String, String> settings = wild.settings(solvents, options);
        settings.put("mutations", mutations.toString());
        settings.put("columns", terms.toString());
        FrameWork work = wild.work(
                () -> evaluator(options),
                positions -> bytes(positions) * (keepsAll(positions, options) ? 1 + mutations.size() : 2));
        int width = start(solvents.size(), 0);
        double[] sums = new double[width];
        Pass pass = new Pass(width, width, row -> Arrays.setAll(sums, k -> sums[k] + row.values()[k]))
                .run(trajectory, work, options, settings, () -> {});
        return IntStream.range(0, solvents.size())
                .mapToObj(solvent -> IntStream.range(0, pass.isEmpty() ? 0 : mutations.size())
                        .mapToObj(k -> effect(pass, sums, start(solvent, k), mutations.get(k)))
                        .sorted(Comparator.comparingDouble(
                                effect -> effect.change().statistic().mean()))
                        .toList())
                .toList();
    }

    private MutationEffect effect(Pass pass, double[] sums, int start, Mutation mutation) {
        Series series = new Series();
        pass.rows(row -> row)
                .forEach(row -> series.add(
                        row.frame(),
                        Arrays.stream(row.values(), start, start + terms.size()).sum()));
        Energies means = Energies.ZERO;
        for (int k = 0; k < terms.size(); k++) {
            means = means.with(
                    terms.get(k), sums[start + k] / (double) series.statistic().count());
        }
        return new MutationEffect(mutation, Estimate.of(series), means);
    }

    private int start(int solvent, int mutation) {
        return (solvent * mutations.size() + mutation) * terms.size();
    }

    private double bytes(Coordinates positions) {
        return solvents.stream()
                .mapToDouble(solvent -> solvent.workspaceBytes(wild.complex(), positions))
                .sum();
    }

    /** Whether each thread keeps a potential for every mutant, rather than binding it anew for each frame. With grids that would gain little. */
    private boolean keepsAll(Coordinates positions, Processing options) {
        double bytes = bytes(positions);
        return bytes < MOST_BYTES_PER_ATOM_WITHOUT_A_GRID * positions.atomCount()
                && bytes * (1 + mutations.size()) * options.threads()
                        < Runtime.getRuntime().maxMemory() / 2.0;
    }

    private Function<Coordinates, double[]> evaluator(Processing options) {
        Precision precision = options.precision();
        Function<Coordinates, List<Energies>> reference = differences(wild, precision);
        Map<Integer, Function<Coordinates, List<Energies>>> bound = new HashMap<>();
        return positions -> {
            double[] row = new double[start(solvents.size(), 0)];
            List<Energies> own = reference.apply(positions);
            boolean keeps = keepsAll(positions, options);
            for (int k = 0; k < mutations.size(); k++) {
                List<Energies> changed = bound.computeIfAbsent(k, index -> differences(bindings.get(index), precision))
                        .apply(mutations.get(k).apply(positions));
                if (!keeps) {
                    bound.clear();
                }
                for (int at = 0; at < solvents.size() * terms.size(); at++) {
                    int solvent = at / terms.size();
                    Term term = terms.get(at % terms.size());
                    row[start(solvent, k) + at % terms.size()] =
                            own.get(solvent).get(term) - changed.get(solvent).get(term);
                }
            }
            return row;
        };
    }

    private Function<Coordinates, List<Energies>> differences(Binding binding, Precision precision) {
        // The mutants are cut out of their complex, so the wild type must be too.
        Partners partners =
                Partners.cut(binding.complex(), binding.partners().orElseThrow().ligandAtoms());
        Function<Coordinates, Energies> gas = ForceField.in(SoluteMedium.VACUUM).bindDifference(partners, precision);
        List<ComplexPotential> solvation = solvents.stream()
                .map(solvent -> solvent.bind(partners, precision))
                .toList();
        return positions -> {
            Energies bare = gas.apply(positions);
            return IntStream.range(0, solvents.size())
                    .mapToObj(k -> solvents.get(k)
                            .soluteMedium()
                            .screen(bare)
                            .plus(solvation.get(k).energies(positions).difference()))
                    .toList();
        };
    }
}
