package org.debye.colvars.ams;

import java.util.function.Consumer;
import org.debye.core.InputException;

/** A path from the entrance to B. It is run again when it is wanted, from its first state and its seeds. */
public final class ReactivePath {
    private final StochasticProcess process;
    private final double[] origin;
    private final Replica replica;

    ReactivePath(StochasticProcess process, double[] origin, Replica replica) {
        this.process = process;
        this.origin = origin;
        this.replica = replica;
    }

    /** In looks. */
    public long length() {
        return replica.end();
    }

    /** Shows the state at each look, from the first to the last. */
    public void replay(Consumer<double[]> visitor) {
        double[] state = origin;
        double level = Double.NaN;
        visitor.accept(state.clone());
        for (int k = 0; k < replica.legs().size(); k++) {
            Replica.Leg leg = replica.legs().get(k);
            StochasticProcess.Walker walker = process.from(state, leg.seed());
            for (long time = leg.from();
                    time
                            < (k + 1 < replica.legs().size()
                                    ? replica.legs().get(k + 1).from()
                                    : replica.end());
                    time++) {
                walker.advance();
                visitor.accept(walker.state());
            }
            state = walker.state();
            level = walker.level();
        }
        if (level != replica.score()) {
            throw new InputException(
                    "a path could not be run again to the same end; its checkpoint is probably from a machine or a version that rounds differently");
        }
    }
}
