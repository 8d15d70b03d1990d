package org.lisawps.core.inference;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lisawps.core.Limit;
import org.lisawps.core.Limits;
import org.lisawps.core.Workers;
import org.lisawps.core.weights.Neighbors;

/**
 * Conditional permutation: hold a feature, draw its neighbours' values from the other n - 1 without replacement, and
 * count how often the draws are as extreme as the real neighbours.
 *
 * <p>Every statistic comes here. A form of statistic is a tally over the rows of the one {@link DrawTable}, and the
 * result does not depend on how threads share the work.
 */
public record PermutationEngine(int permutations, long seed, Workers workers) {
    /** What a draw costs, beside a step of a loop over drawn values. */
    public static final double DRAW_STEPS = 40;

    private static final int DRAWS_PER_CHUNK = 1 << 15;

    /** For statistics that depend on the neighbours only through the plain sum of their values. */
    public TailCounts countSums(double[] values, Neighbors neighbors) {
        afford(DRAW_STEPS * neighbors.largestCount());
        SumTally tally = new SumTally(values, neighbors, permutations);
        workers.monitor().progress("Permuting", 0);
        int rowLength = Math.max(1, neighbors.largestCount());
        // A lane holds arrays as long as the layer, so another one pays only if it has about that many draws to make.
        long worthwhile = Math.max(1, (long) permutations * rowLength / values.length);
        Workers lanes = new Workers(
                (int) Math.min(workers.threads(), worthwhile), workers.monitor().part(0, 0.98), workers.limits());
        int rowsPerChunk = Math.max(1, DRAWS_PER_CHUNK / rowLength);
        return tally.total(
                lanes.run("Permuting", permutations, rowsPerChunk, () -> tally.newLane(seed)), workers.part(0.98, 1));
    }

    /** Refuses a test that is past the limits, given about how many steps each permutation takes. */
    public void afford(double steps) {
        Limits limits = workers.limits();
        if (permutations > limits.get(Limit.PERMUTATIONS)) {
            throw limits.refusal(
                    Limit.PERMUTATIONS,
                    "permutations",
                    permutations + " is too many",
                    "Use at most " + limits.get(Limit.PERMUTATIONS));
        }
        double affordable = limits.get(Limit.WORK) * 1e9 / steps;
        if (permutations > affordable) {
            throw limits.refusal(
                    Limit.WORK,
                    "permutations",
                    permutations + " is too much work for this layer and these weights",
                    "Use at most " + (long) affordable + ", or fewer neighbours or variables");
        }
    }

    /** For any other local statistic. */
    public TailCounts count(DrawnStatistic statistic) {
        Neighbors neighbors = statistic.neighbors;
        double terms = statistic.cumulative ? neighbors.size() : (double) neighbors.links();
        afford((DRAW_STEPS * neighbors.largestCount() + terms * (statistic.needsMoments() ? 4 : 1))
                * statistic.columns.length);
        return new StreamTally(statistic).count(permutations, seed, workers);
    }

    /**
     * For statistics of the whole map, whose test shuffles all n values.
     *
     * @param statistics gives each thread a function from an order of the features to the values of the statistics
     * @param allowances per statistic, how far from the observed value rounding can put a tie
     */
    public TailCounts countShuffles(int features, Supplier<Function<int[], double[]>> statistics, double[] allowances) {
        double[] observed = statistics.get().apply(IntStream.range(0, features).toArray());
        int[] upper = new int[observed.length];
        int[] lower = new int[observed.length];
        workers.run("Permuting", permutations, Math.max(1, DRAWS_PER_CHUNK / features), () -> {
            DrawTable table = new DrawTable(features + 1, seed);
            Function<int[], double[]> compute = statistics.get();
            int[] order = new int[features];
            return (Workers.Lane) (from, to) -> {
                for (int row = from; row < to; row++) {
                    table.row(row, order);
                    double[] values = compute.apply(order);
                    synchronized (upper) {
                        for (int s = 0; s < values.length; s++) {
                            upper[s] += values[s] >= observed[s] - allowances[s] ? 1 : 0;
                            lower[s] += values[s] <= observed[s] + allowances[s] ? 1 : 0;
                        }
                    }
                }
            };
        });
        return new TailCounts(permutations, upper, lower);
    }
}
