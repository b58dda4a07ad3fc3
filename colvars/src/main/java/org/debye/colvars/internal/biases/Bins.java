package org.debye.colvars.internal.biases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.debye.colvars.internal.config.Archive;
import org.debye.colvars.internal.config.Block;
import org.debye.colvars.internal.config.Entry;

/** A grid over scalars, with the last running fastest. */
public final class Bins {
    private static final int MOST = 4_000_000;

    /** {@code period} is the variable's, or 0. */
    public record Axis(String name, double lower, double width, int count, double period) {
        /** Whether it goes all the way round. */
        boolean closes() {
            return Math.abs(count * width - period) < 1e-6 * width;
        }

        public double centre(int bin) {
            return lower + (bin + 0.5) * width;
        }

        double upper() {
            return lower + count * width;
        }

        /** −1 outside. */
        int bin(double value) {
            double from = period > 0 ? value - lower - period * Math.floor((value - lower) / period) : value - lower;
            double bin = Math.floor(from / width);
            return closes() ? (int) bin % count : bin >= 0 && bin < count ? (int) bin : -1;
        }
    }

    public final List<Axis> axes;
    final int size;
    private final int[] strides;

    private Bins(List<Axis> axes) {
        this.axes = axes;
        strides = new int[axes.size()];
        int product = 1;
        for (int k = axes.size() - 1; k >= 0; k--) {
            strides[k] = product;
            product *= axes.get(k).count();
        }
        size = product;
    }

    /** A periodic variable needs no boundaries. {@code user} names the bias. */
    static Bins over(List<Variable> variables, Block block, String user) {
        List<Axis> axes = new ArrayList<>();
        double size = 1;
        for (Variable variable : variables) {
            double period = variable.requireScalar(block, "the grid of " + user).period();
            double lower = boundary(variable, "lowerBoundary", -period / 2, user);
            double count = (boundary(variable, "upperBoundary", period / 2, user) - lower) / variable.width;
            if (count < 0.5
                    || Math.abs(count - Math.rint(count)) > 1e-4
                    || (period > 0 && count * variable.width > period * (1 + 1e-9))) {
                throw variable.block.error("the grid of " + user + " needs the upperBoundary of " + variable.name
                        + " a whole number of widths above its lowerBoundary"
                        + (period > 0 ? ", and at most a period" : ""));
            }
            size *= count;
            if (size > MOST) {
                throw block.error(
                        "the grid of " + user + " would have over " + MOST + " bins; raise the variables' width");
            }
            axes.add(new Axis(variable.name, lower, variable.width, (int) Math.rint(count), period));
        }
        return new Bins(axes);
    }

    private static double boundary(Variable variable, String keyword, double fromMiddle, String user) {
        return variable.block
                .find(keyword)
                .map(Entry::real)
                .or(() -> Optional.of(variable.space.middle() + fromMiddle).filter(usual -> fromMiddle != 0))
                .orElseThrow(() -> variable.block.lacks(keyword + " for the grid of " + user, List.of(keyword)));
    }

    /** The grid whose centres are the corners of this. */
    Bins corners() {
        return new Bins(axes.stream()
                .map(axis -> new Axis(
                        axis.name(),
                        axis.lower() - axis.width() / 2,
                        axis.width(),
                        axis.count() + (axis.closes() ? 0 : 1),
                        axis.closes() ? axis.period() : 0))
                .toList());
    }

    /** −1 outside. */
    int index(double[] point) {
        int index = 0;
        for (int k = 0; k < strides.length; k++) {
            int bin = axes.get(k).bin(point[k]);
            if (bin < 0) {
                return -1;
            }
            index += bin * strides[k];
        }
        return index;
    }

    int stride(int axis) {
        return strides[axis];
    }

    public int along(int index, int axis) {
        return index / strides[axis] % axes.get(axis).count();
    }

    /** One step up or down an axis; −1 outside. */
    int neighbour(int index, int axis, int step) {
        int from = along(index, axis);
        int to = Math.floorMod(from + step, axes.get(axis).count());
        return to == from + step || axes.get(axis).closes() ? index + (to - from) * strides[axis] : -1;
    }

    void exchange(Archive archive) {
        archive.same(
                "grid",
                axes.stream()
                        .flatMapToDouble(axis -> DoubleStream.of(axis.lower(), axis.width(), axis.count()))
                        .toArray());
    }
}
