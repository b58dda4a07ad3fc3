package org.debye.mmpbsa;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.debye.trajectory.internal.Row;

/** The running means and deviations of a {@link ShareLayout}'s entries, and the series of each residue's total. */
final class ShareMoments {
    private static final int WIDTH = ShareLayout.COLUMNS + 1;

    final ShareLayout layout;
    private final double[] means;
    private final double[] squares;

    /** By entry. */
    private final Map<Integer, Series> totals = new HashMap<>();

    private long count;

    ShareMoments(ShareLayout layout) {
        this.layout = layout;
        means = new double[WIDTH * layout.entries()];
        squares = new double[means.length];
        for (ShareLayout.View view : layout.views) {
            for (int residue : layout.settings.residues) {
                totals.put(layout.entry(view, ResidueEnergies.Part.WHOLE, residue, ResidueEnergies.ALL), new Series());
            }
        }
    }

    void add(Row row) {
        double[] values = new double[WIDTH];
        double share = 1.0 / (double) ++count;
        for (int entry = 0; entry < layout.entries(); entry++) {
            layout.load(row.values(), entry, values);
            for (int column = 0, at = WIDTH * entry; column < WIDTH; column++, at++) {
                double step = values[column] - means[at];
                means[at] += share * step;
                squares[at] += step * (values[column] - means[at]);
            }
        }
        totals.forEach((entry, series) -> {
            layout.load(row.values(), entry, values);
            series.add(row.frame(), values[ShareLayout.COLUMNS]);
        });
    }

    List<Statistic> statistics(int entry) {
        return IntStream.range(WIDTH * entry, WIDTH * (entry + 1))
                .mapToObj(at -> new Statistic(means[at], Math.sqrt(Math.max(0, squares[at]) / (double) count), count))
                .toList();
    }

    Estimate total(int entry) {
        return Estimate.of(Objects.requireNonNull(totals.get(entry)));
    }
}
