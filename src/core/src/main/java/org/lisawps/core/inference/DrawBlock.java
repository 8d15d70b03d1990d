package org.lisawps.core.inference;

import java.util.stream.LongStream;

/** The values that some rows of the tables draw. One thread fills it; then any may read it. */
final class DrawBlock {
    /** By column, position and row. */
    final double[][][] values;

    /** By row, table and position. */
    final int[][][] draws;

    int rows;

    /** Each feature that is among its own draws in a row, in the high half, with that row in the low. Ascending. */
    long[] held = new long[0];

    private final DrawnStatistic statistic;

    DrawBlock(DrawnStatistic statistic, int tables, int width, int capacity) {
        this.statistic = statistic;
        values = new double[statistic.columns.length][width][Loops.padded(capacity)];
        draws = new int[capacity][tables][width];
    }

    void draw(DrawTable[] tables, int firstRow, int count) {
        rows = count;
        LongStream.Builder found = LongStream.builder();
        for (int row = 0; row < count; row++) {
            for (int table = 0; table < tables.length; table++) {
                int[] drawn = draws[row][table];
                tables[table].row(firstRow + row, drawn);
                for (int position = 0; position < drawn.length; position++) {
                    if (position < statistic.neighbors.count(drawn[position])) {
                        found.add((long) drawn[position] << 32 | row);
                    }
                }
            }
            gather(row, draws[row], draws[row][0].length, -1);
        }
        held = found.build().sorted().toArray();
    }

    /** Fills a row with the values of the first draws, as a feature sees them: the last feature in place of itself. */
    void gather(int row, int[][] drawsByTable, int count, int feature) {
        for (int c = 0; c < values.length; c++) {
            double[] column = statistic.columns[c];
            int[] drawn = drawsByTable[statistic.tables[c]];
            double sum = 0;
            for (int position = 0; position < count; position++) {
                double value = column[drawn[position] == feature ? column.length - 1 : drawn[position]];
                sum += value;
                values[c][position][row] = statistic.cumulative ? sum : value;
            }
        }
    }
}
