package org.debye.mmpbsa;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.core.Energies;
import org.debye.core.Term;
import org.debye.core.internal.Internal;
import org.debye.trajectory.SkippedFrame;
import org.debye.trajectory.internal.Row;
import org.jspecify.annotations.Nullable;

/** The scores of a trajectory in one solvent. If the run had a journal, they are read from that file. */
public final class BindingResult {
    /** How far a bonded or 1-4 term may fail to cancel before the topologies count as mismatched, kcal/mol. */
    private static final double CANCELLATION = 0.005;

    private final Pass pass;
    private final RowLayout layout;
    private final @Nullable ResidueEnergies residues;

    /** The partners that have trajectories of their own. */
    private final Map<Species, BindingResult> own = new EnumMap<>(Species.class);

    BindingResult(Pass pass, RowLayout layout, @Nullable ResidueEnergies residues) {
        this.pass = pass;
        this.layout = layout;
        this.residues = residues;
    }

    /**
     * Takes the receptor or the ligand of {@code binding} from a stability run on that molecule alone, in the same solvent. A decomposition must have had {@link Decomposition#withSpecies}.
     */
    public BindingResult withFree(Binding binding, Species partner, BindingResult alone) {
        BindingResult next = new BindingResult(
                pass,
                layout,
                residues == null
                        ? null
                        : residues.withFree(partner, alone.residues().orElseThrow(), binding.residues(partner)));
        next.own.putAll(own);
        next.own.put(partner, alone);
        return next;
    }

    public boolean isSingleTrajectory() {
        return own.isEmpty();
    }

    /** If a decomposition was asked for, and this solvent has one. */
    public Optional<ResidueEnergies> residues() {
        return Optional.ofNullable(residues);
    }

    /** The binding free energy without entropy; for a stability run, the complex's own free energy. kcal/mol. */
    public Statistic freeEnergy() {
        return estimate(terms()).statistic();
    }

    /** The same for a sum of terms, with an error that allows for correlated frames. */
    public Estimate estimate(List<Term> sum) {
        return own.isEmpty()
                ? estimate(isStability() ? Species.COMPLEX : Species.DIFFERENCE, sum)
                : estimate(Species.COMPLEX, sum)
                        .minusIndependent(estimate(Species.RECEPTOR, sum))
                        .minusIndependent(estimate(Species.LIGAND, sum));
    }

    private Estimate estimate(Species species, List<Term> sum) {
        BindingResult alone = own.get(species);
        return alone != null
                ? alone.estimate(Species.COMPLEX, sum)
                : Estimate.of(pass.rows(row ->
                        new Estimate.Sample(row.frame(), score(row).of(species).sum(sum))));
    }

    /** A species in each of its frames. Several trajectories have no such differences. */
    public Iterable<Energies> energies(Species species) {
        if (species == Species.DIFFERENCE && !own.isEmpty()) {
            throw new IllegalStateException("the frames of several trajectories do not pair up");
        }
        BindingResult alone = own.get(species);
        return alone != null
                ? alone.energies(Species.COMPLEX)
                : pass.rows(row -> score(row).of(species));
    }

    private FrameScore score(Row row) {
        return new FrameScore(row.frame(), layout.load(row.values()));
    }

    /** Whether only the complex was scored. */
    public boolean isStability() {
        return layout.speciesCount() == 1 && own.isEmpty();
    }

    /** The gas-phase terms, then the solvent's. */
    public List<Term> terms() {
        return layout.terms();
    }

    /** One statistic for each sum of terms. Sums are formed frame by frame. */
    public List<Statistic> statistics(Species species, List<List<Term>> sums) {
        if (species == Species.DIFFERENCE && !own.isEmpty()) {
            List<List<Statistic>> each = Stream.of(Species.COMPLEX, Species.RECEPTOR, Species.LIGAND)
                    .map(one -> statistics(one, sums))
                    .toList();
            return IntStream.range(0, sums.size())
                    .mapToObj(k -> each.stream()
                            .map(list -> list.get(k))
                            .reduce(Statistic::minus)
                            .orElseThrow())
                    .toList();
        }
        List<Series> series = Stream.generate(Series::new).limit(sums.size()).toList();
        for (Energies energies : energies(species)) {
            for (int k = 0; k < sums.size(); k++) {
                series.get(k).add(0, energies.sum(sums.get(k)));
            }
        }
        return series.stream().map(Series::statistic).toList();
    }

    /** False if the parts' own topologies disagree with the complex's about bonded or 1-4 terms. */
    @Internal
    public boolean internalTermsCancel() {
        if (isStability() || !own.isEmpty()) {
            return true;
        }
        for (FrameScore frame : frames()) {
            Energies difference = frame.of(Species.DIFFERENCE);
            for (Term term : terms()) {
                if (term.isInternal() && Math.abs(difference.get(term)) > CANCELLATION) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Every frame of the complex's trajectory that was scored, in order. */
    public Iterable<FrameScore> frames() {
        return pass.rows(this::score);
    }

    public List<SkippedFrame> skipped() {
        return pass.skipped();
    }
}
