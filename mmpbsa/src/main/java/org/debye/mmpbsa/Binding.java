package org.debye.mmpbsa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.debye.core.Atom;
import org.debye.core.ComplexPotential;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Mask;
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
import org.debye.core.internal.text.Words;
import org.debye.trajectory.Processing;
import org.debye.trajectory.SkippedFrame;
import org.debye.trajectory.Stripping;
import org.debye.trajectory.internal.FrameWork;
import org.debye.trajectory.internal.Journal;
import org.debye.trajectory.internal.PostProcessor;
import org.debye.trajectory.internal.Row;
import org.jspecify.annotations.Nullable;

/** A complex to score by the single-trajectory end-state method (Kollman et al., Acc. Chem. Res. 33, 889, 2000). Immutable. */
public final class Binding {
    private static final int MOST_SOLVENT_RESIDUES = 100;

    private final Topology complex;
    private final @Nullable Partners partners;

    private Binding(Topology complex, @Nullable Partners partners) {
        if (!complex.hasForceField()) {
            throw new InputException(
                    complex.source() + " has charges and radii but no force field, which scoring needs; give a prmtop");
        }
        this.complex = complex;
        this.partners = partners;
    }

    /** The receptor is all that the ligand's mask leaves. */
    public static Binding of(Topology complex, Mask ligand) {
        return of(complex, ligand, Coordinates.wrap());
    }

    /** The same, for a mask that takes distances from {@code positions}. */
    public static Binding of(Topology complex, Mask ligand, Coordinates positions) {
        return new Binding(complex, LigandChoice.cut(complex, ligand, positions));
    }

    /** Finds where the ligand's residues stand in the complex. */
    public static Binding of(Topology complex, Topology receptor, Topology ligand) {
        return new Binding(
                complex,
                PartnerMatching.match(complex, receptor, ligand, PartnerMatching.locate(complex, receptor, ligand)));
    }

    /** For a ligand in several pieces: the mask says where they stand in the complex. */
    public static Binding of(Topology complex, Topology receptor, Topology ligand, Mask ligandInComplex) {
        return new Binding(
                complex,
                PartnerMatching.match(
                        complex, receptor, ligand, LigandChoice.select(complex, ligandInComplex, Coordinates.wrap())));
    }

    /** Scores only the molecule itself. */
    public static Binding stability(Topology molecule) {
        return new Binding(molecule, null);
    }

    public Topology complex() {
        return complex;
    }

    /** Empty for a stability run. */
    public Optional<Partners> partners() {
        return Optional.ofNullable(partners);
    }

    public BindingResult score(SolventModel solvent, Trajectory trajectory) {
        return score(List.of(solvent), trajectory, Processing.defaults()).get(0);
    }

    /** Scores in each solvent, in one pass over the frames. */
    public List<BindingResult> score(List<SolventModel> solvents, Trajectory trajectory, Processing options) {
        List<RowLayout> layouts = new ArrayList<>();
        for (SolventModel solvent : solvents) {
            List<Term> terms = Stream.concat(
                            Arrays.stream(Term.values()).filter(Term::isGasPhase), solvent.terms().stream())
                    .toList();
            layouts.add(new RowLayout(
                    layouts.isEmpty() ? 0 : layouts.get(layouts.size() - 1).end(), terms, partners == null ? 1 : 3));
        }
        int width = layouts.get(layouts.size() - 1).end();
        FrameWork work = new FrameWork(
                complex,
                partners == null ? new int[0] : partners.ligandAtoms(),
                () -> evaluator(solvents, layouts, width, options.precision()),
                positions -> solvents.stream()
                        .mapToDouble(solvent -> solvent.workspaceBytes(complex, positions))
                        .sum());
        List<Row> inMemory = new ArrayList<>();
        List<Journal> journal = new ArrayList<>();
        try {
            List<SkippedFrame> skipped = PostProcessor.run(trajectory, work, options, () -> {
                options.journal()
                        .ifPresent(file -> journal.add(new Journal(file, settings(solvents, layouts, options), width)));
                warn(solvents, options.listener());
                if (journal.isEmpty()) {
                    return (row, positions) -> inMemory.add(row);
                }
                if (journal.get(0).size() > 0) {
                    options.listener()
                            .note("going on after the "
                                    + Words.count(journal.get(0).size(), "frame") + " in the journal");
                }
                return journal.get(0);
            });
            Iterable<Row> rows = journal.isEmpty() ? inMemory : journal.get(0);
            return layouts.stream()
                    .map(layout -> new BindingResult(rows, layout, skipped))
                    .toList();
        } finally {
            journal.forEach(Journal::close);
        }
    }

    private void warn(List<SolventModel> solvents, Listener listener) {
        solvents.forEach(solvent -> solvent.warnings(complex).forEach(listener::warning));
        long solventResidues = Stripping.solventResidues(complex);
        if (solventResidues > MOST_SOLVENT_RESIDUES) {
            listener.warning(
                    complex.source() + " has " + solventResidues
                            + " waters and ions, which are scored as part of the solute; to strip them, give it as the solvated topology (-sp)");
        }
    }

    /** The gas-phase energy is computed once, in vacuum, and scaled for each solvent. */
    private Function<Coordinates, double[]> evaluator(
            List<SolventModel> solvents, List<RowLayout> layouts, int width, Precision precision) {
        ForceField vacuum = ForceField.in(SoluteMedium.VACUUM);
        Partners parts = partners;
        ComplexPotential gas = parts == null ? alone(vacuum.bind(complex, precision)) : vacuum.bind(parts, precision);
        List<ComplexPotential> solvation = solvents.stream()
                .map(solvent ->
                        parts == null ? alone(solvent.bind(complex, precision)) : solvent.bind(parts, precision))
                .toList();
        return positions -> {
            double[] row = new double[width];
            SpeciesEnergies bare = gas.energies(positions);
            for (int k = 0; k < solvents.size(); k++) {
                SoluteMedium medium = solvents.get(k).soluteMedium();
                SpeciesEnergies screened = new SpeciesEnergies(
                        medium.screen(bare.complex()), medium.screen(bare.receptor()), medium.screen(bare.ligand()));
                layouts.get(k).store(screened.plus(solvation.get(k).energies(positions)), row);
            }
            return row;
        };
    }

    private static ComplexPotential alone(Potential potential) {
        return positions -> new SpeciesEnergies(potential.energy(positions), Energies.ZERO, Energies.ZERO);
    }

    private Map<String, String> settings(List<SolventModel> solvents, List<RowLayout> layouts, Processing options) {
        Map<String, String> settings = new TreeMap<>();
        settings.put("columns", layouts.stream().map(RowLayout::describe).collect(Collectors.joining("; ")));
        settings.put("frames", options.frames().toString());
        settings.put("precision", options.precision().name().toLowerCase(Locale.ROOT));
        settings.put("ligand atoms", partners == null ? "none" : Words.ranges(partners.ligandAtoms()));
        settings.put(
                "radii",
                complex.radiusSet() + " "
                        + Integer.toHexString(Arrays.hashCode(complex.perAtom(Atom::radius))
                                ^ Arrays.hashCode(complex.perAtom(Atom::screening))));
        for (int k = 0; k < solvents.size(); k++) {
            String prefix = "solvent " + (k + 1) + " ";
            solvents.get(k).settings().forEach((name, value) -> settings.put(prefix + name, value.toString()));
        }
        return settings;
    }
}
