package org.debye.colvars.ams;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One independent run of the algorithm. Every seed follows from the repeat's own and from the round, never from the threads. */
final class Repeat {
    private final Paths paths;
    private final Splitting settings;
    private final long seed;
    private final Optional<Checkpoint> checkpoint;
    private Population population = new Population();

    Repeat(Paths paths, long seed, Optional<Checkpoint> checkpoint) {
        this.paths = paths;
        this.seed = seed;
        this.checkpoint = checkpoint;
        settings = paths.settings;
        checkpoint.ifPresent(Checkpoint::verify);
    }

    /** Round −1 is the plain dynamics, and 0 the first replicas. */
    private SplittableRandom random(long round) {
        return new SplittableRandom(new SplittableRandom(seed + round).nextLong());
    }

    void run(double[] start) {
        population = checkpoint.flatMap(Checkpoint::read).orElse(population);
        if (population.replicas.isEmpty()) {
            sampleLoops(start);
            startReplicas();
        }
        while (playRound()) {
            checkpoint.ifPresent(file -> file.writeIfDue(population));
        }
        // Only the scores and the legs are needed from here on.
        population.replicas.replaceAll(replica -> new Replica(
                replica.origin(),
                replica.legs(),
                List.of(new Replica.Mark(replica.score(), replica.end(), new double[0])),
                replica.end()));
        checkpoint.ifPresent(file -> file.write(population));
    }

    private void sampleLoops(double[] start) {
        long[] seeds = random(-1).longs(settings.killed).toArray();
        int[] left = IntStream.range(0, settings.killed)
                .filter(chain -> !population.loops.containsKey(chain))
                .toArray();
        paths.inParallel(left.length, k -> {
            int chain = left[k];
            Loops found = Loops.sample(paths, start, (settings.replicas + chain) / settings.killed, seeds[chain]);
            synchronized (this) {
                population.loops.put(chain, found);
                checkpoint.ifPresent(file -> file.writeIfDue(population));
            }
        });
    }

    private void startReplicas() {
        List<double[]> entries = population.entries();
        long[] seeds = random(0).longs(entries.size()).toArray();
        population.replicas.addAll(born(entries.size(), k -> Replica.first(paths, k, entries.get(k), seeds[k])));
    }

    private List<Replica> born(int count, IntFunction<Replica> birth) {
        Replica[] made = new Replica[count];
        paths.inParallel(count, k -> made[k] = birth.apply(k));
        population.cost += Arrays.stream(made).mapToLong(Replica::lastLegLooks).sum();
        return List.of(made);
    }

    /** False once B is reached or all replicas tie. */
    private boolean playRound() {
        List<Replica> replicas = population.replicas;
        double level = replicas.stream().mapToDouble(Replica::score).sorted().toArray()[settings.killed - 1];
        List<Replica> survivors = replicas.stream()
                .filter(replica -> replica.score() > level)
                .map(replica -> replica.above(level))
                .toList();
        if (level >= settings.stateB || survivors.isEmpty()) {
            return false;
        }
        int count = replicas.size() - survivors.size();
        SplittableRandom random = random(++population.rounds);
        int[] parents = random.ints(count, 0, survivors.size()).toArray();
        long[] seeds = random.longs(count).toArray();
        population.weight *= (double) survivors.size() / replicas.size();
        population.branchings += count;
        replicas.clear();
        replicas.addAll(survivors);
        replicas.addAll(born(count, k -> survivors.get(parents[k]).branch(paths, level, seeds[k])));
        return true;
    }

    SplittingResult.Outcome outcome() {
        List<double[]> entries = population.entries();
        List<ReactivePath> reactive = population.replicas.stream()
                .filter(replica -> replica.score() >= settings.stateB)
                .map(replica -> new ReactivePath(paths.process, entries.get(replica.origin()), replica))
                .toList();
        return new SplittingResult.Outcome(
                population.weight * reactive.size() / settings.replicas,
                population.branchings,
                population.cost + population.sum(Loops::cost),
                population.sum(Loops::outLooks),
                population.sum(Loops::outCount),
                population.sum(Loops::backLooks),
                population.sum(Loops::backCount),
                reactive);
    }
}
