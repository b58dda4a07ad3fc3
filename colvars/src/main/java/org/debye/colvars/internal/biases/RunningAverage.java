package org.debye.colvars.internal.biases;

import java.util.Optional;
import org.debye.colvars.internal.components.Space;
import org.debye.colvars.internal.config.Archive;
import org.debye.colvars.internal.config.Block;
import org.debye.colvars.internal.config.Entry;

/** The mean and standard deviation of a variable over its latest points. A periodic mean is that of points on a circle. */
public final class RunningAverage {
    public final Variable variable;
    public final Optional<Entry> file;

    private final long stride;
    private final History window;

    /** The mean is found among the values, or among the cosines and sines that follow a periodic one. */
    private final boolean periodic;

    RunningAverage(Variable variable) {
        this.variable = variable;
        Block block = variable.block;
        periodic = variable.space.period() > 0;
        stride = block.whole("runAveStride", 1, 1);
        window =
                new History(block, (double) block.whole("runAveLength", 2, 1000), periodic ? 3 : variable.space.size());
        file = block.find("runAveOutputFile");
    }

    public static Optional<RunningAverage> of(Variable variable) {
        return Optional.of(variable)
                .filter(own -> own.block.isOn("runAve", false))
                .map(RunningAverage::new);
    }

    /** Returns a row for the file, or nothing. */
    public String observe(long step) {
        if (step % stride != 0) {
            return "";
        }
        Space space = variable.space;
        double[] value = variable.function.value;
        double turn = 2 * Math.PI / space.period();
        window.add(periodic ? new double[] {value[0], Math.cos(turn * value[0]), Math.sin(turn * value[0])} : value);
        if (!window.reaches(window.length - 1)) {
            return "";
        }
        double[] point = new double[window.size];
        double[] mean = new double[window.size];
        for (int lag = 0; lag < window.length; lag++) {
            window.copy(lag, point);
            double sign = space.kind() == Space.Kind.QUATERNION && Space.dot(point, value) < 0 ? -1 : 1;
            for (int k = 0; k < mean.length; k++) {
                mean[k] += sign * point[k] / window.length;
            }
        }
        double[] centre = periodic ? new double[] {Math.atan2(mean[2], mean[1]) / turn} : mean;
        space.settle(centre);
        double squares = 0;
        double[] unused = new double[space.size()];
        for (int lag = 0; lag < window.length; lag++) {
            window.copy(lag, point);
            squares += space.distanceSquared(point, centre, 0, unused);
        }
        StringBuilder row = Column.step(new StringBuilder(), step);
        Column.append(row, space, centre);
        Column.append(row, Math.sqrt(squares / (window.length - 1)));
        return row.append('\n').toString();
    }

    public void exchange(Archive archive) {
        archive.same("runAveStride", (double) stride);
        window.exchange(archive);
    }
}
