package org.lisawps.core.inference.fast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.lisawps.core.Workers;
import org.lisawps.core.data.FeatureValues;
import org.lisawps.core.inference.Neighborhoods;
import org.lisawps.core.inference.ObservedValues;
import org.lisawps.core.inference.RunningCounts;
import org.lisawps.core.inference.TailCounter;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.weights.Neighbors;

/**
 * Counts the tails of a weighted sum with unequal weights. Most draws go to features whose observed sum is far out, so a
 * {@link SumBound} settles nearly all of those, and only the rest are added up exactly.
 *
 * <p>A feature's bound starts with no heavy position. Whenever it leaves too many draws of a block in doubt, it gets more,
 * and in the end the feature is streamed as in a {@link StreamTally}. Those choices change the time, and never a count.
 */
final class BoundedTally implements TailCounter {
    /** A round of fewer permutations is over before bounds have paid for their making. */
    private static final int FEWEST_PERMUTATIONS = 1000;

    /** A bound gains heavy positions by so many at a time, up to half of all positions or the given most. */
    private static final int HEAVY_STEP = 4;

    private static final int MOST_HEAVY = 120;

    /** A bound is tightened if it leaves more than one in so many draws in doubt. */
    private static final int DRAWS_PER_DOUBT = 40;

    /** Streaming a whole block is as quick as adding up one in so many of its draws one by one. */
    private static final int DRAWS_PER_EXACT_SUM = 6;

    /** A feature that is fewer standard deviations out than this has too many draws near it for any bound. */
    private static final double LEAST_SCORE = 1.6;

    private static final byte STREAMED = -1;

    private final StreamTally streamed;
    private final StreamedStatistic statistic;
    private final Neighborhoods members;
    private final ObservedValues observed;
    private final double mean;

    /** For each feature, how many heavy positions its bound has come to need, unless it is streamed. */
    private final byte[] heavy;

    /** Takes the tally that streams the same sums, and the mean of the values that are drawn, whose deviation is 1. */
    BoundedTally(StreamTally streamed, double mean) {
        this.streamed = streamed;
        this.mean = mean;
        statistic = streamed.statistic();
        members = statistic.members();
        observed = streamed.observed();
        heavy = new byte[members.size()];
    }

    @Override
    public double stepsPerPermutation(int[] features) {
        return streamed.stepsPerPermutation(features);
    }

    @Override
    public TailCounts count(int[] features, int first, int end, Workers workers) {
        if (end - first < FEWEST_PERMUTATIONS) {
            return streamed.count(features, first, end, workers);
        }
        boolean[] memberCounts = new boolean[members.width(features) + 1];
        for (int feature : features) {
            memberCounts[members.count(feature)] = true;
        }
        RunningCounts counts = new RunningCounts(observed, features);
        List<RunningSums> running = new ArrayList<>();
        new Slabs(statistic, streamed.seed()).forEach(features, first, end, workers, (slab, share) -> {
            while (running.size() < slab.size()) {
                running.add(new RunningSums(memberCounts, slab.get(0).capacity()));
            }
            share.part(0, 0).run("Permuting", slab.size(), 1, () ->
                    (Workers.Lane) (block, next) -> running.get(block).fill(slab.get(block)));
            share.run(
                    "Permuting",
                    features.length,
                    StreamTally.chunk(features),
                    () -> new Lane(slab, running, features, counts));
        });
        return counts.tails(end - first);
    }

    /** About how many standard deviations a feature's observed sum lies above the mean of its draws. */
    private double score(int feature) {
        Neighbors neighbors = members.neighbors();
        double self = members.holdsOwnValue() ? 0 : neighbors.selfWeight(feature);
        return (observed.leastTie(feature) - mean * (neighbors.totalWeight(feature) + self))
                / Math.sqrt(neighbors.squaredWeights(feature) + self * self);
    }

    /** One thread's work on a slab, for any range of slots. */
    private final class Lane implements Workers.Lane {
        private final List<DrawBlock> slab;
        private final List<RunningSums> running;
        private final int[] features;
        private final RunningCounts counts;
        private final StreamedStatistic.BlockFormula formula;
        private final double[] values;
        private final int[] doubtful;

