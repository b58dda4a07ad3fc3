package org.debye.mmpbsa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.core.ComplexPotential;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Listener;
import org.debye.core.Partners;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.SoluteMedium;
import org.debye.core.SolventModel;
import org.debye.core.SpeciesEnergies;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.Trajectory;
import org.debye.core.forcefield.ForceField;
import org.debye.trajectory.JournalFile;
import org.debye.trajectory.Processing;
import org.debye.trajectory.Stripping;
import org.debye.trajectory.internal.FrameWork;
import org.jspecify.annotations.Nullable;

/** One pass that scores a {@link Binding} in some solvents, and may split the energies among residues. */
final class Scoring {
    private static final int MOST_SOLVENT_RESIDUES = 100;

    private final Binding binding;
    private final List<SolventModel> solvents;
    private final @Nullable Decomposition decomposition;
    private final List<RowLayout> layouts = new ArrayList<>();

    /** By the solvent's index. They follow all the energies in a row. */
    private final Map<Integer, ShareLayout> shareLayouts = new TreeMap<>();

    private final int energyWidth;
    private final int width;

    Scoring(Binding binding, List<SolventModel> solvents, @Nullable Decomposition decomposition) {
        this.binding = binding;
        this.solvents = solvents;
        this.decomposition = decomposition;
        int end = 0;
        for (SolventModel solvent : solvents) {
            layouts.add(new RowLayout(end, terms(solvent), binding.partners().isEmpty() ? 1 : 3));
            end = layouts.get(layouts.size() - 1).end();
        }
        energyWidth = end;
        for (int k = 0; k < solvents.size() && decomposition != null; k++) {
            if (solvents.get(k).hasShares()) {
                ShareLayout layout = new ShareLayout(decomposition, binding, end);
                shareLayouts.put(k, layout);
                end = layout.end();
            }
        }
        width = end;
    }

    static List<Term> terms(SolventModel solvent) {
        return Stream.concat(Arrays.stream(Term.values()).filter(Term::isGasPhase), solvent.terms().stream())
                .toList();
    }

    List<BindingResult> run(Trajectory trajectory, Processing given) {
        boolean keepsShares = decomposition == null || decomposition.keepsFrames || decomposition.paired.length == 0;
        Processing options = keepsShares ? given : afresh(given);
        FrameWork work = binding.work(
                () -> evaluator(options.precision()),
                positions -> 64.0 * width
                        + solvents.stream()
                                .mapToDouble(solvent -> solvent.workspaceBytes(binding.complex(), positions))
                                .sum());
        Map<Integer, ShareMoments> moments = new TreeMap<>();
        shareLayouts.forEach((k, layout) -> moments.put(k, new ShareMoments(layout)));
        Pass pass = new Pass(
                        width,
                        keepsShares ? width : energyWidth,
                        row -> moments.values().forEach(each -> each.add(row)))
                .run(trajectory, work, options, settings(options), () -> warn(options.listener()));
        return IntStream.range(0, layouts.size())
                .mapToObj(k -> new BindingResult(
                        pass,
                        layouts.get(k),
                        Optional.ofNullable(moments.get(k))
                                .map(each -> new ResidueEnergies(each, keepsShares ? pass : null))
                                .orElse(null)))
                .toList();
    }

    private static Processing afresh(Processing options) {
        return options.journal()
                .filter(JournalFile::resume)
                .map(file -> {
                    options.listener()
                            .note(
                                    "the journal does not keep the table of pairs, so this pass starts at its first frame");
                    return options.withJournal(new JournalFile(file.path(), false, file.inputs()));
                })
                .orElse(options);
    }

    private void warn(Listener listener) {
        Topology complex = binding.complex();
        solvents.forEach(solvent -> solvent.warnings(complex).forEach(listener::warning));
        long solventResidues = Stripping.solventResidues(complex);
        if (solventResidues > MOST_SOLVENT_RESIDUES) {
            listener.warning(
                    complex.source() + " has " + solventResidues
                            + " waters and ions, which are scored as part of the solute; to strip them, give it as the solvated topology (-sp)");
        }
    }

