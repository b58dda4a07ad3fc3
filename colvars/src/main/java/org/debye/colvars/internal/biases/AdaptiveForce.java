package org.debye.colvars.internal.biases;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.debye.colvars.internal.config.Archive;
import org.debye.colvars.internal.config.Block;
import org.jspecify.annotations.Nullable;

/**
 * The adaptive biasing force (Darve and Pohorille, J. Chem. Phys. 115, 9169, 2001). On extended variables it is eABF, with the CZAR
 * estimate (Lesage et al., J. Phys. Chem. B 121, 3676, 2017).
 */
final class AdaptiveForce extends Bias {
    private final Bins bins;
    private final MeanForces samples;

    /** The springs' forces by the bin of the real variables. */
    private final MeanForces byReal;

    private final double full;
    private final double least;
    private final boolean applies;
    private final double[] caps;
    private final double[] applied;
    private final List<Variable> plain;
    private @Nullable TotalForce projection;

    // A step's sample waits for the next step.
    private final double[] waiting;
    private int waitingBin = -1;
    private int waitingRealBin = -1;

    AdaptiveForce(Block block, String name, List<Variable> variables, Bath bath) {
        super(block, name, variables, false);
        bins = Bins.over(variables, block, name);
        samples = new MeanForces(bins);
        byReal = new MeanForces(bins);
        full = (double) block.whole("fullSamples", 1, 200);
        least = block.find("minSamples")
                .map(entry -> (double) entry.whole(0, (long) full - 1))
                .orElse(Math.floor(full / 2));
        applies = block.isOn("applyBias", true);
        caps = block.find("maxForce")
                .map(entry -> entry.reals(variables.size()))
                .orElseGet(() -> variables.stream()
                        .mapToDouble(variable -> Double.POSITIVE_INFINITY)
                        .toArray());
        if (Arrays.stream(caps).anyMatch(cap -> cap < 0)) {
            throw block.need("maxForce").expected("0 or more");
        }
        applied = new double[variables.size()];
        waiting = new double[variables.size()];
        plain = variables.stream().filter(variable -> !variable.isExtended()).toList();
        Supplier<double[]> gradient =
                () -> Arrays.stream(samples.means).map(force -> 0 - force).toArray();
        grids.put(".count", () -> new GridValues(bins, samples.counts));
        grids.put(".grad", () -> new GridValues(bins, gradient.get()));
        grids.put(".pmf", () -> GradientIntegral.of(bins, gradient.get()));
        if (block.isOn("CZARestimator", true) && plain.size() < variables.size()) {
            double thermal = Bath.BOLTZMANN * bath.temperatureFor(block, "CZAR");
            grids.put(".zcount", () -> new GridValues(bins, byReal.counts));
            grids.put(".czar.grad", () -> new GridValues(bins, czar(thermal)));
            grids.put(".czar.pmf", () -> GradientIntegral.of(bins, czar(thermal)));
        }
        if (!plain.isEmpty() && plain.size() < variables.size()) {
            throw block.error("the variables of " + name + " must all be extended, or none");
        }
    }

    @Override
    public boolean needsAtomicForces() {
        return !plain.isEmpty();
    }

    @Override
    public void connect(Function<List<Variable>, TotalForce> projections) {
        projection = needsAtomicForces() ? projections.apply(plain) : null;
    }

    @Override
    void advance(long step) {
        if (waitingBin >= 0) {
            samples.add(waitingBin, waiting);
        }
        if (waitingRealBin >= 0) {
            byReal.add(waitingRealBin, waiting);
        }
        waitingBin = -1;
        waitingRealBin = -1;
    }

    private double bias(int bin, int variable) {
        double ramp = Math.max(0, Math.min(1, (samples.counts[bin] - least) / (full - least)));
        return Math.max(-caps[variable], Math.min(caps[variable], -ramp * samples.means[bin * caps.length + variable]));
    }

    /** Only along one variable is the force that of an energy. */
    @Override
    double push() {
        double[] point = point();
        int bin = applies ? bins.index(point) : -1;
        for (int k = 0; k < applied.length; k++) {
            applied[k] = bin < 0 ? 0 : bias(bin, k);
        }
        double energy = 0;
        if (applies && applied.length == 1) {
            Bins.Axis axis = bins.axes.get(0);
            double all = 0;
            double before = 0;
            for (int other = 0; other < bins.size; other++) {
                before = other == bin ? all : before;
                all += bias(other, 0);
            }
            double mean = axis.closes() ? all / bins.size : 0;
            applied[0] -= mean;
            energy = bin < 0
                    ? (point[0] < axis.lower() ? 0 : -all * axis.width())
                    : (bin * mean - before) * axis.width()
                            - applied[0]
                                    * (axis.width() / 2
                                            + variables.get(0).space.difference(point[0], axis.centre(bin)));
        }
        for (int k = 0; k < applied.length; k++) {
            variables.get(k).force(false)[0] += applied[k];
        }
        return energy;
    }

    @Override
    public void observe(double[] xyz, double @Nullable [] forces, long step) {
        int bin = bins.index(point());
        if (plain.isEmpty()) {
            Arrays.setAll(
                    waiting,
                    k -> Objects.requireNonNull(variables.get(k).extension).springForce());
            waitingBin = bin;
            waitingRealBin = bins.index(variables.stream()
                    .mapToDouble(variable -> variable.function.value[0])
                    .toArray());
        } else if (projection != null && forces != null && bin >= 0) {
            double[] total = projection.of(xyz, forces, step);
            Arrays.setAll(waiting, k -> Double.isNaN(total[0]) ? 0 : total[k] - applied[k]);
            waitingBin = Double.isNaN(total[0]) ? -1 : bin;
        }
    }

    /** The slope of ln ρ is taken between the neighbours that have samples. */
    private double[] czar(double thermal) {
        int count = variables.size();
        return IntStream.range(0, byReal.means.length)
                .mapToDouble(at -> {
                    int bin = at / count;
                    int[] ends = IntStream.of(-1, 1)
                            .map(step -> bins.neighbour(bin, at % count, step))
                            .map(other -> other >= 0 && byReal.counts[other] > 0 ? other : bin)
                            .toArray();
                    double span = (double) Arrays.stream(ends)
                                    .filter(end -> end != bin)
                                    .count()
                            * bins.axes.get(at % count).width();
                    return byReal.counts[bin] == 0
                            ? 0
                            : -byReal.means[at]
                                    - (span == 0
                                            ? 0
                                            : thermal
                                                    * Math.log(byReal.counts[ends[1]] / byReal.counts[ends[0]])
                                                    / span);
                })
                .toArray();
    }

    @Override
    void exchangeOwn(Archive archive) {
        bins.exchange(archive);
        samples.exchange(archive, "");
        if (plain.isEmpty()) {
            byReal.exchange(archive, "real-");
        }
        archive.array("waiting", waiting);
        waitingBin = Math.min(bins.size - 1, (int) archive.number("waitingBin", waitingBin));
        waitingRealBin = Math.min(bins.size - 1, (int) archive.number("waitingRealBin", waitingRealBin));
    }
}
