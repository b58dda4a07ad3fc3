package org.debye.mmpbsa;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.debye.core.Energies;
import org.debye.core.Term;
import org.debye.trajectory.SkippedFrame;
import org.debye.trajectory.internal.Row;

/** The scores of a trajectory in one solvent. If the run had a journal, they are read from that file. */
public final class BindingResult {
    /** How far a bonded or 1-4 term may fail to cancel before the topologies count as mismatched, kcal/mol. */
    private static final double CANCELLATION = 0.005;

    private final Iterable<Row> rows;
    private final RowLayout layout;
    private final List<SkippedFrame> skipped;

    BindingResult(Iterable<Row> rows, RowLayout layout, List<SkippedFrame> skipped) {
        this.rows = rows;
        this.layout = layout;
        this.skipped = List.copyOf(skipped);
    }

    /** The binding free energy without entropy; for a stability run, the complex's own free energy. */
    public Statistic freeEnergy() {
        return statistics(isStability() ? Species.COMPLEX : Species.DIFFERENCE, List.of(terms()))
                .get(0);
    }

    /** Whether only the complex was scored. */
    public boolean isStability() {
        return layout.speciesCount() == 1;
    }

    /** The gas-phase terms, then the solvent's. */
    public List<Term> terms() {
        return layout.terms();
    }

    /** One statistic for each sum of terms. Sums are formed frame by frame. */
    public List<Statistic> statistics(Species species, List<List<Term>> sums) {
        double[] means = new double[sums.size()];
        double[] squares = new double[sums.size()];
        long count = 0;
        for (FrameScore frame : frames()) {
            Energies energies = frame.of(species);
            count++;
            for (int k = 0; k < means.length; k++) { // Welford, Technometrics 4, 419 (1962).
                double value = energies.sum(sums.get(k));
                double step = value - means[k];
                means[k] += step / (double) count;
                squares[k] += step * (value - means[k]);
            }
        }
        long frames = count;
        return IntStream.range(0, means.length)
                .mapToObj(k -> new Statistic(means[k], Math.sqrt(squares[k] / (double) frames), frames))
                .toList();
    }

    /** False if the parts' own topologies disagree with the complex's about bonded or 1-4 terms. */
    public boolean internalTermsCancel() {
        if (isStability()) {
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

    /** Every frame that was scored, in order. */
    public Iterable<FrameScore> frames() {
        return () -> StreamSupport.stream(rows.spliterator(), false)
                .map(row -> new FrameScore(row.frame(), layout.load(row.values())))
                .iterator();
    }

    public List<SkippedFrame> skipped() {
        return skipped;
    }
}
