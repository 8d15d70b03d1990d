package org.lisawps.core.inference.fast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.inference.DrawBatch;
import org.lisawps.core.inference.DrawTable;

/** One thread's permutations, made in batches and put through a {@link SumSieve}. */
final class SievedDraws {
    static final int BATCH = 512;

    private final SumSieve sieve;
    private final DrawBatch batch;

    /** The drawn features, by position and permutation. */
    private final int[][] drawn;

    /** For each permutation, the total of the spans of its features so far. */
    private final long[] totals = new long[BATCH];

    private final boolean[] unusual = new boolean[BATCH];

    SievedDraws(SumSieve sieve, DrawTable table, int width) {
        this.sieve = sieve;
        batch = new DrawBatch(table, BATCH);
        drawn = new int[width][BATCH];
    }

    /**
     * Draws up to a batch of permutations, and finds those that may have a sum outside its usual range.
     *
     * @param groups in place k - 1, the group of the features with k members, or null if there is none
     * @param found is filled with those permutations, counted from the start of the batch
     * @return how many were found
     */
    int findUnusual(int first, int count, @Nullable SumGroup[] groups, int[] found) {
        batch.fill(first, count, drawn);
        Arrays.fill(totals, 0);
        Arrays.fill(unusual, false);
        for (int members = 1, added = 0; members <= drawn.length; members++) {
            SumGroup group = groups[members - 1];
            if (group != null) {
                sieve.addSpans(drawn, added, members, count, totals);
                added = members;
                markOutside(group.usualStart(), group.usualEnd(), count);
            }
        }
        int size = 0;
        for (int at = 0; at < count; at++) {
            if (unusual[at]) {
                found[size++] = at;
            }
        }
        return size;
    }

    private void markOutside(long start, long end, int count) {
        for (int at = 0; at < count; at++) {
            if (SumSieve.least(totals[at]) < start || SumSieve.most(totals[at]) >= end) {
                unusual[at] = true;
            }
        }
    }

    /** Copies out one permutation of the latest batch. */
    void copy(int permutation, int[] draws) {
        for (int position = 0; position < draws.length; position++) {
            draws[position] = drawn[position][permutation];
        }
    }
}
