package org.lisawps.pictures.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.lisawps.pictures.draw.FeatureClasses;
import org.lisawps.pictures.draw.Fonts;
import org.lisawps.pictures.draw.Legend;
import org.lisawps.pictures.style.Ink;
import org.lisawps.pictures.style.Symbol;

/**
 * Plots the features on two principal components, with a line from the origin for the loadings of each variable. The
 * lines are stretched by one factor to suit the plot, and only the twelve longest are drawn.
 */
public final class Biplot {
    private static final int MOST_VARIABLES = 12;
    private static final int WIDEST_NAME = 130;
    private static final int LINE = 16;
    private static final Color BACKING = new Color(255, 255, 255, 215);

    /** The width and the height that the axes and their labels leave of the plot, roughly. */
    private static final int INNER_WIDTH = Plot.WIDTH - Chart.BESIDE;

    private static final int INNER_HEIGHT = Plot.HEIGHT - Chart.BELOW;

    private Biplot() {}

    public static Chart of(FeatureClasses all, AxisValues x, AxisValues y, List<Loading> loadings) {
        FeatureClasses classes = all.where(row -> x.has(row) && y.has(row));
        List<Loading> longest = loadings.stream()
                .sorted(Comparator.comparingDouble(Loading::length).reversed())
                .limit(MOST_VARIABLES)
                .toList();
        double reach =
                0.6 * Math.max(-x.summary(classes).getMin(), x.summary(classes).getMax());
        double stretch = reach / longest.get(0).length();
        Chart chart = Scatter.chart(classes, x, y, 1.1 * reach);
        // Angles are true only if both axes have one scale.
        chart.keepsShape = true;
        ValueAxis across = chart.plot.getDomainAxis();
        ValueAxis up = chart.plot.getRangeAxis();
        double ratio =
                (across.getRange().getLength() / INNER_WIDTH) / (up.getRange().getLength() / INNER_HEIGHT);
        across.resizeRange(Math.max(1, 1 / ratio));
        up.resizeRange(Math.max(1, ratio));
        for (Loading loading : longest) {
            chart.plot.addAnnotation(new XYLineAnnotation(
                    0, 0, stretch * loading.x, stretch * loading.y, new BasicStroke(1.5f), Fonts.INK));
        }
        List<Rectangle2D> taken = new ArrayList<>();
        longest.forEach(loading -> name(chart, loading, stretch, taken));
        String label = longest.size() < loadings.size() ? "The " + longest.size() + " longest loadings" : "Loadings";
        chart.entries.add(new Legend.Entry(Symbol.line(Ink.of(Fonts.INK), 1.5f), label, ""));
        return chart;
    }

    /**
     * Writes a variable's name beyond the end of its line. The name is kept inside the plot, and moved until it covers
     * no other.
     */
    private static void name(Chart chart, Loading loading, double stretch, List<Rectangle2D> taken) {
        Font font = Fonts.plain(12);
        String name = Fonts.fitted(loading.variable, font, WIDEST_NAME);
        Range across = chart.plot.getDomainAxis().getRange();
        double width = across.getLength() * (Fonts.width(name, font) + 8) / INNER_WIDTH;
        double height = chart.plot.getRangeAxis().getRange().getLength() * LINE / INNER_HEIGHT;
        double left = stretch * loading.x - (loading.x < 0 ? width : 0);
        Rectangle2D.Double box = new Rectangle2D.Double(
                Math.max(across.getLowerBound(), Math.min(left, across.getUpperBound() - width)),
                stretch * loading.y - height / 2,
                width,
                height);
        double step = box.y > 0 ? -height / 4 : height / 4;
        while (taken.stream().anyMatch(box::intersects)) {
            box.y += step;
        }
        taken.add(box);
        XYTextAnnotation text = new XYTextAnnotation(name, box.getCenterX(), box.getCenterY());
        text.setFont(font);
        text.setPaint(Fonts.INK);
        text.setBackgroundPaint(BACKING);
        text.setTextAnchor(TextAnchor.CENTER);
        chart.plot.addAnnotation(text);
    }

    /** A variable's loadings on the two components. */
    public record Loading(String variable, double x, double y) {
        double length() {
            return Math.hypot(x, y);
        }
    }
}
