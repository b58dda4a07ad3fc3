package org.debye.cli.internal.maps;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The course of a run, thinned as it grows so that its memory does not. */
public final class PlotSeries {
    private static final int MOST_POINTS = 2000;

    private final List<String> labels;
    private final List<double[]> points = new ArrayList<>();
    private long stride = 1;
    private long offered;

    /** The first label is that of the shared axis. */
    public PlotSeries(String... labels) {
        this.labels = List.of(labels);
    }

    /** Call once for each step; if it says so, {@link #add} that step. */
    public boolean wantsNext() {
        return offered++ % stride == 0;
    }

    public void add(double... values) {
        points.add(values);
        if (points.size() == MOST_POINTS) {
            for (int k = 0; k < MOST_POINTS / 2; k++) {
                points.set(k, points.get(2 * k));
            }
            points.subList(MOST_POINTS / 2, MOST_POINTS).clear();
            stride *= 2;
        }
    }

    public void draw(Path path) {
        Charts.stacked(path, labels, points);
    }
}
