package org.lisawps.core.inference;

import org.lisawps.core.Workers;

/**
 * Counts how often the draws of a statistic are as extreme as what was observed, for any features and any rows of the
 * {@link DrawTable}. Counts of different rows add up, so a test can be made in rounds, or in parts on several machines.
 * They do not depend on how threads share the work.
 */
public interface TailCounter {
    /** The fastest counter that gives the counts of the statistic's own loop. */
    static TailCounter of(DrawnStatistic statistic, long seed, Workers workers) {
        Addends addends = statistic.addends();
        return addends != null && statistic.members.isEven()
                ? new SumTally(SumPool.of(addends, statistic.members), statistic.members, seed)
                : new StreamTally(statistic, seed, workers);
    }

    /**
     * Counts the rows from the first up to, but without, the end.
     *
     * @param features in ascending order, each with at least one neighbour
     * @return the counts in the order of those features
     */
    TailCounts count(int[] features, int firstRow, int endRow, Workers workers);

    /** About how many steps, each a multiplication and an addition, one row takes for these features. */
    double stepsPerRow(int[] features);
}
