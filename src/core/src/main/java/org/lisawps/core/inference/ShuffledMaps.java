package org.lisawps.core.inference;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lisawps.core.weights.Hashes;

/**
 * Four shuffled copies of a map, for one thread. The four values of a feature lie side by side, so that one pass over the
 * links serves all the copies, and their sums need not wait for each other.
 */
public final class ShuffledMaps {
    /** The loops that read the maps are written out for this number. */
    public static final int COPIES = 4;

    static final int BYTES_PER_FEATURE = COPIES * Double.BYTES + (COPIES + 1) * Integer.BYTES;

    /** So many random numbers are made at a time, in a loop that Java compiles to vector instructions. */
    private static final int NUMBERS_AT_A_TIME = 512;

    private final double[] original;
    private final double[] values;

    /** By copy and feature, the feature whose value it gets. */
    private final int[][] orders;

    private final int[] unshuffled;
    private final long[] advances;
    private final long[] bits;

    /** Starts with the real map in every copy. It keeps the array, and does not change it. */
    public ShuffledMaps(double[] original) {
        this.original = original;
        values = new double[Math.multiplyExact(COPIES, original.length)];
        for (int at = 0; at < values.length; at++) {
            values[at] = original[at / COPIES];
        }
        orders = new int[COPIES][original.length];
        unshuffled = IntStream.range(0, original.length).toArray();
        advances = new long[Math.min(NUMBERS_AT_A_TIME, original.length)];
        Arrays.setAll(advances, at -> (at + 1) * Hashes.GOLDEN_GAMMA);
        bits = new long[advances.length];
    }

    /** The value of a feature in one of the copies. */
    public double at(int feature, int copy) {
        return values[COPIES * feature + copy];
    }

    /**
     * Makes the first so many copies those of consecutive permutations. Each feature gets the value of the one that {@link
     * DrawTable#fill} puts in its position.
     */
    void shuffle(DrawTable table, int first, int copies) {
        for (int copy = 0; copy < copies; copy++) {
            shuffle(orders[copy], table, first + copy);
        }
        gather(orders[0], orders[1], orders[2], orders[3]);
    }

    private void gather(int[] first, int[] second, int[] third, int[] fourth) {
        for (int feature = 0; feature < original.length; feature++) {
            values[COPIES * feature] = original[first[feature]];
            values[COPIES * feature + 1] = original[second[feature]];
            values[COPIES * feature + 2] = original[third[feature]];
            values[COPIES * feature + 3] = original[fourth[feature]];
        }
    }

    private void shuffle(int[] order, DrawTable table, int permutation) {
        System.arraycopy(unshuffled, 0, order, 0, order.length);
        long state = table.firstState(permutation);
        for (int placed = 0; placed < original.length; state += advances[advances.length - 1]) {
            DrawBatch.generate(advances, state, bits.length, bits);
            placed = place(order, placed);
        }
    }

    /** Takes a step of the shuffle for each random number that Lemire's method accepts, and returns the next step. */
    private int place(int[] order, int firstStep) {
        int step = firstStep;
        for (int at = 0; at < bits.length && step < order.length; at++) {
            long bound = (long) order.length - step;
            long product = (bits[at] >>> 32) * bound;
            if (!DrawTable.isRejected(product, bound)) {
                int place = step + (int) (product >>> 32);
                int drawn = order[place];
                order[place] = order[step];
                order[step] = drawn;
                step++;
            }
        }
        return step;
    }
}
