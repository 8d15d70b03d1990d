package org.lisawps.pictures.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jfree.data.Range;
import org.jfree.data.xy.IntervalXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYZDataset;
import org.junit.jupiter.api.Test;
import org.lisawps.pictures.draw.FeatureClasses;
import org.lisawps.pictures.draw.Legend;
import org.lisawps.pictures.style.Ink;
import org.lisawps.pictures.style.Symbol;

class ChartsTest {
    private static FeatureClasses classes(int rows, IntUnaryOperator classOf) {
        Symbol mark = new Symbol(Ink.of(Color.RED), Ink.of(Color.BLACK), 1, 6);
        return new FeatureClasses(
                new Legend(List.of(new Legend.Entry(mark, "A", ""), new Legend.Entry(mark, "B", ""))), rows, classOf);
    }

    private static AxisValues measure(double... values) {
        return new AxisValues("", row -> values[row]);
    }

    private static List<String> legend(Chart chart) {
        return chart.entries.stream()
                .map(entry -> entry.label() + " " + entry.figure())
                .toList();
    }

    /** Anscombe (1973), the first data set: y = 3 + 0.5 x. The last row stands for an island. */
    @Test
    void theLineIsThatOfLeastSquares() {
        Chart chart = Scatter.withLine(
                classes(12, row -> 0),
                measure(10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5, 100),
                measure(8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68, Double.NaN));
        assertThat(legend(chart)).containsExactly("A 11", "Slope 0.500");
    }

    @Test
    void aMillionMarksAreThinnedButAllCountAndTheStrayOneStays() {
        double[] x = new Random(1).doubles(1_000_000).toArray();
        double[] y = new Random(2).doubles(1_000_000).toArray();
        y[777_777] = 1.5;
        Chart chart = Scatter.of(classes(x.length, row -> row == 999_999 ? 1 : 0), measure(x), measure(y));
        XYDataset drawn = chart.plot.getDataset();
        assertThat(legend(chart)).containsExactly("A 999,999", "B 1");
        assertThat(drawn.getItemCount(0)).isLessThan(100_000);
        assertThat(IntStream.range(0, drawn.getItemCount(0)).filter(item -> drawn.getYValue(0, item) == 1.5))
                .hasSize(1);
        assertThat(drawn.getXValue(1, 0)).as("the rare class, drawn last").isEqualTo(x[999_999]);
    }

    @Test
    void aScatterPlotSpansItsValuesEvenIfTheyAreFarFromZero() {
        Chart chart = Scatter.of(classes(3, row -> 0), measure(2000, 2010, 2020), measure(-50, -30, -10));
        assertThat(chart.plot.getDomainAxis().getRange()).isEqualTo(new Range(1999, 2021));
        assertThat(chart.plot.getRangeAxis().getRange()).isEqualTo(new Range(-52, -8));
    }

    @Test
    void wholeNumbersGetABarEachStackedByClass() {
        Chart chart = Histogram.of(classes(6, row -> row == 1 ? 1 : 0), measure(2, 2, 2, 5, 0, Double.NaN), "");
        IntervalXYDataset data = (IntervalXYDataset) chart.plot.getDataset();
        List<String> bars = new ArrayList<>();
        for (int series = 0; series < data.getSeriesCount(); series++) {
            for (int bar = 0; bar < data.getItemCount(series); bar++) {
                bars.add(series + ": " + data.getStartX(series, bar) + " to " + data.getEndX(series, bar) + ", "
                        + data.getStartY(series, bar) + " to " + data.getEndY(series, bar));
            }
        }
        assertThat(bars)
                .containsExactly(
                        "0: -0.5 to 0.5, 0.0 to 1.0",
                        "0: 1.5 to 2.5, 0.0 to 2.0",
                        "0: 4.5 to 5.5, 0.0 to 1.0",
                        "1: 1.5 to 2.5, 2.0 to 3.0");
    }

    @Test
    void theMatrixReadsLikeTheReportRowByRowFromTheTop() {
        Chart chart = MatrixChart.of(List.of("a", "b"), List.of(List.of(0.1, 0.2), List.of(0.3, 0.4)));
        XYZDataset cells = (XYZDataset) chart.plot.getDataset();
        assertThat(List.of(cells.getXValue(0, 1), cells.getYValue(0, 1), cells.getZValue(0, 1)))
                .containsExactly(1.0, 0.0, 0.2);
        assertThat(chart.plot.getRangeAxis().isInverted()).isTrue();
    }
}
