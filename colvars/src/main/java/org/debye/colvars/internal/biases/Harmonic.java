package org.debye.colvars.internal.biases;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.debye.colvars.internal.config.Archive;
import org.debye.colvars.internal.config.Block;
import org.debye.colvars.internal.config.Entry;

/** A spring, whose centres or force constant may move. */
final class Harmonic extends Bias {
    private final double[][] firstCentres;
    private final double[][] lastCentres;
    private final double firstConstant;
    private final double lastConstant;
    private final double exponent;

    /** 0 if nothing moves. */
    private final long duration;

    private final long stages;
    private double[][] centres;
    private double constant;
    private double work;

    Harmonic(Block block, String name, List<Variable> variables) {
        super(block, name, variables, block.isOn("bypassExtendedLagrangian", false));
        firstCentres = perVariable(block.need("centers"));
        firstConstant = block.find("forceConstant").map(Entry::notNegative).orElse(1.0);
        boolean moves = block.find("targetCenters", "targetForceConstant").isPresent();
        lastCentres = block.find("targetCenters").map(this::perVariable).orElse(firstCentres);
        lastConstant = block.find("targetForceConstant").map(Entry::notNegative).orElse(firstConstant);
        if (!moves && block.find("targetNumSteps").isPresent()) {
            throw block.lacks(
                    "targetCenters or targetForceConstant for its targetNumSteps",
                    List.of("targetCenters", "targetForceConstant"));
        }
        duration = moves ? block.need("targetNumSteps").whole(1, 1L << 52) : 0;
        stages = moves ? block.whole("targetNumStages", 0, 0) : 0;
        exponent = block.find("lambdaExponent", "targetForceExponent")
                .map(Entry::positive)
                .orElse(1.0);
        centres = centresAt(0);
        constant = firstConstant;
        if (Stream.of(centres, centresAt(1))
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .anyMatch(Double::isNaN)) {
            throw block.error("a centre of no length is no direction or rotation");
        }
        for (int k = 0; k < variables.size() && block.isOn("outputCenters", false); k++) {
            int which = k;
            columns.add(new Column("x0_" + variables.get(k).name, variables.get(k).space, () -> centres[which]));
        }
        if (block.isOn("outputAccumulatedWork", false)) {
            columns.add(Column.scalar("W_" + name, () -> work));
        }
    }

    private double[][] centresAt(double progress) {
        double[][] between = new double[firstCentres.length][];
        for (int k = 0; k < between.length; k++) {
            between[k] = firstCentres[k].clone();
            for (int at = 0; at < between[k].length; at++) {
                between[k][at] += progress * (lastCentres[k][at] - firstCentres[k][at]);
            }
            variables.get(k).space.settle(between[k]);
        }
        return between;
    }

    private void move() {
        double progress = duration == 0 || age < 0
                ? 0
                : Math.min(
                        1,
                        stages > 0
                                ? (double) Math.floorDiv(age, duration) / (double) stages
                                : (double) age / (double) duration);
        centres = centresAt(progress);
        constant = firstConstant + (lastConstant - firstConstant) * Math.pow(progress, exponent);
    }

    @Override
    void advance(long step) {
        if (duration == 0) {
            return;
        }
        double[][] before = centres;
        double earlierConstant = constant;
        move();
        for (int k = 0; k < centres.length; k++) {
            Variable variable = variables.get(k);
            double half = 0.5 / (variable.width * variable.width);
            double[] byCentre = new double[centres[k].length];
            work += (constant - earlierConstant)
                    * half
                    * variable.space.distanceSquared(centres[k], variable.seen(bypassing), constant * half, byCentre);
            for (int at = 0; at < byCentre.length; at++) {
                work += byCentre[at] * variable.space.difference(centres[k][at], before[k][at]);
            }
        }
    }

    @Override
    double push() {
        double energy = 0;
        for (int k = 0; k < centres.length; k++) {
            Variable variable = variables.get(k);
            double half = constant / (2 * variable.width * variable.width);
            energy += half
                    * variable.space.distanceSquared(
                            variable.seen(bypassing), centres[k], -half, variable.force(bypassing));
        }
        return energy;
    }

    @Override
    public boolean remembers() {
        return duration > 0;
    }

    @Override
    void exchangeOwn(Archive archive) {
        archive.same(
                "schedule",
                DoubleStream.concat(
                                DoubleStream.of(
                                        firstConstant, lastConstant, exponent, (double) duration, (double) stages),
                                Stream.of(firstCentres, lastCentres)
                                        .flatMap(Arrays::stream)
                                        .flatMapToDouble(Arrays::stream))
                        .toArray());
        work = archive.number("work", work);
        move();
    }
}
