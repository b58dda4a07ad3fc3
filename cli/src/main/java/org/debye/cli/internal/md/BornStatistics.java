package org.debye.cli.internal.md;

import java.util.Arrays;
import java.util.Optional;
import org.debye.core.Coordinates;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.gb.GeneralizedBorn;

/** Each atom's Born radius over the structures of a run, for rbornstat=1. */
final class BornStatistics {
    private final double[] largest;
    private final double[] smallest;
    private final double[] sums;
    private final double[] squares;
    private int count;

    private final Optional<GeneralizedBorn> model;
    private final Topology topology;

    BornStatistics(MdJob job) {
        topology = job.topology();
        model = job.model().born().filter(born -> job.cntrl().integer("rbornstat") == 1);
        int atomCount = topology.atomCount();
        largest = new double[atomCount];
        smallest = new double[atomCount];
        sums = new double[atomCount];
        squares = new double[atomCount];
        Arrays.fill(smallest, Double.MAX_VALUE);
    }

    /** Does nothing unless the statistics were asked for. */
    void add(Coordinates positions) {
        model.ifPresent(born -> add(born.bornRadii(topology, positions)));
    }

    private void add(double[] radii) {
        count++;
        for (int i = 0; i < radii.length; i++) {
            largest[i] = Math.max(largest[i], radii[i]);
            smallest[i] = Math.min(smallest[i], radii[i]);
            sums[i] += radii[i];
            squares[i] += radii[i] * radii[i];
        }
    }

    /** Empty if nothing was added. */
    String table() {
        if (count == 0) {
            return "";
        }
        StringBuilder text = new StringBuilder(
                "\n Statistics of the effective Born radii\n    atom     maximum     minimum     average fluctuation\n");
        for (int i = 0; i < sums.length; i++) {
            double mean = sums[i] / count;
            text.append(Numbers.format(
                    "%8d%12.4f%12.4f%12.4f%12.4f\n",
                    i + 1, largest[i], smallest[i], mean, Math.sqrt(Math.max(0, squares[i] / count - mean * mean))));
        }
        return text.toString();
    }
}
