package org.debye.cli.internal.maps;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;
import org.debye.core.Grid;
import org.debye.core.GridMap;
import org.debye.core.internal.text.Numbers;
import org.debye.formats.Structure;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYZDataset;

/** Three slices through a map at the middle of a molecule, from red through white to blue, with its surface outlined. */
public final class SlicePicture {
    private static final String AXES = "xyz";

    /** In pixels: a slice's square, the room for its labels, and that for the colour bar and the title. */
    private static final int SQUARE = 420;

    private static final int LABELS = 70;
    private static final int BAR = 100;
    private static final int TITLE = 36;

    private SlicePicture() {}

    /** Full red at {@code low}, white at {@code neutral} and full blue at {@code high}. */
    public record Scale(double low, double neutral, double high, String unit) implements PaintScale {
        public static Scale around0(double range, String unit) {
            return new Scale(-range, 0, range, unit);
        }

        @Override
        public double getLowerBound() {
            return low;
        }

        @Override
        public double getUpperBound() {
            return high;
        }

        @Override
        public Paint getPaint(double value) {
            double strength = Math.min(1, (value - neutral) / ((value < neutral ? low : high) - neutral));
            Color full = value < neutral ? new Color(0xC8, 0x1E, 0x28) : new Color(0x1E, 0x50, 0xC8);
            return new Color(
                    fade(full.getRed(), strength), fade(full.getGreen(), strength), fade(full.getBlue(), strength));
        }

        private static int fade(int channel, double strength) {
            return (int) Math.round(255 + strength * (channel - 255));
        }
    }

    /** Writes a PNG. The outline is where {@code level}, on the same grid, passes through 0. */
    public static void write(
            OutputStream out, GridMap map, GridMap level, Structure molecule, String title, Scale colours)
            throws IOException {
        ChartUtils.writeBufferedImageAsPNG(
                out, Charts.drawing("--png", () -> draw(map, level, molecule, title, colours)));
    }

    private static BufferedImage draw(GridMap map, GridMap level, Structure molecule, String title, Scale colours) {
        int panel = SQUARE + LABELS;
        BufferedImage image = new BufferedImage(3 * panel + BAR, panel + TITLE + 10, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setPaint(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setPaint(Color.BLACK);
        graphics.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 18));
        graphics.drawString(title, LABELS - 10, TITLE - 10);
        for (int k = 0; k < 3; k++) {
            chart(map, level, molecule, colours, 2 - k)
                    .draw(graphics, new Rectangle2D.Double(k * panel, TITLE, panel, panel + 10));
        }
        NumberAxis scale = new NumberAxis(colours.unit);
        scale.setRange(colours.low, colours.high);
        PaintScaleLegend bar = new PaintScaleLegend(colours, scale);
        bar.setPosition(RectangleEdge.RIGHT);
        bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        bar.setStripOutlineVisible(true);
        bar.draw(graphics, new Rectangle2D.Double(3 * panel + 10, TITLE + 32, BAR - 30, SQUARE));
        graphics.dispose();
        return image;
    }

    private static JFreeChart chart(GridMap map, GridMap level, Structure molecule, Scale colours, int normal) {
        Grid grid = map.grid();
        int across = normal == 0 ? 1 : 0;
        int up = normal == 2 ? 1 : 2;
        double[] xyz = molecule.positions().array();
        double middle = IntStream.range(0, xyz.length / 3)
                .mapToDouble(atom -> xyz[3 * atom + normal])
                .average()
                .orElseThrow();
        int plane = (int) Math.max(
                0,
                Math.min(
                        grid.count(normal) - 1,
                        Math.round((middle - grid.position(normal, 0)) / grid.spacing(normal))));
        int columns = grid.count(across);
        double[][] blocks = new double[3][columns * grid.count(up)];
        double[] levels = new double[blocks[0].length];
        int[] index = new int[3];
        index[normal] = plane;
        for (int k = 0; k < levels.length; k++) {
            index[across] = k % columns;
            index[up] = k / columns;
            blocks[0][k] = grid.position(across, index[across]);
            blocks[1][k] = grid.position(up, index[up]);
            blocks[2][k] = map.values()[grid.index(index[0], index[1], index[2])];
            levels[k] = level.values()[grid.index(index[0], index[1], index[2])];
        }
        DefaultXYZDataset data = new DefaultXYZDataset();
        data.addSeries("map", blocks);
        XYBlockRenderer renderer = new XYBlockRenderer();
        renderer.setBlockWidth(grid.spacing(across));
        renderer.setBlockHeight(grid.spacing(up));
        renderer.setPaintScale(colours);
        XYPlot plot = new XYPlot(data, axis(grid, across), axis(grid, up), renderer);
        plot.setBackgroundPaint(new Color(0xE8E8E8));
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.setInsets(new RectangleInsets(6, 10, 8, 10));
        plot.addAnnotation(new XYShapeAnnotation(outline(blocks, levels, columns), new BasicStroke(1.5f), Color.BLACK));
        JFreeChart chart = new JFreeChart(
                AXES.charAt(normal) + " = " + Numbers.fixed(grid.position(normal, plane), 1) + " Å",
                new Font(Font.SANS_SERIF, Font.PLAIN, 15),
                plot,
                false);
        chart.setBackgroundPaint(Color.WHITE);
        return chart;
    }

    /** Every axis has the same scale and the same room for labels, so that shapes are true. */
    private static NumberAxis axis(Grid grid, int which) {
        double half = IntStream.range(0, 3)
                .mapToDouble(axis -> grid.count(axis) * grid.spacing(axis) / 2)
                .max()
                .orElseThrow();
        NumberAxis axis = new NumberAxis(AXES.charAt(which) + " (Å)");
        axis.setRange(grid.centre(which) - half, grid.centre(which) + half);
        axis.setFixedDimension(LABELS - 20);
        return axis;
    }

    /** Marching squares. */
    private static Path2D outline(double[][] blocks, double[] levels, int columns) {
        Path2D path = new Path2D.Double();
        for (int k = 0; k + columns + 1 < levels.length; k++) {
            int[] corners = {k, k + 1, k + 1 + columns, k + columns};
            boolean open = false;
            for (int side = 0; side < 4 && k % columns < columns - 1; side++) {
                int from = corners[side];
                int to = corners[(side + 1) % 4];
                if ((levels[from] < 0) != (levels[to] < 0)) {
                    double share = levels[from] / (levels[from] - levels[to]);
                    double x = blocks[0][from] + share * (blocks[0][to] - blocks[0][from]);
                    double y = blocks[1][from] + share * (blocks[1][to] - blocks[1][from]);
                    if (open) {
                        path.lineTo(x, y);
                    } else {
                        path.moveTo(x, y);
                    }
                    open = !open;
                }
            }
        }
        return path;
    }
}
