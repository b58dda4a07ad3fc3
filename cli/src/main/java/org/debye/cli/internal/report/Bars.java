package org.debye.cli.internal.report;

import java.awt.BasicStroke;
import java.awt.Paint;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.Node;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.StatisticalBarRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.statistics.DefaultStatisticalCategoryDataset;

/** Bars with their intervals, coloured by partner. */
final class Bars {
    /** Up to so many bars lie flat, with room for long names. */
    private static final int MOST_FLAT = 8;

    private static final int LONGEST_LABEL = 28;

    /** Labels may repeat, so the place tells bars apart. */
    record Bar(int place, String label, Node statistic, boolean ligand) implements Comparable<Bar> {
        @Override
        public int compareTo(Bar other) {
            return Integer.compare(place, other.place);
        }

        @Override
        public String toString() {
            return shortened(label);
        }
    }

    private Bars() {}

    static String shortened(String label) {
        return Html.printable(label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL - 1) + "…" : label);
    }

    static Figure of(List<Node> entries, Function<Node, String> label, String key, String quantity) {
        List<Bar> bars = IntStream.range(0, entries.size())
                .mapToObj(k -> new Bar(
                        k,
                        label.apply(entries.get(k)),
                        entries.get(k).get(key),
                        entries.get(k).text("partner", "").equals("ligand")))
                .toList();
        DefaultStatisticalCategoryDataset data = new DefaultStatisticalCategoryDataset();
        bars.forEach(bar -> data.add(bar.statistic.number("mean"), bar.statistic.halfWidth(), "", bar));
        StatisticalBarRenderer renderer = new StatisticalBarRenderer() {
            private static final long serialVersionUID = 1L;

            @Override
            public Paint getItemPaint(int row, int column) {
                return bars.get(column).ligand ? Figure.ORANGE : Figure.BLUE;
            }
        };
        renderer.setErrorIndicatorPaint(Figure.INK);
        renderer.setMaximumBarWidth(0.1);
        boolean partners = entries.get(0).has("partner");
        boolean flat = bars.size() <= MOST_FLAT || !partners;
        CategoryAxis names = Figure.styled(new CategoryAxis(null));
        names.setCategoryLabelPositions(flat ? CategoryLabelPositions.STANDARD : CategoryLabelPositions.UP_90);
        names.setMaximumCategoryLabelWidthRatio(2);
        names.setLowerMargin(0.01);
        names.setUpperMargin(0.01);
        names.setCategoryMargin(0.3);
        CategoryPlot plot = new CategoryPlot(data, names, Figure.axis(quantity, true), renderer);
        plot.setOrientation(flat ? PlotOrientation.HORIZONTAL : PlotOrientation.VERTICAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setRangeGridlinePaint(Figure.FAINT);
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setRangeZeroBaselineVisible(true);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        LegendItemCollection legend = new LegendItemCollection();
        legend.add(new LegendItem("receptor", Figure.BLUE));
        legend.add(new LegendItem("ligand", Figure.ORANGE));
        plot.setFixedLegendItems(legend);
        return Figure.of(plot, partners, Figure.WIDTH, flat ? 90 + 24 * bars.size() : 340);
    }
}
