package org.lisawps.pictures.plot;

import java.awt.BasicStroke;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.lisawps.pictures.Numbers;
import org.lisawps.pictures.draw.FeatureClasses;
import org.lisawps.pictures.draw.Fonts;
import org.lisawps.pictures.draw.Legend;
import org.lisawps.pictures.style.Ink;
import org.lisawps.pictures.style.Symbol;

/**
 * Plots a mark for each feature, in the symbol of its class. A feature that lacks one of its two values is left out.
 */
public final class Scatter {
    /**
     * The plot is divided into so many cells each way, and in each cell only one mark of each class is drawn. That
     * bounds the work, and unlike a sample it loses no stray feature.
     */
    private static final int CELLS = 400;

    private Scatter() {}

    /**
     * A scatter plot with the least-squares line. The line is fitted to all features, including those whose marks are
     * not drawn.
     */
    static Chart withLine(FeatureClasses all, AxisValues x, AxisValues y) {
        FeatureClasses classes = all.where(row -> x.has(row) && y.has(row));
        Chart chart = chart(classes, x, y, 0);
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, classes.rows())
                .filter(row -> classes.of(row) != FeatureClasses.NONE)
                .forEach(row -> line.addData(x.at(row), y.at(row)));
        if (Double.isFinite(line.getSlope())) {
            Range across = chart.plot.getDomainAxis().getRange();
            double from = across.getLowerBound();
            double to = across.getUpperBound();
            chart.plot.addAnnotation(new XYLineAnnotation(
                    from, line.predict(from), to, line.predict(to), new BasicStroke(1.5f), Fonts.INK));
            chart.entries.add(
                    new Legend.Entry(Symbol.line(Ink.of(Fonts.INK), 1.5f), "Slope", Numbers.fixed(line.getSlope(), 3)));
        }
        return chart;
    }

    /** A scatter plot whose axes span the values. */
    public static Chart of(FeatureClasses all, AxisValues x, AxisValues y) {
        FeatureClasses classes = all.where(row -> x.has(row) && y.has(row));
        return chart(classes, x, y, Double.NEGATIVE_INFINITY);
    }

    /**
     * Draws the rows that have a class, all of which must have both values. The axes span at least {@code -reach} to
     * {@code reach}, so a reach of 0 shows the origin, and negative infinity asks for nothing.
     */
    static Chart chart(FeatureClasses classes, AxisValues x, AxisValues y, double reach) {
        Chart chart = new Chart(axis(x, classes, reach), axis(y, classes, reach));
        Range across = chart.plot.getDomainAxis().getRange();
        Range up = chart.plot.getRangeAxis().getRange();
        List<Symbol> symbols = classes.symbols();
        List<XYSeries> series = IntStream.range(0, symbols.size())
                .mapToObj(place -> new XYSeries(place, false, true))
                .toList();
        List<BitSet> taken = Stream.generate(BitSet::new).limit(symbols.size()).toList();
        for (int row = 0; row < classes.rows(); row++) {
            int place = classes.of(row);
            if (place != FeatureClasses.NONE) {
                int cell = cell(x.at(row), across) * CELLS + cell(y.at(row), up);
                if (!taken.get(place).get(cell)) {
                    taken.get(place).set(cell);
                    series.get(place).add(x.at(row), y.at(row), false);
                }
            }
        }
        int[] counts = classes.counts();
        double scale =
                Math.max(0.35, Math.min(0.9, 5 / Math.pow(IntStream.of(counts).sum(), 0.28)));
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setUseOutlinePaint(true);
        renderer.setDrawOutlines(scale > 0.55);
        // The larger marks lie on top, and among equals the rarer.
        IntStream.range(0, symbols.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(
                                place -> symbols.get(place).markSize())
                        .thenComparingInt(place -> -counts[place]))
                .forEach(place -> {
                    Symbol mark =
                            symbols.get(place).asMark(scale * symbols.get(place).markSize());
                    int number = data.getSeriesCount();
                    data.addSeries(series.get(place));
                    renderer.setSeriesShape(number, mark.mark(0, 0));
                    renderer.setSeriesPaint(number, mark.color());
                    renderer.setSeriesOutlinePaint(
                            number,
                            mark.stroke() == null ? mark.color() : mark.stroke().color());
                    renderer.setSeriesOutlineStroke(number, new BasicStroke(1.5f * mark.strokeWidth()));
                });
        chart.plot.setRenderer(renderer);
        chart.plot.setDataset(data);
        chart.plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        chart.plot.addDomainMarker(Chart.rule(0), Layer.FOREGROUND);
        chart.plot.addRangeMarker(Chart.rule(0), Layer.FOREGROUND);
        chart.entries.addAll(classes.legend(false).entries());
        return chart;
    }

    private static NumberAxis axis(AxisValues shown, FeatureClasses classes, double reach) {
        DoubleSummaryStatistics values = shown.summary(classes);
        double from = Math.min(-reach, values.getMin());
        double to = Math.max(reach, values.getMax());
        double margin = (to - from) / 20;
        return Chart.axis(shown.label(), from - margin, to + margin, false);
    }

    private static int cell(double value, Range range) {
        return (int) ((value - range.getLowerBound()) / range.getLength() * CELLS);
    }
}
