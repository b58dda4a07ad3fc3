package org.debye.cli.internal.maps;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.debye.core.InputException;
import org.debye.formats.internal.io.Outputs;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.DefaultXYZDataset;

/** Line plots, as PNG or SVG by the file's ending. */
public final class Charts {
    private static final int WIDTH = 900;
    private static final int PANEL = 240;
    private static final int AXIS = 50;
    private static final Color LINE = new Color(0x1E, 0x50, 0xC8);

    private Charts() {}

    public static void requireKnownEnding(Path path) {
        if (!path.toString().matches("(?is).*\\.(png|svg)")) {
            throw new InputException("--plot writes PNG or SVG, so name the file *.png or *.svg, not " + path);
        }
    }

    /** One panel for each column of the points after the first, which is their shared axis. */
    public static void stacked(Path path, List<String> labels, List<double[]> points) {
        drawing("--plot", () -> {
            CombinedDomainXYPlot plot = new CombinedDomainXYPlot(axis(labels.get(0)));
            plot.setGap(14);
            for (int column = 1; column < labels.size(); column++) {
                plot.add(panel(labels.get(column), column(points, 0), column(points, column)));
            }
            JFreeChart chart = new JFreeChart(null, null, plot, false);
            chart.setBackgroundPaint(Color.WHITE);
            write(path, chart, PANEL * (labels.size() - 1) + AXIS);
            return chart;
        });
    }

    /** Named curves over one axis. */
    public static void overlaid(
            Path path, String across, String up, double[] x, List<String> names, List<double[]> curves) {
        drawing("--plot", () -> {
            DefaultXYDataset data = new DefaultXYDataset();
            for (int k = 0; k < curves.size(); k++) {
                // A series would replace an earlier one of the same name.
                data.addSeries(
                        names.indexOf(names.get(k)) == k ? names.get(k) : names.get(k) + " (" + (k + 1) + ")",
                        new double[][] {x, curves.get(k)});
            }
            XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
            lines.setAutoPopulateSeriesStroke(false);
            lines.setDefaultStroke(new BasicStroke(1.8f));
            JFreeChart chart = new JFreeChart(null, null, new XYPlot(data, axis(across), axis(up), lines), true);
            chart.setBackgroundPaint(Color.WHITE);
            write(path, chart, 2 * PANEL + AXIS);
            return chart;
        });
    }

    /** Values on a regular grid, as colours; {@code points} holds the x, the y and the value of each. The labels are in that order. */
    public static void coloured(Path path, List<String> labels, double[][] points, double width, double height) {
        drawing("--plot", () -> {
            double most = Math.max(1e-6, Arrays.stream(points[2]).max().orElseThrow());
            PaintScale scale = new SlicePicture.Scale(0, most / 2, most, labels.get(2));
            DefaultXYZDataset data = new DefaultXYZDataset();
            data.addSeries(labels.get(2), points);
            XYBlockRenderer blocks = new XYBlockRenderer();
            blocks.setBlockWidth(width);
            blocks.setBlockHeight(height);
            blocks.setPaintScale(scale);
            JFreeChart chart = new JFreeChart(
                    null, null, new XYPlot(data, axis(labels.get(0)), axis(labels.get(1)), blocks), false);
            PaintScaleLegend legend = new PaintScaleLegend(scale, axis(labels.get(2)));
            legend.setPosition(RectangleEdge.RIGHT);
            legend.setMargin(10, 10, 40, 10);
            chart.addSubtitle(legend);
            chart.setBackgroundPaint(Color.WHITE);
            write(path, chart, 3 * WIDTH / 4);
            return chart;
        });
    }

    /** Draws without a screen. {@code flag} is the option to leave out if this Java runtime cannot. */
    public static <T> T drawing(String flag, Supplier<T> work) {
        System.setProperty("java.awt.headless", "true");
        try {
            return work.get();
        } catch (LinkageError | InternalError e) {
            throw new InputException(
                    "this Java runtime cannot draw text (" + e
                            + "); install a full JDK, fontconfig and a font, or leave out " + flag,
                    e);
        }
    }

    private static double[] column(List<double[]> points, int column) {
        return points.stream().mapToDouble(point -> point[column]).toArray();
    }

    private static NumberAxis axis(String label) {
        NumberAxis axis = new NumberAxis(label);
        axis.setAutoRangeIncludesZero(false);
        return axis;
    }

    private static XYPlot panel(String label, double[] x, double[] y) {
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries(label, new double[][] {x, y});
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
        lines.setSeriesPaint(0, LINE);
        lines.setSeriesStroke(0, new BasicStroke(1, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        lines.setDrawSeriesLineAsPath(true);
        return new XYPlot(data, null, axis(label), lines);
    }

    private static void write(Path path, JFreeChart chart, int height) {
        try (Outputs outputs = new Outputs()) {
            if (path.toString().matches("(?is).*\\.svg")) {
                SVGGraphics2D canvas = new SVGGraphics2D(DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .newDocument());
                canvas.setSVGCanvasSize(new Dimension(WIDTH, height));
                chart.draw(canvas, new Rectangle2D.Double(0, 0, WIDTH, height));
                outputs.text(path, out -> canvas.stream(out, true));
            } else {
                outputs.bytes(path, out -> ChartUtils.writeChartAsPNG(out, chart, WIDTH, height));
            }
            outputs.commit();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
