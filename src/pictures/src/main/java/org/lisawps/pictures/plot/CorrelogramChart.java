package org.lisawps.pictures.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.lisawps.core.global.Correlogram;
import org.lisawps.pictures.Numbers;
import org.lisawps.pictures.draw.Legend;
import org.lisawps.pictures.style.Ink;
import org.lisawps.pictures.style.Symbol;

/** Plots the z-score of Moran's I against the width of the distance band, and marks the highest. */
public final class CorrelogramChart {
    private CorrelogramChart() {}

    public static Chart of(Correlogram correlogram, String unit) {
        List<Correlogram.Band> bands = correlogram.bands();
        double criticalZ = correlogram.criticalZ();
        XYSeries all = new XYSeries("all");
        bands.forEach(band -> all.add(band.distance(), band.z()));
        XYSeries best = new XYSeries("best");
        correlogram.best().ifPresent(band -> best.add(band.distance(), band.z()));
        DoubleSummaryStatistics z = bands.stream()
                .mapToDouble(Correlogram.Band::z)
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = Math.min(0, z.getMin());
        double high = Math.max(criticalZ, z.getMax());
        double margin = (all.getMaxX() - all.getMinX()) / 20;
        Chart chart = new Chart(
                Chart.axis("Distance band, in " + unit, all.getMinX() - margin, all.getMaxX() + margin, false),
                Chart.axis("z-score of Moran's I", low - (high - low) / 20, high + (high - low) / 20, false));

        Palette palette = Palette.ofClusters();
        List<Symbol> marks = List.of(palette.cool().asMark(7), palette.warm().asMark(13));
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, true);
        for (int series = 0; series < marks.size(); series++) {
            renderer.setSeriesPaint(series, marks.get(series).color());
            renderer.setSeriesShape(series, marks.get(series).mark(0, 0));
            renderer.setSeriesStroke(series, new BasicStroke(1.8f));
        }
        XYSeriesCollection data = new XYSeriesCollection(all);
        data.addSeries(best);
        chart.plot.setRenderer(renderer);
        chart.plot.setDataset(data);
        chart.plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        Color chance = palette.neutral().color();
        chart.plot.addRangeMarker(
                new IntervalMarker(-criticalZ, criticalZ, chance, new BasicStroke(0), null, null, 1), Layer.BACKGROUND);
        chart.plot.addRangeMarker(Chart.rule(0), Layer.BACKGROUND);

        chart.entries.add(new Legend.Entry(marks.get(0), "Band tried", ""));
        correlogram
                .best()
                .ifPresent(band -> chart.entries.add(new Legend.Entry(
                        marks.get(1), "Highest z, at " + Numbers.text(band.distance()) + " " + unit, "")));
        chart.entries.add(new Legend.Entry(
                new Symbol(Ink.of(chance), palette.neutral().stroke(), 0.4f, 0), "Within chance, p > 0.05", ""));
        return chart;
    }
}
