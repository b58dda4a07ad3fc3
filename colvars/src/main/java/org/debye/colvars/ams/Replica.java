package org.debye.colvars.ams;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A path from the entrance to A or B. Its states are not kept: the legs say how to run it again from its origin.
 *
 * @param records the states of the last leg that set a new highest level, which alone can be branch points
 */
record Replica(int origin, List<Leg> legs, List<Mark> records, long end) {
    /** From this time on, the path has the noise of this seed. */
    record Leg(long from, long seed) {}

    record Mark(double level, long time, double[] state) {}

    double score() {
        return records.get(records.size() - 1).level();
    }

    long lastLegLooks() {
        return end - legs.get(legs.size() - 1).from();
    }

    static Replica first(Paths paths, int origin, double[] state, long seed) {
        return run(paths, origin, List.of(new Leg(0, seed)), state);
    }

    /** A copy up to the first state strictly above a level, which then goes its own way. */
    Replica branch(Paths paths, double level, long seed) {
        Mark fork = above(level).records.get(0);
        return run(
                paths,
                origin,
                Stream.concat(legs.stream(), Stream.of(new Leg(fork.time(), seed)))
                        .toList(),
                fork.state());
    }

    /** Without the records that no later branch can use. */
    Replica above(double level) {
        return new Replica(
                origin,
                legs,
                records.stream().filter(mark -> mark.level() > level).toList(),
                end);
    }

    private static Replica run(Paths paths, int origin, List<Leg> legs, double[] state) {
        Leg last = legs.get(legs.size() - 1);
        StochasticProcess.Walker walker = paths.process.from(state, last.seed());
        List<Mark> records = new ArrayList<>();
        long length = paths.walk(walker, "A or B", (level, looks) -> {
            if (records.isEmpty() || level > records.get(records.size() - 1).level()) {
                records.add(new Mark(level, last.from() + looks, walker.state()));
            }
            return paths.isOutside(level);
        });
        // Legs of no length need not be replayed.
        List<Leg> needed = IntStream.range(0, legs.size())
                .filter(k -> k + 1 == legs.size()
                        || legs.get(k + 1).from() > legs.get(k).from())
                .mapToObj(legs::get)
                .toList();
        return new Replica(origin, needed, records, last.from() + length);
    }
}
