package org.lisawps.core.inference;

import java.util.function.IntBinaryOperator;
import java.util.stream.LongStream;
import org.lisawps.core.Sorting;

/** The values that some rows of the tables draw. One thread fills it; then any may read it. */
final class DrawBlock {
    /** By column, position and row. */
    final double[][][] values;

    int rows;
    /** For each feature that is among its own draws in a row: its slot in the high half, that row in the low. Ascending. */
    long[] held = new long[0];

    private final DrawnStatistic statistic;
    private final int width;
    /** By table, the numbers that were drawn, row after row. */
    private final int[][] draws;

    DrawBlock(DrawnStatistic statistic, int width, int capacity) {
        this.statistic = statistic;
        this.width = width;
        values = new double[statistic.columns.length][width][Loops.padded(capacity)];
        draws = new int[statistic.tableCount()][capacity * width];
    }

    /** Fills the block from the tables, and notes where the features of the set draw themselves. */
    void draw(DrawTable[] tables, int firstRow, int count, FeatureSet features) {
        rows = count;
        LongStream.Builder found = LongStream.builder();
        int[] drawn = new int[width];
        boolean ownHeld = statistic.members.holdsOwnValue();
        for (int table = 0; table < tables.length; table++) {
            for (int row = 0; row < count; row++) {
                tables[table].row(firstRow + row, drawn);
                for (int position = 0; position < width; position++) {
                    int feature = drawn[position];
                    draws[table][row * width + position] = feature;
                    if (ownHeld && features.contains(feature) && position < statistic.members.count(feature)) {
                        found.add((long) features.slot(feature) << 32 | row);
                    }
                }
            }
        }
        held = found.build().toArray();
        Sorting.sort(held);
        for (int c = 0; c < values.length; c++) {
            for (int position = 0; position < width; position++) {
                gatherPosition(c, position);
            }
        }
    }

    private void gatherPosition(int c, int position) {
        double[] column = statistic.columns[c];
        int[] drawn = draws[statistic.tables[c]];
        double[] out = values[c][position];
        for (int row = 0; row < rows; row++) {
            out[row] = column[drawn[row * width + position]];
        }
        if (statistic.cumulative && position > 0) {
            double[] earlier = values[c][position - 1];
            for (int row = 0; row < rows; row++) {
                out[row] += earlier[row];
            }
        }
    }

    /** Fills a row with a row of another block as a feature sees it: with the last feature in place of itself. */
    void gatherAsSeenBy(int feature, int row, DrawBlock source, int sourceRow) {
        int last = statistic.members.size() - 1;
        gather(feature, row, (table, position) -> {
            int drawn = source.draws[table][sourceRow * source.width + position];
            return drawn == feature ? last : drawn;
        });
    }

    /** Fills the first row with the values of a feature's real members. */
    void gatherObserved(int feature) {
        gather(feature, 0, (table, position) -> statistic.members.member(feature, position));
    }

    private void gather(int feature, int row, IntBinaryOperator featureAt) {
        int count = statistic.members.count(feature);
        for (int c = 0; c < values.length; c++) {
            double[] column = statistic.columns[c];
            double sum = 0;
            for (int position = 0; position < count; position++) {
                double value = column[featureAt.applyAsInt(statistic.tables[c], position)];
                sum += value;
                values[c][position][row] = statistic.cumulative ? sum : value;
            }
        }
    }
}
