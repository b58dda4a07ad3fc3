package org.debye.colvars.internal.biases;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The sum of hills at the centres of bins. */
final class HillGrid {
    /** A hill ends where its squared distance in sigmas passes this. */
    static final double REACH = 23;

    final Bins bins;
    final double[] energies;

    /** For each bin, one for each variable. */
    final double[] forces;

    private final List<Variable> variables;
    private final double[] sigmas;

    HillGrid(Bins bins, List<Variable> variables, double[] sigmas) {
        this.bins = bins;
        this.variables = variables;
        this.sigmas = sigmas;
        energies = new double[bins.size];
        forces = new double[bins.size * sigmas.length];
    }

    /** Returns whether the hill reaches beyond the grid. */
    boolean add(double height, double[] centre) {
        add(height, centre, new double[centre.length], 0, 0, 0);
        return bins.index(centre) < 0
                || IntStream.range(0, centre.length)
                        .anyMatch(k -> !bins.axes.get(k).closes()
                                && DoubleStream.of(
                                                bins.axes.get(k).lower(),
                                                bins.axes.get(k).upper())
                                        .anyMatch(edge -> Math.abs(offset(k, edge, centre)) <= Math.sqrt(REACH)));
    }

    private double offset(int axis, double value, double[] centre) {
        return variables.get(axis).space.difference(value, centre[axis]) / sigmas[axis];
    }

    /** Walks the axes from {@code axis} on, with the index and the exponent that the earlier ones gave. */
    private void add(double height, double[] centre, double[] offsets, int axis, int index, double exponent) {
        if (axis == centre.length) {
            double energy = height * Math.exp(-exponent / 2);
            energies[index] += energy;
            for (int k = 0; k < axis; k++) {
                forces[index * axis + k] += energy * offsets[k] / sigmas[k];
            }
            return;
        }
        for (int bin = 0; bin < bins.axes.get(axis).count(); bin++) {
            offsets[axis] = offset(axis, bins.axes.get(axis).centre(bin), centre);
            double further = exponent + offsets[axis] * offsets[axis];
            if (further <= REACH) {
                add(height, centre, offsets, axis + 1, index + bin * bins.stride(axis), further);
            }
        }
    }
}
