package org.debye.colvars.ams;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/** How far a repeat has come. Between two rounds this is all that it needs to go on. */
final class Population {
    /** By chain. */
    final Map<Integer, Loops> loops = new TreeMap<>();

    final List<Replica> replicas = new ArrayList<>();
    double weight = 1;
    long rounds;
    long branchings;

    /** The looks of the replicas. */
    long cost;

    List<double[]> entries() {
        return loops.values().stream()
                .flatMap(chain -> chain.entries().stream())
                .toList();
    }

    long sum(ToLongFunction<Loops> part) {
        return loops.values().stream().mapToLong(part).sum();
    }
}
