package org.debye.cli.internal.md;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.debye.core.Energies;
import org.debye.core.Term;
import org.debye.md.Minimum;

/** What the log says of one step of a minimisation. Gradients are in kcal/(mol Å). */
record MinimisationBlock(
        int step, Energies energies, double rms, double largest, int largestAtom, Minimum.Status status) {
    private static final List<Term> TERMS = List.of(Term.values());
    private static final int HEAD = 5;

    static MinimisationBlock of(Minimum best) {
        return new MinimisationBlock(
                best.evaluations(),
                best.energies(),
                best.rmsGradient(),
                best.largestGradient(),
                best.largestAtom(),
                best.status());
    }

    /** The post-processor hands on a frame's results as numbers. */
    static double[] pack(List<MinimisationBlock> blocks) {
        return blocks.stream()
                .flatMapToDouble(block -> DoubleStream.concat(
                        DoubleStream.of(
                                block.step, block.rms, block.largest, block.largestAtom, block.status.ordinal()),
                        TERMS.stream().mapToDouble(block.energies::get)))
                .toArray();
    }

    static List<MinimisationBlock> unpack(double[] values) {
        List<MinimisationBlock> blocks = new ArrayList<>();
        for (int at = 0; at < values.length; at += HEAD + TERMS.size()) {
            Energies energies = Energies.ZERO;
            for (Term term : TERMS) {
                energies = energies.with(term, values[at + HEAD + term.ordinal()]);
            }
            blocks.add(new MinimisationBlock(
                    (int) values[at],
                    energies,
                    values[at + 1],
                    values[at + 2],
                    (int) values[at + 3],
                    Minimum.Status.values()[(int) values[at + 4]]));
        }
        return blocks;
    }
}
