package org.lisawps.core.inference;

import java.util.function.IntBinaryOperator;
import java.util.stream.LongStream;
import org.lisawps.core.Sorting;

/** The values that some rows of the tables draw. One thread fills it; then any may read it. */
final class DrawBlock {
    /** Draws are stored by row and read by position, so they are read in runs of rows that stay in the cache. */
    private static final int ROWS_IN_CACHE = 64;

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
        int[] drawn = new int[width];
        for (int table = 0; table < tables.length; table++) {
            for (int row = 0; row < count; row++) {
                tables[table].row(firstRow + row, drawn);
                System.arraycopy(drawn, 0, draws[table], row * width, width);
            }
        }
        held = statistic.members.holdsOwnValue() ? ownDraws(features) : new long[0];
        for (int c = 0; c < values.length; c++) {
            gatherColumn(c);
        }
    }

    private long[] ownDraws(FeatureSet features) {
        LongStream.Builder found = LongStream.builder();
        int end = rows * width;
        for (int[] drawn : draws) {
            for (int at = features.find(drawn, 0, end); at < end; at = features.find(drawn, at + 1, end)) {
                if (at % width < statistic.members.count(drawn[at])) {
                    found.add((long) features.slot(drawn[at]) << 32 | at / width);
                }
            }
        }
        long[] entries = found.build().toArray();
        Sorting.sort(entries);
        return entries;
    }

    private void gatherColumn(int c) {
        double[] column = statistic.columns[c];
        int[] drawn = draws[statistic.tables[c]];
        double[][] out = values[c];
        for (int first = 0; first < rows; first += ROWS_IN_CACHE) {
            int end = Math.min(rows, first + ROWS_IN_CACHE);
            for (int position = 0; position < width; position++) {
                double[] atPosition = out[position];
                for (int row = first, at = first * width + position; row < end; row++, at += width) {
                    atPosition[row] = column[drawn[at]];
                }
            }
        }
        for (int position = 1; statistic.cumulative && position < width; position++) {
            for (int row = 0; row < rows; row++) {
                out[position][row] += out[position - 1][row];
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
