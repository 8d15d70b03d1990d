package org.lisawps.core.inference.fast;

import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.lisawps.core.index.FeatureSet;
import org.lisawps.core.inference.Draw;
import org.lisawps.core.inference.DrawBatch;

/**
 * The values that some permutations draw, laid out as one array for each column and position, so that a loop over the
 * permutations reads memory in order. One thread fills a block, and then any number of threads may read it.
 */
final class DrawBlock {

    private final StreamedStatistic statistic;
    private final int width;
    private final int capacity;

    /** The drawn values by column, position and permutation. */
    private final double[][][] values;

    /** The drawn features by table, position and permutation. */
    private final int[][][] numbers;

    private int size;
    private OwnDraws ownDraws = OwnDraws.NONE;

    DrawBlock(StreamedStatistic statistic, int width, int capacity) {
        this.statistic = statistic;
        this.width = width;
        this.capacity = capacity;
        numbers = new int[statistic.tables()][width][capacity];
        values = new double[statistic.columns().size()][width][capacity];
    }

    /** Draws so many permutations, starting at the given one, and notes where the features of the set draw themselves. */
    void fill(DrawBatch[] tables, int first, int count, FeatureSet features) {
        size = count;
        for (int table = 0; table < tables.length; table++) {
            tables[table].fill(first, count, numbers[table]);
        }
        ownDraws = OwnDraws.in(numbers, count, features, statistic.members());
        for (int column = 0; column < values.length; column++) {
            gather(statistic.columns().get(column), values[column], count);
        }
    }

    private void gather(DrawnColumn column, double[][] byPosition, int count) {
        for (int position = 0; position < width; position++) {
            column.values().pick(numbers[column.table()][position], count, byPosition[position]);
        }
        for (int position = 1; statistic.readsRunningSums() && position < width; position++) {
            for (int permutation = 0; permutation < count; permutation++) {
                byPosition[position][permutation] += byPosition[position - 1][permutation];
            }
        }
    }

    /** The number of permutations in the block. */
    int size() {
        return size;
    }

    int width() {
        return width;
    }

    int capacity() {
        return capacity;
    }

    /** The drawn values of a column, by position and permutation. */
    double[][] column(int column) {
        return values[column];
    }

    OwnDraws ownDraws() {
        return ownDraws;
    }

    /** A feature's statistic by the number of a permutation, from the plain function, which is right in own draws too. */
    IntToDoubleFunction plainStatistic(int feature) {
        ToDoubleFunction<Draw> formula = statistic.at(feature);
        int[][] drawn = new int[numbers.length][width];
        Draw draw = Draw.random(statistic.members(), feature, drawn);
        return permutation -> {
            for (int table = 0; table < drawn.length; table++) {
                for (int position = 0; position < draw.size(); position++) {
                    drawn[table][position] = numbers[table][position][permutation];
                }
            }
            return formula.applyAsDouble(draw);
        };
    }
}
