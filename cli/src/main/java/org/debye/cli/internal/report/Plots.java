package org.debye.cli.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.debye.cli.internal.console.Node;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYZDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** The report's charts over two number axes. */
final class Plots {
    private static final Color TRACE = new Color(0xAA, 0xAA, 0xAA);
    private static final int MOST_LABELS = 25;
    private static final int SHADES = 20;

    private Plots() {}

    static Figure convergence(Node model, String quantity) {
        XYSeries trace = new XYSeries("each frame");
        model.get("trace").items().forEach(point -> trace.add(point.number("frame"), point.number("value")));
        YIntervalSeries mean = new YIntervalSeries("running mean and its 95 % interval");
        for (Node point : model.get("runningMean").items()) {
            double value = point.number("mean");
            mean.add(point.number("frame"), value, value - point.halfWidth(), value + point.halfWidth());
        }
        YIntervalSeriesCollection band = new YIntervalSeriesCollection();
        band.addSeries(mean);
        DeviationRenderer bandRenderer = new DeviationRenderer(true, false);
        bandRenderer.setSeriesPaint(0, Figure.BLUE);
        bandRenderer.setSeriesFillPaint(0, Figure.BLUE);
        bandRenderer.setAlpha(0.18f);
        bandRenderer.setSeriesStroke(0, new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
        lines.setSeriesPaint(0, TRACE);
        lines.setDrawSeriesLineAsPath(true);
        NumberAxis frames = Figure.axis("frame", false);
        frames.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        frames.setLowerMargin(0);
        frames.setUpperMargin(0.01);
        NumberAxis values = Figure.axis(quantity + " (kcal/mol)", false);
        // The first few frames' interval would dwarf all else.
        double margin = 0.08 * (trace.getMaxY() - trace.getMinY()) + 0.01;
        Node last = model.get("freeEnergy");
        values.setRange(
                Math.min(trace.getMinY(), last.number("mean") - last.halfWidth()) - margin,
                Math.max(trace.getMaxY(), last.number("mean") + last.halfWidth()) + margin);
        XYPlot plot = Figure.plain(new XYPlot(band, frames, values, bandRenderer));
        plot.setDataset(1, new XYSeriesCollection(trace));
        plot.setRenderer(1, lines);
        return Figure.of(plot, true, Figure.WIDTH, 300);
    }

    /** {@code values} go by row and column. Blue is below 0. */
    static Figure heatMap(List<String> rows, List<String> columns, double[][] values) {
        double[][] cells = new double[3][rows.size() * columns.size()];
        for (int k = 0; k < cells[0].length; k++) {
            int row = k / columns.size();
            cells[0][k] = k % columns.size();
            cells[1][k] = row;
            cells[2][k] = values[row][k % columns.size()];
        }
        DefaultXYZDataset data = new DefaultXYZDataset();
        data.addSeries("", cells);
        double range = Math.max(
                0.1, Math.ceil(Arrays.stream(cells[2]).map(Math::abs).max().orElse(0)));
        LookupPaintScale scale = new LookupPaintScale(-range, range, Color.WHITE);
        for (int step = -SHADES; step <= SHADES; step++) {
            scale.add(Math.max(-range, range * (step - 0.5) / SHADES), shade((double) step / SHADES));
        }
        XYBlockRenderer renderer = new XYBlockRenderer();
        renderer.setPaintScale(scale);
        SymbolAxis across = names(columns);
        across.setVerticalTickLabels(true);
        SymbolAxis down = names(rows);
        down.setInverted(true);
        XYPlot plot = Figure.plain(new XYPlot(data, across, down, renderer));
        plot.setRangeGridlinesVisible(false);
        Figure figure = Figure.of(
                plot, false, Math.min(Figure.WIDTH, 220 + 26 * columns.size()), Math.max(240, 80 + 22 * rows.size()));
        plot.setOutlineVisible(true);
        PaintScaleLegend legend = new PaintScaleLegend(scale, Figure.axis("interaction (kcal/mol)", false));
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        legend.setMargin(8, 12, 66, 4);
        legend.setStripWidth(12);
        legend.setSubdivisionCount(2 * SHADES + 1);
        figure.chart().addSubtitle(legend);
        return figure;
    }

    private static Color shade(double share) {
        Color end = share < 0 ? Figure.BLUE.darker() : Figure.ORANGE;
        IntUnaryOperator mix = channel -> (int) (255 + (channel - 255) * Math.pow(Math.abs(share), 0.8));
        return new Color(mix.applyAsInt(end.getRed()), mix.applyAsInt(end.getGreen()), mix.applyAsInt(end.getBlue()));
    }

    private static SymbolAxis names(List<String> labels) {
        SymbolAxis axis = Figure.styled(
                new SymbolAxis(null, labels.stream().map(Bars::shortened).toArray(String[]::new)));
        axis.setGridBandsVisible(false);
        axis.setTickLabelInsets(new RectangleInsets(1, 2, 1, 2));
        axis.setRange(-0.5, labels.size() - 0.5);
        return axis;
    }

    /** Scores against measurements, with their least-squares line. */
    static Figure experiment(List<Node> complexes) {
        YIntervalSeries points = new YIntervalSeries("", false, true);
        SimpleRegression fit = new SimpleRegression();
        for (Node one : complexes) {
            Node score = one.get("freeEnergy");
            points.add(
                    one.number("measured"),
                    score.number("mean"),
                    score.number("mean") - score.halfWidth(),
                    score.number("mean") + score.halfWidth());
            fit.addData(one.number("measured"), score.number("mean"));
        }
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(points);
        XYErrorRenderer renderer = new XYErrorRenderer();
        renderer.setDrawXError(false);
        renderer.setSeriesPaint(0, Figure.BLUE);
        renderer.setSeriesShape(0, new Ellipse2D.Double(-4, -4, 8, 8));
        renderer.setDefaultItemLabelGenerator(
                (set, series, item) -> "  " + Bars.shortened(complexes.get(item).text("name")));
        renderer.setDefaultItemLabelsVisible(complexes.size() <= MOST_LABELS);
        renderer.setDefaultItemLabelFont(Figure.FONT.deriveFont(11f));
        ItemLabelPosition beside = new ItemLabelPosition(ItemLabelAnchor.CENTER, TextAnchor.BOTTOM_LEFT);
        renderer.setDefaultNegativeItemLabelPosition(beside);
        renderer.setDefaultPositiveItemLabelPosition(beside);
        NumberAxis measured = Figure.axis("measured ΔG (kcal/mol)", false);
        measured.setUpperMargin(0.2);
        XYPlot plot = Figure.plain(new XYPlot(data, measured, Figure.axis("computed ΔG (kcal/mol)", false), renderer));
        DoubleSummaryStatistics span =
                complexes.stream().mapToDouble(one -> one.number("measured")).summaryStatistics();
        if (complexes.size() > 2 && Double.isFinite(fit.getSlope())) {
            plot.addAnnotation(new XYLineAnnotation(
                    span.getMin(),
                    fit.predict(span.getMin()),
                    span.getMax(),
                    fit.predict(span.getMax()),
                    new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {5, 4}, 0),
                    Color.GRAY));
        }
        return Figure.of(plot, false, 540, 420);
    }
}
