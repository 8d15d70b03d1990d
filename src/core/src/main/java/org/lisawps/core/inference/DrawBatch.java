package org.lisawps.core.inference;

import java.util.Arrays;
import org.lisawps.core.weights.Hashes;

/**
 * Makes many consecutive permutations of a {@link DrawTable} side by side, a position at a time. They are the very ones that
 * {@link DrawTable#fill} gives, but most of the work is then in loops that Java compiles to vector instructions.
 *
 * <p>The places that a shuffle chooses are its draws, unless a random number is rejected or a place comes twice. Both are
 * rare, so the batch only looks for them, and has the table make such a permutation again. An instance is for one thread.
 */
public final class DrawBatch {
    /** Comparing every position with every other pays up to this many. */
    private static final int WIDEST = 64;

    private final DrawTable table;
    private final long[] states;
    private final long[] bits;

    /** Negative for a permutation whose places may not be its draws. */
    private final int[] doubts;

    /** Prepares for batches of up to so many permutations. */
    public DrawBatch(DrawTable table, int capacity) {
        this.table = table;
        states = new long[capacity];
        bits = new long[capacity];
        doubts = new int[capacity];
    }

    /**
     * Draws so many permutations, starting at the given one.
     *
     * @param drawn is filled with the drawn features, by position and then by permutation
     */
    public void fill(int first, int count, int[][] drawn) {
        // Where most permutations choose some place twice, they are all made one by one.
        boolean pays = drawn.length <= WIDEST && drawn.length * drawn.length <= table.numbers();
        Arrays.fill(doubts, pays ? 0 : -1);
        if (pays) {
            choosePlaces(first, count, drawn);
        }
        int[] single = new int[drawn.length];
        for (int at = 0; at < count; at++) {
            if (doubts[at] < 0) {
                table.fillWithNumbersOfLayer(first + at, single);
                for (int position = 0; position < single.length; position++) {
                    drawn[position][at] = single[position];
                }
            }
        }
        for (int[] features : drawn) {
            table.renumber(features, count);
        }
    }

    private void choosePlaces(int first, int count, int[][] places) {
        for (int at = 0; at < count; at++) {
            states[at] = table.firstState(first + at);
        }
        for (int step = 0; step < places.length; step++) {
            generate(states, (step + 1) * Hashes.GOLDEN_GAMMA, count, bits);
            bound(bits, step, (long) table.numbers() - step, count, places[step], doubts);
            for (int earlier = 0; earlier < step; earlier += 4) {
                doubtRepeats(places, step, earlier, count, doubts);
            }
        }
    }

    /** The output of the generator in each of so many states, after it has been advanced. */
    static void generate(long[] states, long advance, int count, long[] bits) {
        for (int at = 0; at < count; at++) {
            bits[at] = Hashes.output(states[at] + advance);
        }
    }

    /** Turns random bits into places by Lemire's method, and doubts those that it might reject. */
    private static void bound(long[] bits, int step, long bound, int count, int[] places, int[] doubts) {
        for (int at = 0; at < count; at++) {
            long product = (bits[at] >>> 32) * bound;
            places[at] = step + (int) (product >>> 32);
            if ((product & 0xFFFFFFFFL) < bound) {
                doubts[at] = -1;
            }
        }
    }

    /** Doubts the permutations in which a step has the same place as any of up to four earlier ones, from the given one on. */
    private static void doubtRepeats(int[][] places, int step, int earlier, int count, int[] doubts) {
        int[] own = places[step];
        int[] a = places[earlier];
        int[] b = places[Math.min(earlier + 1, step - 1)];
        int[] c = places[Math.min(earlier + 2, step - 1)];
        int[] d = places[Math.min(earlier + 3, step - 1)];
        for (int at = 0; at < count; at++) {
            int place = own[at];
            // No place is negative, so each of these terms is negative only if its two places are equal.
            doubts[at] |= ((place ^ a[at]) - 1) | ((place ^ b[at]) - 1) | ((place ^ c[at]) - 1) | ((place ^ d[at]) - 1);
        }
    }
}
