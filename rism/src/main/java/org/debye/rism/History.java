package org.debye.rism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.grid.Volume;
import org.debye.rism.internal.iteration.PlainIterate;
import org.jspecify.annotations.Nullable;

/** Earlier solutions, and the next guess from them by the polynomial that best foretells the atoms' own positions. */
final class History {
    /** Å RMS. A solution for atoms further off than this is a worse start than none. */
    private static final double USEFUL = 0.7;

    /** {@code xyz} is taken from the grid's middle. */
    private record Entry(double[] xyz, Volume solution) {}

    private final int most;

    /** The newest comes first. */
    private final List<Entry> entries = new ArrayList<>();

    History(int most) {
        this.most = most;
    }

    void add(double[] xyz, Volume solution) {
        if (!entries.isEmpty() && !entries.get(0).solution.layout.matches(solution.layout)) {
            entries.clear();
        } else if (!entries.isEmpty() && Arrays.equals(entries.get(0).xyz, xyz)) {
            entries.remove(0);
        }
        entries.add(0, new Entry(xyz, solution));
        entries.subList(Math.min(most, entries.size()), entries.size()).clear();
    }

    /** Null if a cold start is best. */
    @Nullable
    Volume guess(double[] xyz, Layout layout) {
        int best = 0;
        double least = USEFUL;
        for (int order = 1; order <= entries.size(); order++) {
            double[] miss = xyz.clone();
            for (int age = 0; age < order; age++) {
                PlainIterate.addScaled(miss, -weight(order, age), entries.get(age).xyz);
            }
            // Each order doubles the earlier solutions' own errors, so it must halve the miss.
            double error = Math.sqrt(3 * PlainIterate.dot(miss, miss) / miss.length) * (1 << (order - 1));
            best = error < least ? order : best;
            least = Math.min(least, error);
        }
        if (best == 0) {
            return null;
        }
        Volume newest = entries.get(0).solution;
        Volume guess = new Volume(newest.layout, newest.layers, newest.precision);
        for (int age = 0; age < best; age++) {
            guess.add(weight(best, age), entries.get(age).solution);
        }
        return layout.matches(guess.layout) ? guess : guess.recentred(layout);
    }

    private static double weight(int order, int age) {
        double weight = order;
        for (int k = 1; k <= age; k++) {
            weight *= -(double) (order - k) / (k + 1);
        }
        return weight;
    }
}
