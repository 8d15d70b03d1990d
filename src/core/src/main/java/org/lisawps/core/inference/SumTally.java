package org.lisawps.core.inference;

import static org.lisawps.core.inference.SumGroup.atLeast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lisawps.core.Workers;
import org.lisawps.core.weights.Neighbors;

/**
 * Counts tails for statistics that rise with the plain sum of the neighbours' values.
 *
 * <p>All features with k neighbours see the same sum in a row of the table, the sum of its first k draws, so a {@link
 * SumGroup} counts for all of them at once. The exception is the few features that the row itself holds, whose counts are
 * corrected one by one. With m rows and at most K neighbours, the cost is m K for the draws and a binary search for each
 * row of each group and each feature; the memory is in proportion to the features, whatever m is.
 */
final class SumTally {
    private final ObservedSums observed;
    private final int permutations;
    private final int[] counts;
    private final int largestCount;

    /** The distinct neighbour counts, ascending, without 0. */
    private final int[] groupCounts;

    private final SumGroup[] groups;

    SumTally(double[] values, Neighbors neighbors, int permutations) {
        this.permutations = permutations;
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
        long[][] bounds = Arrays.stream(left).mapToObj(long[]::new).toArray(long[][]::new);
        for (int i = 0; i < counts.length; i++) {
            bounds[counts[i]][--left[counts[i]]] = observed.tieStart[i];
            bounds[counts[i]][--left[counts[i]]] = observed.tieEnd[i];
        }
        groups = Arrays.stream(groupCounts)
                .mapToObj(count -> SumGroup.of(bounds[count], permutations))
                .toArray(SumGroup[]::new);
    }

    Lane newLane(long seed) {
        return new Lane(new DrawTable(counts.length, seed));
    }

    /** Adds up what the lanes counted. */
    TailCounts total(List<Lane> lanes, Workers workers) {
        IntStream.range(0, groups.length)
                .forEach(group -> groups[group].finish(
                        lanes.stream().map(lane -> lane.counters[group]).toArray(int[][]::new)));
        int[] upper = new int[counts.length];
        int[] lower = new int[counts.length];
        workers.forEach("Counting", counts.length, i -> {
            if (counts[i] > 0) {
                SumGroup group = groups[Arrays.binarySearch(groupCounts, counts[i])];
                upper[i] = group.rowsAtLeast(observed.tieStart[i]);
                lower[i] = permutations - group.rowsAtLeast(observed.tieEnd[i]);
                for (Lane lane : lanes) {
                    upper[i] += lane.upperCorrection[i];
                    lower[i] += lane.lowerCorrection[i];
                }
            }
        });
        return new TailCounts(permutations, upper, lower);
    }

    /** One thread's counts. */
    final class Lane implements Workers.Lane {
        private final DrawTable table;
        private final int[][] counters =
                Arrays.stream(groups).map(SumGroup::newCounters).toArray(int[][]::new);
        private final int[] upperCorrection = new int[counts.length];
        private final int[] lowerCorrection = new int[counts.length];

        private Lane(DrawTable table) {
            this.table = table;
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
                for (int group = 0; group < groups.length; group++) {
                    groups[group].add(row, sums[groupCounts[group]], counters[group]);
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
