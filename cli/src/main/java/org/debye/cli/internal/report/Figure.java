package org.debye.cli.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.io.StringWriter;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** A chart of a fixed size, in the report's style. */
record Figure(JFreeChart chart, int width, int height) {
    static final int WIDTH = 760;

    /** Labels are placed by their width here, so the font should have the widths of the reader's. These three are alike. */
    static final Font FONT = Stream.of("Helvetica", "Arial", "Liberation Sans")
            .map(name -> new Font(name, Font.PLAIN, 12))
            .filter(font -> font.getFamily().equals(font.getName()))
            .findFirst()
            .orElse(new Font(Font.SANS_SERIF, Font.PLAIN, 12));

    static final Color INK = new Color(0x22, 0x22, 0x22);
    static final Color FAINT = new Color(0xE6, 0xE6, 0xE6);

    // Okabe and Ito's, which colour-blind readers can tell apart.
    static final Color BLUE = new Color(0x00, 0x72, 0xB2);
    static final Color ORANGE = new Color(0xD5, 0x5E, 0x00);

    static {
        // Or else turned labels become outlines, which nobody can edit or search.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
        TextUtils.setDrawStringsWithFontAttributes(false);
    }

    static Figure of(Plot plot, boolean legend, int width, int height) {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlineVisible(false);
        JFreeChart chart = new JFreeChart(null, FONT, plot, legend);
        chart.setBackgroundPaint(Color.WHITE);
        if (legend) {
            chart.getLegend().setItemFont(FONT);
            chart.getLegend().setPosition(RectangleEdge.TOP);
            chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
        }
        return new Figure(chart, width, height);
    }

    static <T extends Axis> T styled(T axis) {
        axis.setLabelFont(FONT.deriveFont(13f));
        axis.setTickLabelFont(FONT);
        axis.setLabelPaint(INK);
        axis.setTickLabelPaint(INK);
        axis.setAxisLinePaint(INK);
        axis.setTickMarkPaint(INK);
        return axis;
    }

    static NumberAxis axis(String label, boolean withZero) {
        NumberAxis axis = styled(new NumberAxis(label));
        axis.setAutoRangeIncludesZero(withZero);
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.ROOT);
        symbols.setMinusSign('−');
        axis.setNumberFormatOverride(new DecimalFormat("0.###", symbols));
        axis.setTickLabelInsets(new RectangleInsets(9, 12, 9, 6));
        return axis;
    }

    static XYPlot plain(XYPlot plot) {
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(FAINT);
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        return plot;
    }

    /** Charts share a page, so each one's identifiers take a prefix. */
    String svg(String prefix) {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment("Drawn by Debye");
            context.setPrecision(2);
            context.setIDGenerator(new SVGIDGenerator() {
                @Override
                public String generateID(String kind) {
                    return super.generateID(prefix + kind);
                }
            });
            SVGGraphics2D canvas = new SVGGraphics2D(context, false);
            canvas.setSVGCanvasSize(new Dimension(width, height));
            chart.draw(canvas, new Rectangle2D.Double(0, 0, width, height));
            org.w3c.dom.Element root = canvas.getRoot();
            root.setAttribute("viewBox", "0 0 " + width + " " + height);
            StringWriter text = new StringWriter();
            canvas.stream(root, text, false, false);
            return text.toString()
                    .substring(text.toString().indexOf("<svg"))
                    .replaceAll("\\n\\s*", " ")
                    .replaceAll(" font-family=\"[^\"]*\"", " font-family=\"Helvetica, Arial, sans-serif\"");
        } catch (ParserConfigurationException | SVGGraphics2DIOException e) {
            throw new IllegalStateException(e);
        }
    }
}
