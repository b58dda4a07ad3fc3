package org.debye.cli.internal.md;

import java.util.List;
import java.util.stream.Collectors;
import org.debye.core.internal.text.Numbers;

/** The text of sander's mdout for minimisations. */
final class MinimisationLog {
    private final MdJob job;
    private final TermLines terms;

    MinimisationLog(MdJob job) {
        this.job = job;
        terms = new TermLines(job);
    }

    String block(MinimisationBlock block) {
        return "\n\n   NSTEP       ENERGY          RMS            GMAX         NAME    NUMBER\n"
                + Numbers.format(
                        " %6d    %13.4E  %13.4E  %13.4E     %-4s  %7d\n\n",
                        block.step(),
                        block.energies().total(),
                        block.rms(),
                        block.largest(),
                        job.topology().atom(block.largestAtom()).name(),
                        block.largestAtom() + 1)
                + terms.ofMinimisation(job.model().asPrinted(block.energies()));
    }

    String ending(MinimisationBlock last) {
        String reason = switch (last.status()) {
            case OUT_OF_EVALUATIONS -> "\n\n  Maximum number of minimization cycles reached.\n";
            case STALLED -> "\n\n  No step along the force lowers the energy.\n";
            case UNFINISHED -> "\n\n  The minimization was interrupted.\n";
            case CONVERGED -> "";
        };
        return reason + "\n\n" + " ".repeat(20) + "FINAL RESULTS\n\n" + block(last);
    }

    /** One frame of imin=5. The last block is its result. */
    String frame(long number, List<MinimisationBlock> blocks) {
        MinimisationBlock last = blocks.get(blocks.size() - 1);
        return Numbers.format("minimizing coord set #%6d\n", number)
                + blocks.subList(0, blocks.size() - 1).stream().map(this::block).collect(Collectors.joining())
                + ending(last)
                + "minimization completed, ENE="
                + Numbers.fortranExponent(last.energies().total(), 15, 7) + " RMS= "
                + Numbers.fortranExponent(last.rms(), 12, 5) + "\n";
    }
}
