package org.lisawps.core.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lisawps.core.Workers;
import org.lisawps.core.weights.Neighbors;

/**
 * Counts tails for statistics that rise with the plain sum of the neighbours' values.
 *
 * <p>All features with k neighbours see the same sum in a row of the table, the sum of its first k draws. So their
 * observed sums are sorted once, and one binary search places a row among all of them. The exception is the few
 * features that the row itself holds, whose counts are corrected one by one. The cost is about m (K + D log n) for m
 * rows, K the largest and D the number of distinct neighbour counts, and the memory does not depend on m.
 */
final class SumTally {
    private final ObservedSums observed;
    private final int[] counts;
    private final int largestCount;

    /** The distinct neighbour counts, ascending, without 0. */
    private final int[] groupCounts;

    /** Per group, both ends of every member's tie range, ascending. */
    private final long[][] bounds;

    SumTally(double[] values, Neighbors neighbors) {
        observed = new ObservedSums(values, neighbors);
        counts = IntStream.range(0, values.length).map(neighbors::count).toArray();
        largestCount = neighbors.largestCount();
        int[] left = new int[largestCount + 1];
        for (int count : counts) {
            left[count] += 2;
        }
        groupCounts = IntStream.rangeClosed(1, largestCount)
                .filter(count -> left[count] > 0)
                .toArray();
        bounds = Arrays.stream(groupCounts)
                .mapToObj(count -> new long[left[count]])
                .toArray(long[][]::new);
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                long[] group = bounds[groupOf(i)];
                group[--left[counts[i]]] = observed.tieStart[i];
                group[--left[counts[i]]] = observed.tieEnd[i];
            }
        }
        for (long[] group : bounds) {
            Arrays.sort(group);
        }
    }

    Lane newLane(long seed) {
        return new Lane(new DrawTable(counts.length, seed));
    }

    /** Adds up what the lanes counted. */
    TailCounts total(List<Lane> lanes, int permutations) {
        // reached[g][r]: the rows whose sum is at or above the first r bounds of group g.
        int[][] reached = new int[bounds.length][];
        for (int group = 0; group < bounds.length; group++) {
            reached[group] = new int[bounds[group].length + 2];
            for (int rank = bounds[group].length; rank >= 0; rank--) {
                reached[group][rank] = reached[group][rank + 1];
                for (Lane lane : lanes) {
                    reached[group][rank] += lane.rowsByRank[group][rank];
                }
            }
        }
        int[] upper = new int[counts.length];
        int[] lower = new int[counts.length];
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                int group = groupOf(i);
                upper[i] = reached[group][rank(bounds[group], observed.tieStart[i])];
                lower[i] = permutations - reached[group][rank(bounds[group], observed.tieEnd[i])];
                for (Lane lane : lanes) {
                    upper[i] += lane.upperCorrection[i];
                    lower[i] += lane.lowerCorrection[i];
                }
            }
        }
        return new TailCounts(permutations, upper, lower);
    }

    private int groupOf(int feature) {
        return Arrays.binarySearch(groupCounts, counts[feature]);
    }

    /** How many of the sorted bounds are at or below the sum. The loop has no branch that depends on the data. */
    private static int rank(long[] sorted, long sum) {
        int base = 0;
        for (int length = sorted.length; length > 1; ) {
            int half = length >>> 1;
            base += half & -atLeast(sum, sorted[base + half - 1]);
            length -= half;
        }
        return base + atLeast(sum, sorted[base]);
    }

    /** 1 if a is at least b, else 0. */
    private static int atLeast(long a, long b) {
        return (int) (~(a - b) >>> 63);
    }

    /** One thread's counts. */
    final class Lane implements Workers.Lane {
        private final DrawTable table;
        private final int[][] rowsByRank;
        private final int[] upperCorrection = new int[counts.length];
        private final int[] lowerCorrection = new int[counts.length];

        private Lane(DrawTable table) {
            this.table = table;
            rowsByRank = Arrays.stream(bounds)
                    .map(group -> new int[group.length + 1])
                    .toArray(int[][]::new);
        }

        @Override
        public void run(int from, int to) {
            int[] draws = new int[largestCount];
            long[] sums = new long[largestCount + 1];
            for (int row = from; row < to; row++) {
                table.row(row, draws);
                for (int position = 0; position < draws.length; position++) {
                    sums[position + 1] = sums[position] + observed.values[draws[position]];
                }
                for (int group = 0; group < groupCounts.length; group++) {
                    rowsByRank[group][rank(bounds[group], sums[groupCounts[group]])]++;
                }
                correct(draws, sums);
            }
        }

        /** A feature that finds itself among its draws gets the last feature's value instead. */
        private void correct(int[] draws, long[] sums) {
            long spare = observed.values[counts.length - 1];
            for (int position = 0; position < draws.length; position++) {
                int feature = draws[position];
                if (position < counts[feature]) {
                    long shared = sums[counts[feature]];
                    long own = shared - observed.values[feature] + spare;
                    long start = observed.tieStart[feature];
                    long end = observed.tieEnd[feature];
                    upperCorrection[feature] += atLeast(own, start) - atLeast(shared, start);
                    lowerCorrection[feature] += atLeast(shared, end) - atLeast(own, end);
                }
            }
        }
    }
}
