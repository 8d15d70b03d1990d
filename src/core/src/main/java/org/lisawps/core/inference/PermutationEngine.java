package org.lisawps.core.inference;

import org.lisawps.core.Workers;
import org.lisawps.core.weights.Neighbors;

/**
 * Conditional permutation: hold a feature, draw its neighbours' values from the other n - 1 without replacement, and
 * count how often the draws are as extreme as the real neighbours.
 *
 * <p>Every statistic comes here. A form of statistic is a tally over the rows of the one {@link DrawTable}, and since
 * tallies are whole numbers, the result does not depend on how threads share the rows.
 */
public record PermutationEngine(int permutations, long seed, Workers workers) {
    private static final int DRAWS_PER_CHUNK = 1 << 15;

    /** For statistics that depend on the neighbours only through the sum of their values. */
    public TailCounts countSums(double[] values, Neighbors neighbors) {
        SumTally tally = new SumTally(values, neighbors, permutations);
        int rowLength = Math.max(1, neighbors.largestCount());
        // A lane holds arrays as long as the layer, so another one pays only if it has about that many draws to make.
        long worthwhile = Math.max(1, (long) permutations * rowLength / values.length);
        Workers lanes = new Workers(
                (int) Math.min(workers.threads(), worthwhile), workers.monitor().part(0, 0.98));
        int rowsPerChunk = Math.max(1, DRAWS_PER_CHUNK / rowLength);
        return tally.total(
                lanes.run("Permuting", permutations, rowsPerChunk, () -> tally.newLane(seed)), workers.part(0.98, 1));
    }
}
