package org.debye.colvars.internal.biases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debye.colvars.internal.config.Archive;
import org.debye.colvars.internal.config.Block;
import org.debye.colvars.internal.config.Entry;
import org.jspecify.annotations.Nullable;

/** Gaussian hills left where the variables have been (Laio and Parrinello, PNAS 99, 12562, 2002; Barducci et al., Phys. Rev. Lett. 100, 020603, 2008). */
final class Metadynamics extends Bias {
    private final double height;
    private final double[] sigmas;
    private final long interval;

    /** kB ΔT; infinite unless it is well-tempered. */
    private final double tempering;

    private final @Nullable HillGrid grid;

    /** A height and then a point for each hill. With a grid, only those that reach beyond it. */
    private final List<double[]> hills = new ArrayList<>();

    Metadynamics(Block block, String name, List<Variable> variables, Bath bath) {
        super(block, name, variables, false);
        height = block.need("hillWeight").positive();
        Entry size = block.need("hillWidth", "gaussianSigmas");
        sigmas = size.keyword().equalsIgnoreCase("hillWidth")
                ? variables.stream()
                        .mapToDouble(variable -> size.real() * variable.width / 2)
                        .toArray()
                : size.reals(variables.size());
        if (Arrays.stream(sigmas).anyMatch(sigma -> sigma <= 0)) {
            throw size.expected("above 0");
        }
        interval = block.whole("newHillFrequency", 1, 1000);
        boolean tempered = block.isOn("wellTempered", false);
        block.find("biasTemperature")
                .filter(entry -> block.find("wellTempered").isEmpty())
                .ifPresent(entry -> {
                    throw entry.error("biasTemperature needs wellTempered on");
                });
        tempering = tempered ? Bath.BOLTZMANN * block.need("biasTemperature").positive() : Double.POSITIVE_INFINITY;
        grid = block.isOn("useGrids", true) ? new HillGrid(Bins.over(variables, block, name), variables, sigmas) : null;
        if (block.isOn("writeFreeEnergyFile", grid != null)) {
            HillGrid summed =
                    Optional.ofNullable(grid).orElseThrow(() -> block.error("writeFreeEnergyFile needs useGrids on"));
            double scale = tempered ? 1 + Bath.BOLTZMANN * bath.temperatureFor(block, "wellTempered") / tempering : 1;
            grids.put(
                    ".pmf",
                    () -> GridValues.profile(
                            summed.bins,
                            Arrays.stream(summed.energies)
                                    .map(energy -> -scale * energy)
                                    .toArray()));
        }
    }

    @Override
    void advance(long step) {
        if (age > 0 && step % interval == 0) {
            double[] point = point();
            double added = height * Math.exp(-energy(0) / tempering);
            if (grid == null || grid.add(added, point)) {
                hills.add(DoubleStream.concat(DoubleStream.of(added), Arrays.stream(point))
                        .toArray());
            }
        }
    }

    @Override
    double push() {
        return energy(1);
    }

    /** Adds {@code weight} times the forces. */
    private double energy(double weight) {
        int bin = grid == null ? -1 : grid.bins.index(point());
        if (grid != null && bin >= 0) {
            for (int k = 0; k < sigmas.length; k++) {
                variables.get(k).force(false)[0] += weight * grid.forces[bin * sigmas.length + k];
            }
            return grid.energies[bin];
        }
        double[][] centre = variables.stream()
                .map(variable -> new double[variable.space.size()])
                .toArray(double[][]::new);
        double energy = 0;
        for (double[] hill : hills) {
            for (int k = 0, at = 1; k < centre.length; at += centre[k++].length) {
                System.arraycopy(hill, at, centre[k], 0, centre[k].length);
            }
            double exponent = exponent(centre, 0);
            if (exponent <= HillGrid.REACH) {
                double own = hill[0] * Math.exp(-exponent / 2);
                exponent(centre, weight * own / 2);
                energy += own;
            }
        }
        return energy;
    }

    /** Also adds {@code factor} times its gradient to the forces. */
    private double exponent(double[][] centre, double factor) {
        double sum = 0;
        for (int k = 0; k < centre.length; k++) {
            Variable variable = variables.get(k);
            double scale = 1 / (sigmas[k] * sigmas[k]);
            sum += scale
                    * variable.space.distanceSquared(
                            variable.seen(false), centre[k], factor * scale, variable.force(false));
        }
        return sum;
    }

    @Override
    void exchangeOwn(Archive archive) {
        archive.same(
                "settings",
                DoubleStream.concat(DoubleStream.of(1 / tempering, grid == null ? 0 : 1), Arrays.stream(sigmas))
                        .toArray());
        int stride = 1 + point().length;
        double[] stored = archive.list(
                "hills", hills.stream().flatMapToDouble(Arrays::stream).toArray(), stride);
        hills.clear();
        IntStream.range(0, stored.length / stride)
                .forEach(k -> hills.add(Arrays.copyOfRange(stored, k * stride, (k + 1) * stride)));
        if (grid != null) {
            grid.bins.exchange(archive);
            archive.array("energies", grid.energies);
            archive.array("forces", grid.forces);
        }
    }
}
