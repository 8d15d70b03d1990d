package org.lisawps.core.inference.fast;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Workers;
import org.lisawps.core.index.FeatureSet;
import org.lisawps.core.inference.DrawTable;
import org.lisawps.core.inference.Neighborhoods;
import org.lisawps.core.inference.TailCounter;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.inference.WorkLimit;

/**
 * Counts tails for statistics that rise with the plain sum of the neighbours' values.
 *
 * <p>All features with k neighbours see the same sum in a permutation, the sum of its first k values, so a {@link
 * SumGroup} counts for all of them at once. The exception is the few features that the permutation itself holds, whose
 * counts are corrected one by one. With m permutations and at most K neighbours, the cost is m K for the draws, plus a
 * binary search for each permutation of each group and for each feature. The memory is in proportion to the features,
 * whatever m is.
 */
record SumTally(SumPool pool, Neighborhoods members, long seed) implements TailCounter {
    private static final int DRAWS_PER_CHUNK = 1 << 15;
    /**
     * A sieve pays on a layer whose values fit no fast cache, in a round that draws a number for each feature. On a smaller layer
     * it takes a round so long that it makes up for the time in which Java compiles the sieve.
     */
    private static final int LARGE_LAYER = 1 << 18;

    private static final int LONG_ROUND = 1 << 21;

    /** The further rounds of a default test on one small map stay below this. */
    private static final long LONG_ROUND_PER_FEATURE = 300;

    /** It also takes a layer with at least so many features for each one that is open, and no wider permutations than this. */
    private static final int FEATURES_PER_OPEN = 8;

    private static final int WIDEST_SIEVED = 256;

    @Override
    public double stepsPerPermutation(int[] features) {
        return WorkLimit.STEPS_PER_DRAWN_NUMBER * members.width(features);
    }

    @Override
    public TailCounts count(int[] features, int firstPermutation, int end, Workers workers) {
        int permutations = end - firstPermutation;
        Round round = new Round(features, firstPermutation, permutations);
        // A lane holds arrays as long as the list of features, so another pays only if it has about that many draws to
        // make.
        long worthwhile = Math.max(1, (long) permutations * round.width / Math.max(1, features.length));
        Workers lanes = new Workers(
                (int) Math.min(workers.threads(), worthwhile), workers.monitor().part(0, 0.98), workers.limits());
        return round.total(
                lanes.run("Permuting", permutations, round.chunk(), () -> round.new Lane()), workers.part(0.98, 1));
    }

    /** The counting of some permutations for some features. */
    private final class Round {
        private final int[] features;
        private final FeatureSet set;
        private final int firstPermutation;
        private final int permutations;
        private final int width;
        /** For each slot, the number of members that its feature has. */
        private final int[] counts;
        /** The distinct numbers of members, ascending. */
        private final int[] groupCounts;

        private final SumGroup[] groups;
        private final @Nullable SumSieve sieve;
        /** In place k - 1, the group of the features with k members, or null if there is none. */
        private final @Nullable SumGroup[] groupsByCount;

        Round(int[] features, int firstPermutation, int permutations) {
            this.features = features;
            this.firstPermutation = firstPermutation;
            this.permutations = permutations;
            set = new FeatureSet(features, members.size());
            width = members.width(features);
            counts = new int[features.length];
            int[] sizes = new int[width + 1];
            for (int slot = 0; slot < counts.length; slot++) {
                counts[slot] = members.count(features[slot]);
                sizes[counts[slot]]++;
            }
            groupCounts = IntStream.rangeClosed(1, width)
                    .filter(count -> sizes[count] > 0)
                    .toArray();
            long[][] bounds = boundsToSort(sizes);
            groups = new SumGroup[groupCounts.length];
            groupsByCount = new SumGroup[width];
            for (int group = 0; group < groups.length; group++) {
                int count = groupCounts[group];
                groups[group] = bounds[count].length == 0
                        ? SumGroup.sortingSums(permutations)
                        : SumGroup.sortingBounds(bounds[count], pool.typicalKey(count));
                groupsByCount[count - 1] = groups[group];
            }
            boolean pays = (long) permutations * width
                            >= (members.size() >= LARGE_LAYER
                                    ? members.size()
                                    : Math.max(LONG_ROUND, LONG_ROUND_PER_FEATURE * members.size()))
                    && features.length <= members.size() / FEATURES_PER_OPEN
                    && width <= WIDEST_SIEVED;
            sieve = pays ? pool.sieve(features) : null;
        }

