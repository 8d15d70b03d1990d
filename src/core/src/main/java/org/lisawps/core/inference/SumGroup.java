package org.lisawps.core.inference;

import org.lisawps.core.Sorting;

/**
 * The features that have one number of neighbours, and so see the same sum in each row of the table. It answers how many
 * rows reach a member's bound, by sorting whichever list is shorter, the rows' sums or the members' bounds, and
 * searching in it for the items of the other.
 */
abstract class SumGroup {
    /** Takes over the array of all bounds that will be asked about. The typical sum only guides the search. */
    static SumGroup of(long[] bounds, int rows, long typicalSum) {
        return rows < bounds.length ? new SortedRows(rows) : new SortedBounds(bounds, typicalSum);
    }

    /** Counters for one thread to pass to {@link #add}. */
    abstract int[] newCounters();

    abstract void add(int row, long sum, int[] counters);

    /** Called once, with every thread's counters, when all rows are in. */
    abstract void finish(int[][] counters);

    abstract int rowsAtLeast(long bound);

    /** How many of the sorted values are at or below this one. The loop has no branch that depends on the data. */
    private static int rank(long[] sorted, long value) {
        int base = 0;
        for (int length = sorted.length; length > 1; ) {
            int half = length >>> 1;
            base += half & -atLeast(value, sorted[base + half - 1]);
            length -= half;
        }
        return base + atLeast(value, sorted[base]);
    }

    /** 1 if a is at least b, else 0. */
    static int atLeast(long a, long b) {
        return (int) (~(a - b) >>> 63);
    }

    private static final class SortedRows extends SumGroup {
        private final long[] sums;

        SortedRows(int rows) {
            sums = new long[rows];
        }

        @Override
        int[] newCounters() {
            return new int[0];
        }

        @Override
        void add(int row, long sum, int[] counters) {
            sums[row] = sum;
        }

        @Override
        void finish(int[][] counters) {
            Sorting.sort(sums);
        }

        @Override
        int rowsAtLeast(long bound) {
            return sums.length - rank(sums, bound - 1);
        }
    }

    private static final class SortedBounds extends SumGroup {
        private final long[] bounds;

        /** At r, the rows whose sum reaches the first r bounds. */
        private final int[] reached;

        /** Where only extreme features are left, nearly all sums fall between the same two bounds, and need no search. */
        private final int usualRank;

        private final long usualStart;
        private final long usualEnd;

        SortedBounds(long[] bounds, long typicalSum) {
            Sorting.sort(bounds);
            this.bounds = bounds;
            this.reached = new int[bounds.length + 2];
            usualRank = rank(bounds, typicalSum);
            usualStart = usualRank == 0 ? Long.MIN_VALUE : bounds[usualRank - 1];
            usualEnd = usualRank == bounds.length ? Long.MAX_VALUE : bounds[usualRank];
        }

        @Override
        int[] newCounters() {
            return new int[bounds.length + 1];
        }

        @Override
        void add(int row, long sum, int[] counters) {
            // The comparison is unsigned, so that it tests both ends with one branch, which mostly goes one way.
            boolean usual = Long.compareUnsigned(sum - usualStart, usualEnd - usualStart) < 0;
            counters[usual ? usualRank : rank(bounds, sum)]++;
        }

        @Override
        void finish(int[][] counters) {
            for (int rank = bounds.length; rank >= 0; rank--) {
                reached[rank] = reached[rank + 1];
                for (int[] rowsByRank : counters) {
                    reached[rank] += rowsByRank[rank];
                }
            }
        }

        @Override
        int rowsAtLeast(long bound) {
            return reached[rank(bounds, bound)];
        }
    }
}
