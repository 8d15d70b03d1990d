package org.lisawps.pictures.plot;

import java.awt.BasicStroke;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.lisawps.pictures.Numbers;
import org.lisawps.pictures.draw.FeatureClasses;
import org.lisawps.pictures.draw.Fonts;
import org.lisawps.pictures.draw.Legend;
import org.lisawps.pictures.style.Ink;
import org.lisawps.pictures.style.Symbol;

/**
 * Plots how many features have each value, in bars that are stacked by class. A feature without a value is left out.
 */
public final class Histogram {
    private static final int FEWEST_BARS = 8;
    private static final int MOST_BARS = 30;
    private static final float OUTLINE = 0.5f;

    private Histogram() {}

    /** Makes the chart. {@code counted} is the title of the upright axis, such as "Features". */
    public static Chart of(FeatureClasses all, AxisValues axis, String counted) {
        FeatureClasses classes = all.where(axis::has);
        Bins bins = Bins.of(classes, axis);
        List<Symbol> symbols = classes.symbols();
        int[][] counts = new int[symbols.size()][bins.count];
        for (int row = 0; row < classes.rows(); row++) {
            if (classes.of(row) != FeatureClasses.NONE) {
                counts[classes.of(row)][bins.of(axis.at(row))]++;
            }
        }
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        XYBarRenderer renderer = new XYBarRenderer(bins.whole && bins.width == 1 ? 0.15 : 0);
        renderer.setUseYInterval(true);
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setDrawBarOutline(true);
        int[] stacked = new int[bins.count];
        for (int place = 0; place < symbols.size(); place++) {
            XYIntervalSeries series = new XYIntervalSeries(place);
            for (int bin = 0; bin < bins.count; bin++) {
                int top = stacked[bin] + counts[place][bin];
                if (top > stacked[bin]) {
                    series.add(bins.edge(bin), bins.edge(bin), bins.edge(bin + 1), top, stacked[bin], top);
                }
                stacked[bin] = top;
            }
            data.addSeries(series);
            renderer.setSeriesPaint(place, symbols.get(place).color());
            renderer.setSeriesOutlinePaint(place, Fonts.FAINT_INK);
            renderer.setSeriesOutlineStroke(place, new BasicStroke(OUTLINE));
        }
        // A lone bar would fill the plot.
        double margin = bins.width * Math.max(0.5, (FEWEST_BARS - bins.count) / 2.0);
        double from = bins.edge(0) - margin;
        Chart chart = new Chart(
                Chart.axis(
                        axis.label(),
                        bins.start < 0 ? from : Math.max(from, -0.8 * bins.width),
                        bins.edge(bins.count) + margin,
                        bins.whole),
                Chart.axis(
                        counted,
                        0,
                        1.05 * Math.max(1, Arrays.stream(stacked).max().orElse(0)),
                        true));
        chart.plot.setRenderer(renderer);
        chart.plot.setDataset(data);
        chart.plot.setDomainGridlinesVisible(false);
        for (Legend.Entry entry : classes.legend(false).entries()) {
            Symbol bar = new Symbol(entry.symbol().ink(), Ink.of(Fonts.FAINT_INK), OUTLINE, 0);
            chart.entries.add(new Legend.Entry(bar, entry.label(), entry.figure()));
        }
        return chart;
    }

    /**
     * The intervals of the bars, which have a round width. Whole numbers lie inside their intervals, not on an edge.
     */
    private record Bins(double start, double width, int count, boolean whole) {
        static Bins of(FeatureClasses classes, AxisValues axis) {
            DoubleSummaryStatistics values = axis.summary(classes);
            if (values.getCount() == 0) {
                return new Bins(0, 1, 1, true);
            }
            boolean whole = IntStream.range(0, classes.rows())
                    .allMatch(row -> classes.of(row) == FeatureClasses.NONE || axis.at(row) == Math.rint(axis.at(row)));
            double range = values.getMax() - values.getMin();
            double bars = whole ? MOST_BARS : Math.min(MOST_BARS, Math.sqrt((double) values.getCount()));
            double width = range > 1e-9 * Math.abs(values.getMax()) ? Numbers.roundBelow(range / bars) : 1;
            width = whole ? Math.max(1, width) : width;
            double start = width * Math.floor(values.getMin() / width);
            return new Bins(start, width, (int) ((values.getMax() - start) / width) + 1, whole);
        }

        int of(double value) {
            return (int) ((value - start) / width);
        }

        double edge(int bin) {
            return start + bin * width - (whole ? 0.5 : 0);
        }
    }
}
