package org.lisawps.core.inference.fast;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The features that have one number of neighbours, and so see the same sum in each permutation. Each of them has two
 * bounds, the ends of the range of sums that tie with its observed one.
 *
 * <p>A group answers how many permutations reach a bound. It sorts whichever list is shorter, the sums or the bounds,
 * and searches in it for the items of the other.
 */
abstract class SumGroup {
    /** A group with more bounds than permutations. */
    static SumGroup sortingSums(int permutations) {
        return new SortedSums(permutations);
    }

    /** Takes over the array of all bounds that will be asked about. The typical sum only guides the search. */
    static SumGroup sortingBounds(long[] bounds, long typicalSum) {
        return new SortedBounds(bounds, typicalSum);
    }

    /** Counters for one thread to pass to {@link #add}. */
    abstract int[] newCounters();

    /** Takes the sum of one permutation. */
    abstract void add(int permutation, long sum, int[] counters);

    /** The start of the usual range, in which all sums reach the same bounds. By default that range is empty. */
    long usualStart() {
        return Long.MAX_VALUE;
    }

    /** The least sum that is above the usual range. */
    long usualEnd() {
        return Long.MIN_VALUE;
    }

    /** Adds permutations whose sums are known only to lie in the usual range. */
    void addUsual(int permutations, int[] counters) {
        throw new IllegalStateException("This group has no usual sums");
    }

    /** Called once, with every thread's counters, when all permutations are in. */
    abstract void finish(int[][] counters);

    /** How many permutations have a sum at or above one of the bounds. */
    abstract int permutationsAtLeast(long bound);

    private static final class SortedSums extends SumGroup {
        private final long[] sums;
        private @Nullable SortedKeys sorted;

        SortedSums(int permutations) {
            sums = new long[permutations];
        }

        @Override
        int[] newCounters() {
            return new int[0];
        }

        @Override
        void add(int permutation, long sum, int[] counters) {
            sums[permutation] = sum;
        }

        @Override
        void finish(int[][] counters) {
            sorted = new SortedKeys(sums);
        }

        @Override
        int permutationsAtLeast(long bound) {
            return sums.length - Objects.requireNonNull(sorted).rank(bound - 1);
        }
    }

    private static final class SortedBounds extends SumGroup {
        private final SortedKeys bounds;

        /** In place r, the number of permutations whose sum reaches the first r bounds. */
        private final int[] reached;

        /** Where only extreme features are left, nearly all sums fall between the same two bounds, and need no search. */
        private final int usualRank;

        private final long usualStart;
        private final long usualEnd;

        SortedBounds(long[] unsorted, long typicalSum) {
            bounds = new SortedKeys(unsorted);
            reached = new int[bounds.size() + 2];
            usualRank = bounds.rank(typicalSum);
            usualStart = usualRank == 0 ? Long.MIN_VALUE : bounds.get(usualRank - 1);
            usualEnd = usualRank == bounds.size() ? Long.MAX_VALUE : bounds.get(usualRank);
        }

        @Override
        int[] newCounters() {
            return new int[bounds.size() + 1];
        }

        @Override
        void add(int permutation, long sum, int[] counters) {
            // The comparison is unsigned, so that it tests both ends with one branch, which mostly goes one way.
            boolean usual = Long.compareUnsigned(sum - usualStart, usualEnd - usualStart) < 0;
            counters[usual ? usualRank : bounds.rank(sum)]++;
        }

        @Override
        long usualStart() {
            return usualStart;
        }

        @Override
        long usualEnd() {
            return usualEnd;
        }

        @Override
        void addUsual(int permutations, int[] counters) {
            counters[usualRank] += permutations;
        }

        @Override
        void finish(int[][] counters) {
            for (int rank = bounds.size(); rank >= 0; rank--) {
                reached[rank] = reached[rank + 1];
                for (int[] permutationsByRank : counters) {
                    reached[rank] += permutationsByRank[rank];
                }
            }
        }

        @Override
        int permutationsAtLeast(long bound) {
            return reached[bounds.rank(bound)];
        }
    }
}
