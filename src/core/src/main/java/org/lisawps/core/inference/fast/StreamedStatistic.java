package org.lisawps.core.inference.fast;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.lisawps.core.Workers;
import org.lisawps.core.inference.DrawnStatistic;
import org.lisawps.core.inference.Neighborhoods;
import org.lisawps.core.inference.ObservedValues;
import org.lisawps.core.inference.TailCounter;

/**
 * A statistic that can also be computed for a whole {@link DrawBlock} of permutations at once, which is what a {@link
 * StreamTally} needs. That form must give the same bits as the plain function.
 */
abstract class StreamedStatistic implements DrawnStatistic {
    static final double EPSILON = Math.ulp(1.0);

    final Neighborhoods members;
    private final List<DrawnColumn> columns;

    /** Takes the columns whose drawn values the blocks are to hold. */
    StreamedStatistic(Neighborhoods members, List<DrawnColumn> columns) {
        this.members = members;
        this.columns = List.copyOf(columns);
    }

    /**
     * Makes the statistic's form for blocks. Each thread has its own for each slab, so it may keep working arrays.
     *
     * @param width the most members that any of the features has
     * @param capacity the most permutations in a block
     */
    abstract BlockFormula newBlockFormula(int width, int capacity);

    /** Whether each position of a block is to hold the sum of the values drawn up to it, and not its own value. */
    boolean readsRunningSums() {
        return false;
    }

    /** Whether the tally is to keep the mean and the deviation of the draws, because no formula gives them. */
    boolean needsMoments() {
        return false;
    }

    final List<DrawnColumn> columns() {
        return columns;
    }

    @Override
    public final Neighborhoods members() {
        return members;
    }

    @Override
    public final int tables() {
        // The columns are listed so that the last one reads the last table.
        return columns.get(columns.size() - 1).table() + 1;
    }

    @Override
    public int columnsRead() {
        return columns.size();
    }

    @Override
    public TailCounter counter(long seed, Workers workers) {
        return new StreamTally(this, seed, new ObservedValues(this, workers));
    }

    /** The largest size of some values at a feature and its members. */
    final double largestAround(int feature, IntToDoubleFunction values) {
        double largest = Math.abs(values.applyAsDouble(feature));
        for (int position = 0; position < members.count(feature); position++) {
            largest = Math.max(largest, Math.abs(values.applyAsDouble(members.member(feature, position))));
        }
        return largest;
    }

    /** Copies a feature's weights to the start of an array, and returns the array. */
    final double[] weights(int feature, double[] weights) {
        return members.weights(feature, weights);
    }

    /** Computes a feature's statistic in each permutation of a block, as if the feature never drew itself. */
    interface BlockFormula {
        void evaluate(int feature, DrawBlock block, double[] out);
    }
}
