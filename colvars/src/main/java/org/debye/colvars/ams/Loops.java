package org.debye.colvars.ams;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * What one chain of plain dynamics found on its ways from A to the entrance and back: states at the entrance, and the looks out and
 * back. Successive loops arrive as a long run would, which states drawn from equilibrium do not when there is inertia.
 */
record Loops(List<double[]> entries, long outLooks, long outCount, long backLooks, long backCount, long cost) {
    private static final int DISCARDED = 3;

    static Loops sample(Paths paths, double[] start, int wanted, long seed) {
        Splitting settings = paths.settings;
        SplittableRandom seeds = new SplittableRandom(seed);
        StochasticProcess.Walker walker = paths.process.from(start, seeds.nextLong());
        List<double[]> entries = new ArrayList<>();
        long outLooks = 0;
        long outCount = 0;
        long backLooks = 0;
        long backCount = 0;
        long cost = 0;
        double[] home = start;
        for (long loop = 0; entries.size() < wanted; loop++) {
            boolean counts = loop >= DISCARDED && cost >= settings.equilibration;
            long out = paths.walk(walker, "the entrance", (level, looks) -> level >= settings.entrance);
            outLooks += counts ? out : 0;
            outCount += counts ? 1 : 0;
            if (counts && outCount % settings.loops == 0) {
                entries.add(walker.state());
            }
            long back = paths.walk(walker, "A or B", (level, looks) -> paths.isOutside(level));
            cost += out + back;
            if (walker.level() <= settings.stateA) {
                home = walker.state();
                backLooks += counts ? back : 0;
                backCount += counts ? 1 : 0;
            } else {
                walker = paths.process.from(home, seeds.nextLong());
            }
        }
        return new Loops(entries, outLooks, outCount, backLooks, backCount, cost);
    }
}
