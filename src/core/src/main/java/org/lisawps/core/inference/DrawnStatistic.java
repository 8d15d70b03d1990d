package org.lisawps.core.inference;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A statistic that the engine computes for every feature in every row of the table, a block of rows at a time. The
 * drawn values are gathered once for all features, which leaves each feature simple loops over contiguous arrays.
 */
public abstract class DrawnStatistic {
    protected static final double EPSILON = Math.ulp(1.0);

    protected final Neighborhoods members;
    final double[][] columns;
    final int[] tables;
    final boolean cumulative;

    /**
     * Says what is to be drawn.
     *
     * @param columns each with a value for every feature
     * @param tables per column, the number of the table of draws that it reads, from 0
     * @param cumulative whether a position is to hold the sum of the draws up to it, rather than its own draw
     */
    protected DrawnStatistic(Neighborhoods members, double[][] columns, int[] tables, boolean cumulative) {
        this.members = members;
        this.columns = columns;
        this.tables = tables;
        this.cumulative = cumulative;
    }

    /**
     * Computes the statistic, or something that rises with it, in each of the first rows.
     *
     * @param drawn by column, position among the feature's neighbours, and row
     */
    protected abstract void evaluate(int feature, double[][][] drawn, int rows, double[] out, Scratch scratch);

    /** How far from the observed value rounding can put a draw that ties with it. */
    protected abstract double allowance(int feature, double observed);

    /**
     * If there are two cumulative columns, and {@link #evaluate} gives a factor times the first plus the second, that factor.
     * The engine then skips most rows. Otherwise NaN, at every feature.
     */
    protected double slope(int feature) {
        return Double.NaN;
    }

    /** The values, if under equal weights the statistic rises with their plain sum. The engine then shares the sums. */
    protected @Nullable Addends addends() {
        return null;
    }

    public final Neighborhoods members() {
        return members;
    }

    final int tableCount() {
        return Arrays.stream(tables).max().orElse(0) + 1;
    }

    /** The tables that the columns read, for one thread. */
    final DrawTable[] tables(long seed) {
        return IntStream.range(0, tableCount())
                .mapToObj(table -> members.table(seed, table))
                .toArray(DrawTable[]::new);
    }

    /** Whether the engine should keep the mean and deviation of the draws, for want of a formula. */
    protected boolean needsMoments() {
        return false;
    }

    /** The largest of some values at a feature and its neighbours. */
    protected final double largestAround(int feature, double[] values) {
        double largest = Math.abs(values[feature]);
        for (int position = 0; position < members.count(feature); position++) {
            largest = Math.max(largest, Math.abs(values[members.member(feature, position)]));
        }
        return largest;
    }

    /** A feature's weights, at the start of the factors. */
    protected final double[] weights(int feature, Scratch scratch) {
        for (int position = 0; position < members.count(feature); position++) {
            scratch.factors[position] = members.weight(feature, position);
        }
        return scratch.factors;
    }
}