        /** The bound of each permutation, for the feature and the block that were last counted. */
        private final double[] latestBounds;

        Lane(List<DrawBlock> slab, List<RunningSums> running, int[] features, RunningCounts counts) {
            this.slab = slab;
            this.running = running;
            this.features = features;
            this.counts = counts;
            values = new double[slab.get(0).capacity()];
            doubtful = new int[values.length];
            latestBounds = new double[values.length];
            formula = statistic.newBlockFormula(slab.get(0).width(), values.length);
        }

        @Override
        public void run(int from, int to) {
            SumBound[] bounds = new SumBound[to - from];
            boolean[] high = new boolean[to - from];
            for (int slot = from; slot < to; slot++) {
                double score = score(features[slot]);
                if (Math.abs(score) < LEAST_SCORE) {
                    heavy[features[slot]] = STREAMED;
                }
                high[slot - from] = score > 0;
                bounds[slot - from] = newBound(features[slot], high[slot - from]);
            }
            for (int number = 0; number < slab.size(); number++) {
                DrawBlock block = slab.get(number);
                int entry = block.ownDraws().firstFrom(from);
                for (int slot = from; slot < to; slot++) {
                    SumBound bound = bounds[slot - from];
                    if (!count(slot, bound, high[slot - from], block, running.get(number))) {
                        bounds[slot - from] = newBound(features[slot], high[slot - from]);
                    }
                    entry = mendOwnDraws(slot, bound, block, entry);
                }
            }
        }

        private SumBound newBound(int feature, boolean high) {
            FeatureValues drawn = statistic.columns().get(0).values();
            return new SumBound(
                    statistic.weights(feature, new double[members.count(feature)]),
                    Math.max(0, heavy[feature]),
                    high ? 1 : -1,
                    high ? observed.leastTie(feature) : observed.largestTie(feature),
                    drawn.at(feature),
                    drawn.at(members.last()));
        }

        /** Counts a block as if the feature never drew itself, and says whether its bound may stay as it is. */
        private boolean count(int slot, SumBound bound, boolean high, DrawBlock block, RunningSums sums) {
            int feature = features[slot];
            int size = block.size();
            int doubts = heavy[feature] == STREAMED ? size : bound.findDoubtful(block, sums, latestBounds, doubtful);
            boolean streams = doubts * DRAWS_PER_EXACT_SUM > size;
            if (streams) {
                formula.evaluate(feature, block, values);
                counts.add(slot, values, size);
            } else {
                bound.sums(block, doubtful, doubts, values);
                counts.add(slot, values, doubts);
                counts.addToTails(slot, high ? 0 : size - doubts, high ? size - doubts : 0);
            }
            if (heavy[feature] == STREAMED || doubts * DRAWS_PER_DOUBT <= values.length) {
                return true;
            }
            if (heavy[feature] + HEAVY_STEP <= Math.min(MOST_HEAVY, members.count(feature) / 2)) {
                heavy[feature] = (byte) (heavy[feature] + HEAVY_STEP);
                return false;
            }
            heavy[feature] = streams ? STREAMED : heavy[feature];
            return true;
        }

        /** Takes the first entry of the block's own draws that is not yet mended, and returns the one after the slot's. */
        private int mendOwnDraws(int slot, SumBound bound, DrawBlock block, int firstEntry) {
            OwnDraws own = block.ownDraws();
            int entry = firstEntry;
            boolean bounded = heavy[features[slot]] != STREAMED;
            IntToDoubleFunction plain = null;
            for (; own.slot(entry) == slot; entry++) {
                int permutation = own.permutation(entry);
                if (!bounded || !bound.settlesOwnDraw(latestBounds[permutation])) {
                    plain = plain == null ? block.plainStatistic(features[slot]) : plain;
                    counts.replace(slot, bound.sum(block, permutation), plain.applyAsDouble(permutation));
                }
            }
            return entry;
        }
    }
}