        /**
         * For each number of members, the two bounds of all its features, or none if they outnumber the permutations.
         *
         * @param sizes how many features have each number of members
         */
        private long[][] boundsToSort(int[] sizes) {
            int[] left = new int[sizes.length];
            long[][] bounds = new long[sizes.length][];
            for (int count = 0; count < sizes.length; count++) {
                left[count] = 2L * sizes[count] > permutations ? 0 : 2 * sizes[count];
                bounds[count] = new long[left[count]];
            }
            for (int slot = 0; slot < counts.length; slot++) {
                int count = counts[slot];
                if (left[count] > 0) {
                    bounds[count][--left[count]] = pool.tieStart[features[slot]];
                    bounds[count][--left[count]] = pool.tieEnd[features[slot]];
                }
            }
            return bounds;
        }

        /** How many permutations a thread takes at a time. */
        int chunk() {
            int fitting = Math.max(1, DRAWS_PER_CHUNK / width);
            return sieve == null ? fitting : (fitting / SievedDraws.BATCH + 1) * SievedDraws.BATCH;
        }

        /** Adds up what the lanes counted. */
        TailCounts total(List<Lane> lanes, Workers workers) {
            IntStream.range(0, groups.length)
                    .forEach(group -> groups[group].finish(
                            lanes.stream().map(lane -> lane.counters[group]).toArray(int[][]::new)));
            int[] upper = new int[features.length];
            int[] lower = new int[features.length];
            workers.forEach("Counting", features.length, slot -> {
                SumGroup group = Objects.requireNonNull(groupsByCount[counts[slot] - 1]);
                upper[slot] = group.permutationsAtLeast(pool.tieStart[features[slot]]);
                lower[slot] = permutations - group.permutationsAtLeast(pool.tieEnd[features[slot]]);
                for (Lane lane : lanes) {
                    upper[slot] += lane.upperCorrection[slot];
                    lower[slot] += lane.lowerCorrection[slot];
                }
            });
            return TailCounts.of(permutations, upper, lower);
        }

        /** One thread's counts. */
        private final class Lane implements Workers.Lane {
            private final DrawTable table = members.table(seed, 0);
            private final int[][] counters =
                    Arrays.stream(groups).map(SumGroup::newCounters).toArray(int[][]::new);
            private final int[] upperCorrection = new int[features.length];
            private final int[] lowerCorrection = new int[features.length];

            private final int[] draws = new int[width];
            private final long[] keys = new long[width + 1];

            /** It is given up if it lets most permutations through. */
            private @Nullable SievedDraws sieved = sieve == null ? null : new SievedDraws(sieve, table, width);

            @Override
            public void run(int from, int to) {
                int permutation = from;
                for (; sieved != null && permutation < to; permutation += SievedDraws.BATCH) {
                    countBatch(sieved, permutation, Math.min(SievedDraws.BATCH, to - permutation));
                }
                for (; permutation < to; permutation++) {
                    table.fill(firstPermutation + permutation, draws);
                    count(permutation);
                }
            }

            private void countBatch(SievedDraws batch, int first, int size) {
                int[] found = new int[size];
                int unusual = batch.findUnusual(firstPermutation + first, size, groupsByCount, found);
                for (int at = 0; at < unusual; at++) {
                    batch.copy(found[at], draws);
                    count(first + found[at]);
                }
                for (int group = 0; group < groups.length && unusual < size; group++) {
                    groups[group].addUsual(size - unusual, counters[group]);
                }
                if (unusual > SievedDraws.BATCH * 3 / 4) {
                    sieved = null;
                }
            }

            private void count(int permutation) {
                pool.addUp(draws, keys);
                for (int group = 0; group < groups.length; group++) {
                    groups[group].add(permutation, keys[groupCounts[group]], counters[group]);
                }
                if (members.holdsOwnValue()) {
                    correct();
                }
            }

            /** A feature that finds itself among its draws gets the last feature's value instead. */
            private void correct() {
                for (int position = 0; position < draws.length; position++) {
                    int feature = draws[position];
                    if (set.contains(feature)) {
                        correct(position, set.slot(feature));
                    }
                }
            }

            private void correct(int position, int slot) {
                int count = counts[slot];
                if (position < count) {
                    long shared = keys[count];
                    long own = pool.withLastFeature(draws, count, position, shared);
                    long start = pool.tieStart[draws[position]];
                    long end = pool.tieEnd[draws[position]];
                    upperCorrection[slot] += SortedKeys.atLeast(own, start) - SortedKeys.atLeast(shared, start);
                    lowerCorrection[slot] += SortedKeys.atLeast(shared, end) - SortedKeys.atLeast(own, end);
                }
            }
        }
    }
}
