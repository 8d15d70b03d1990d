package org.lisawps.core.inference.fast;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.lisawps.core.Workers;
import org.lisawps.core.inference.Neighborhoods;
import org.lisawps.core.inference.ObservedValues;
import org.lisawps.core.inference.RunningCounts;
import org.lisawps.core.inference.TailCounter;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.inference.WorkLimit;

/**
 * Counts tails by looking up each permutation's values once for all features, and then running every feature's formula
 * over those arrays. The package comment explains why that gives the plain counts.
 *
 * <p>The threads share the features. A feature meets the blocks in order on one thread, so even its floating-point sums
 * are the same on any number of threads.
 */
record StreamTally(StreamedStatistic statistic, long seed, ObservedValues observed) implements TailCounter {
    /** A thread takes so many features through one block before the next, which keeps that block in its cache. */
    static final int MOST_FEATURES_PER_CHUNK = 64;

    /** The statistics whose moments are kept take about this many times as long for each term. */
    private static final int COST_WITH_MOMENTS = 4;

    @Override
    public TailCounts count(int[] features, int first, int end, Workers workers) {
        RunningCounts counts = new RunningCounts(observed, features);
        int chunk = chunk(features);
        new Slabs(statistic, seed)
                .forEach(
                        features,
                        first,
                        end,
                        workers,
                        (slab, share) ->
                                share.run("Permuting", features.length, chunk, () -> newLane(slab, features, counts)));
        return statistic.needsMoments() ? counts.withMoments(end - first) : counts.tails(end - first);
    }

    /** How many of these features a thread takes at a time. */
    static int chunk(int[] features) {
        return Math.max(1, Math.min(MOST_FEATURES_PER_CHUNK, features.length / 8));
    }

    /** One thread's work on a slab, for any range of slots. */
    private Workers.Lane newLane(List<DrawBlock> slab, int[] features, RunningCounts counts) {
        double[] values = new double[slab.get(0).capacity()];
        StreamedStatistic.BlockFormula formula =
                statistic.newBlockFormula(slab.get(0).width(), values.length);
        return (from, to) -> {
            for (DrawBlock block : slab) {
                OwnDraws own = block.ownDraws();
                int entry = own.firstFrom(from);
                for (int slot = from; slot < to; slot++) {
                    formula.evaluate(features[slot], block, values);
                    if (own.slot(entry) == slot) {
                        IntToDoubleFunction plain = block.plainStatistic(features[slot]);
                        for (; own.slot(entry) == slot; entry++) {
                            values[own.permutation(entry)] = plain.applyAsDouble(own.permutation(entry));
                        }
                    }
                    counts.add(slot, values, block.size());
                    if (statistic.needsMoments()) {
                        counts.addMoments(slot, values, block.size());
                    }
                }
            }
        };
    }

    @Override
    public double stepsPerPermutation(int[] features) {
        Neighborhoods members = statistic.members();
        double terms = statistic.readsRunningSums()
                ? features.length
                : Arrays.stream(features).mapToDouble(members::count).sum();
        double drawing = WorkLimit.STEPS_PER_DRAWN_NUMBER * members.width(features);
        return (drawing + terms * (statistic.needsMoments() ? COST_WITH_MOMENTS : 1))
                * statistic.columns().size();
    }
}
