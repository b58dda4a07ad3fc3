package org.debye.colvars.internal.biases;

import org.debye.colvars.internal.config.Archive;

/** The number of samples in each bin, and their mean force on each variable. */
final class MeanForces {
    final double[] counts;
    final double[] means;

    MeanForces(Bins bins) {
        counts = new double[bins.size];
        means = new double[bins.size * bins.axes.size()];
    }

    void add(int bin, double[] force) {
        counts[bin]++;
        for (int k = 0; k < force.length; k++) {
            means[bin * force.length + k] += (force[k] - means[bin * force.length + k]) / counts[bin];
        }
    }

    void exchange(Archive archive, String prefix) {
        archive.array(prefix + "counts", counts);
        archive.array(prefix + "means", means);
    }
}
