package org.lisawps.pictures.plot;

import java.awt.Color;
import java.awt.Paint;
import java.util.List;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYZDataset;
import org.lisawps.pictures.Numbers;
import org.lisawps.pictures.draw.Fonts;
import org.lisawps.pictures.draw.Legend;
import org.lisawps.pictures.style.Ink;
import org.lisawps.pictures.style.Symbol;

/** Plots Moran's I of each variable against the spatial lag of each, as a grid of coloured cells. */
public final class MatrixChart {
    /** Beyond so many variables a cell has no room for its number. */
    private static final int MOST_NUMBERED = 14;

    private static final int WIDEST_NAME = 130;

    private MatrixChart() {}

    public static Chart of(List<String> variables, List<List<Double>> matrix) {
        int size = variables.size();
        SymbolAxis across = axis("Variable at the neighbours", variables);
        SymbolAxis down = axis("Variable at the feature", variables);
        down.setInverted(true);
        across.setVerticalTickLabels(variables.stream()
                .anyMatch(name -> Fonts.width(name, Fonts.plain(12)) > Math.min(WIDEST_NAME, 540 / size)));
        Chart chart = new Chart(across, down);
        if (size > MOST_NUMBERED) {
            for (SymbolAxis axis : List.of(across, down)) {
                axis.setTickLabelFont(Fonts.plain(10));
                axis.setTickLabelInsets(RectangleInsets.ZERO_INSETS);
            }
        }
        Scale scale = new Scale(Palette.ofClusters());
        double[][] cells = new double[3][size * size];
        for (int cell = 0; cell < size * size; cell++) {
            int own = cell / size;
            int lagged = cell % size;
            double moran = matrix.get(own).get(lagged);
            cells[0][cell] = lagged;
            cells[1][cell] = own;
            cells[2][cell] = moran;
            if (size <= MOST_NUMBERED) {
                XYTextAnnotation number = new XYTextAnnotation(Numbers.fixed(moran, 2), lagged, own);
                number.setFont(Fonts.plain(size <= 8 ? 14 : 11));
                number.setPaint(Math.abs(moran) > 0.85 ? Color.WHITE : Color.BLACK);
                chart.plot.addAnnotation(number);
            }
        }
        DefaultXYZDataset data = new DefaultXYZDataset();
        data.addSeries("moran", cells);
        XYBlockRenderer renderer = new XYBlockRenderer();
        renderer.setPaintScale(scale);
        renderer.setBlockWidth(size <= MOST_NUMBERED ? 0.97 : 1);
        renderer.setBlockHeight(renderer.getBlockWidth());
        chart.plot.setRenderer(renderer);
        chart.plot.setDataset(data);
        chart.plot.setOutlineVisible(false);
        chart.plot.setDomainGridlinesVisible(false);
        chart.plot.setRangeGridlinesVisible(false);
        for (double moran : new double[] {1, 0.5, 0, -0.5, -1}) {
            chart.entries.add(new Legend.Entry(
                    new Symbol(Ink.of(scale.color(moran)), null, 0, 0), "I = " + Numbers.text(moran), ""));
        }
        return chart;
    }

    private static SymbolAxis axis(String label, List<String> variables) {
        SymbolAxis axis = new SymbolAxis(
                label,
                variables.stream()
                        .map(name -> Fonts.fitted(name, Fonts.plain(12), WIDEST_NAME))
                        .toArray(String[]::new));
        axis.setGridBandsVisible(false);
        axis.setTickMarksVisible(false);
        axis.setRange(-0.5, variables.size() - 0.5);
        return axis;
    }

    /** The colours of the cells. They span -1 to 1 whatever the values are, so that two matrices can be compared. */
    private record Scale(Palette palette) implements PaintScale {
        @Override
        public double getLowerBound() {
            return -1;
        }

        @Override
        public double getUpperBound() {
            return 1;
        }

        @Override
        public Paint getPaint(double value) {
            return color(value);
        }

        Color color(double value) {
            Symbol end = value > 0 ? palette.warm() : palette.cool();
            return palette.neutral()
                    .ink()
                    .mixedWith(end.ink(), Math.min(1, Math.abs(value)))
                    .color();
        }
    }
}