    /** The gas-phase energy is computed once, in vacuum, and scaled for each solvent. */
    private Function<Coordinates, double[]> evaluator(Precision precision) {
        ForceField vacuum = ForceField.in(SoluteMedium.VACUUM);
        Topology complex = binding.complex();
        if (solvents.size() == 1 && shareLayouts.isEmpty()) {
            return evaluatorOfOne(solvents.get(0), precision);
        }
        ShareLayout.Tables gasShares = shareLayouts.values().stream()
                .findFirst()
                .map(ShareLayout::newTables)
                .orElse(null);
        ComplexPotential gas = gasShares == null
                ? each(parts -> vacuum.bind(parts, precision), () -> vacuum.bind(complex, precision))
                : each(
                        parts -> vacuum.bind(parts, precision, gasShares.bound(), gasShares.free()),
                        () -> vacuum.bind(complex, precision, gasShares.bound()));
        Map<Integer, ShareLayout.Tables> shares = new TreeMap<>();
        shareLayouts.forEach((k, layout) -> shares.put(k, layout.newTables()));
        List<ComplexPotential> solvation = IntStream.range(0, solvents.size())
                .mapToObj(k -> solvation(solvents.get(k), precision, shares.get(k)))
                .toList();
        return positions -> {
            double[] row = new double[width];
            Stream.concat(Stream.ofNullable(gasShares), shares.values().stream())
                    .forEach(ShareLayout.Tables::clear);
            SpeciesEnergies bare = gas.energies(positions);
            for (int k = 0; k < solvents.size(); k++) {
                SoluteMedium medium = solvents.get(k).soluteMedium();
                SpeciesEnergies screened = new SpeciesEnergies(
                        medium.screen(bare.complex()), medium.screen(bare.receptor()), medium.screen(bare.ligand()));
                layouts.get(k).store(screened.plus(solvation.get(k).energies(positions)), row);
            }
            shareLayouts.forEach((k, layout) -> layout.store(
                    Objects.requireNonNull(gasShares), Objects.requireNonNull(shares.get(k)), solvents.get(k), row));
            return row;
        };
    }

    /** In one sum, the solvent and the gas phase may share their pass over the pairs. */
    private Function<Coordinates, double[]> evaluatorOfOne(SolventModel solvent, Precision precision) {
        ForceField gas = ForceField.in(solvent.soluteMedium());
        ComplexPotential whole = each(
                parts -> gas.bind(parts, precision).plus(solvent.bind(parts, precision)),
                () -> gas.bind(binding.complex(), precision).plus(solvent.bind(binding.complex(), precision)));
        return positions -> {
            double[] row = new double[width];
            layouts.get(0).store(whole.energies(positions), row);
            return row;
        };
    }

    private ComplexPotential solvation(SolventModel solvent, Precision precision, ShareLayout.@Nullable Tables shares) {
        return shares == null
                ? each(parts -> solvent.bind(parts, precision), () -> solvent.bind(binding.complex(), precision))
                : each(
                        parts -> solvent.bind(parts, precision, shares.bound(), shares.free()),
                        () -> solvent.bind(binding.complex(), precision, shares.bound()));
    }

    private ComplexPotential each(Function<Partners, ComplexPotential> three, Supplier<Potential> one) {
        return binding.partners().map(three).orElseGet(() -> {
            Potential potential = one.get();
            return positions -> new SpeciesEnergies(potential.energy(positions), Energies.ZERO, Energies.ZERO);
        });
    }

    private Map<String, String> settings(Processing options) {
        Map<String, String> settings = binding.settings(solvents, options);
        settings.put("columns", layouts.stream().map(RowLayout::describe).collect(Collectors.joining("; ")));
        if (decomposition != null) {
            settings.put("decomposition", decomposition.toString());
        }
        return settings;
    }
}
