package org.lisawps.core.inference;

import org.lisawps.core.weights.Neighbors;

/**
 * A statistic that the engine computes for every feature in every row of the table, a block of rows at a time. The
 * drawn values are gathered once for all features, which leaves each feature simple loops over contiguous arrays.
 */
public abstract class DrawnStatistic {
    protected static final double EPSILON = Math.ulp(1.0);

    protected final Neighbors neighbors;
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
    protected DrawnStatistic(Neighbors neighbors, double[][] columns, int[] tables, boolean cumulative) {
        this.neighbors = neighbors;
        this.columns = columns;
        this.tables = tables;
        this.cumulative = cumulative;
    }

    /**
     * Computes the statistic, or something that rises with it, in each of the first rows.
     *
     * @param drawn by column, position among the feature's neighbours, and row
     * @param scratch one array for each column and one more, each as long as {@code out}
     */
    protected abstract void evaluate(int feature, double[][][] drawn, int rows, double[] out, double[][] scratch);

    /** How far from the observed value rounding can put a draw that ties with it. */
    protected abstract double allowance(int feature, double observed);

    /** Whether the engine should keep the mean and deviation of the draws, for want of a formula. */
    protected boolean needsMoments() {
        return false;
    }

    /** The largest of some values at a feature and its neighbours. */
    protected final double largestAround(int feature, double[] values) {
        double largest = Math.abs(values[feature]);
        for (int position = 0; position < neighbors.count(feature); position++) {
            largest = Math.max(largest, Math.abs(values[neighbors.neighbor(feature, position)]));
        }
        return largest;
    }

    /** Adds the weighted values of all a feature's positions to {@code out}, four positions to a pass. */
    protected final void addWeighted(int feature, double[][] positions, int rows, double[] out) {
        int count = neighbors.count(feature);
        int at = 0;
        for (; at + 4 <= count; at += 4) {
            double[] a = positions[at];
            double[] b = positions[at + 1];
            double[] c = positions[at + 2];
            double[] d = positions[at + 3];
            double wa = neighbors.weight(feature, at);
            double wb = neighbors.weight(feature, at + 1);
            double wc = neighbors.weight(feature, at + 2);
            double wd = neighbors.weight(feature, at + 3);
            for (int row = 0; row < rows; row++) {
                out[row] += wa * a[row] + wb * b[row] + wc * c[row] + wd * d[row];
            }
        }
        for (; at < count; at++) {
            addMultiple(neighbors.weight(feature, at), positions[at], rows, out);
        }
    }

    protected static void addMultiple(double factor, double[] values, int rows, double[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] += factor * values[row];
        }
    }
}
