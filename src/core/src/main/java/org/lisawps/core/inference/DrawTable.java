package org.lisawps.core.inference;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lisawps.core.weights.Hashes;

/**
 * The table of random permutations that all features and all statistics share. A permutation holds distinct numbers
 * from 0 to n - 2. Feature i reads its own number as n - 1, and so draws uniformly, without replacement, from the other
 * n - 1 features.
 *
 * <p>A permutation depends only on n, the seed and its own number, and a short one is the start of a long one. So
 * permutations are made when they are needed, on any thread, and the table is never stored. An instance is for one
 * thread.
 *
 * <p>A permutation is the start of a Fisher-Yates shuffle. The generator, SplitMix64, and the bounded draw are written
 * out here, so that a permutation needs no new object, and no upgrade of a library can change what a seed gives.
 */
public final class DrawTable {
    /** Permutations up to this length are made without the list that is shuffled, which on a large layer fits no cache. */
    private static final int LONGEST_SHORT_PERMUTATION = 64;

    private static final IntUnaryOperator UNCHANGED = IntUnaryOperator.identity();
    private static final int MARKS = 1 << 14;

    private final long origin;
    private final int numbers;
    /** By the low bits of a place in the list, the latest short permutation that swapped such a place. A mark that has come round again only costs time. */
    private final char[] marks = new char[MARKS];

    private final IntUnaryOperator renumbering;

    private char mark;
    private int[] list = new int[0];
    private int[] swaps = new int[LONGEST_SHORT_PERMUTATION];

    public DrawTable(int features, long seed) {
        this(features, seed, 0);
    }

    /** One of a seed's independent tables, for variables that are shuffled apart. */
    public DrawTable(int features, long seed, int number) {
        this(features, seed, number, UNCHANGED);
    }

    /** A table that gives each drawn feature the number that it has in an excerpt. */
    DrawTable(int features, long seed, int number, IntUnaryOperator renumbering) {
        this.renumbering = renumbering;
        origin = Hashes.output(seed + (number + 1) * Hashes.GOLDEN_GAMMA);
        numbers = features - 1;
    }

    /** Fills the array with the start of a permutation. */
    public void fill(int number, int[] draws) {
        fillWithNumbersOfLayer(number, draws);
        renumber(draws, draws.length);
    }

    /** How many numbers a permutation chooses from. */
    int numbers() {
        return numbers;
    }

    /** The state from which the generator makes a permutation. */
    long firstState(int number) {
        return Hashes.output(origin + (number + 1L) * Hashes.GOLDEN_GAMMA);
    }

    void fillWithNumbersOfLayer(int number, int[] draws) {
        long state = firstState(number);
        if (draws.length > LONGEST_SHORT_PERMUTATION) {
            chooseSwaps(state, draws);
            swapInList(draws);
        } else if (!isPlainPermutation(state, draws)) {
            chooseSwaps(state, draws);
            traceSwaps(draws);
        }
    }

    /** Gives the first so many drawn features the numbers that they have in the excerpt, if there is one. */
    void renumber(int[] draws, int count) {
        for (int at = 0; !renumbering.equals(UNCHANGED) && at < count; at++) {
            draws[at] = renumbering.applyAsInt(draws[at]);
        }
    }

    /** Gives each step of the shuffle the place that it swaps with, by Lemire's exact method for a bounded number. */
    private void chooseSwaps(long start, int[] places) {
        long state = start;
        for (int step = 0; step < places.length; step++) {
            long bound = (long) numbers - step;
            long product;
            do {
                state += Hashes.GOLDEN_GAMMA;
                product = (Hashes.output(state) >>> 32) * bound;
            } while (isRejected(product, bound));
            places[step] = step + (int) (product >>> 32);
        }
    }

    /** Whether Lemire's method must pass over the product of 32 random bits and a bound, to keep all places equally likely. */
    static boolean isRejected(long product, long bound) {
        return (product & 0xFFFFFFFFL) < bound && (product & 0xFFFFFFFFL) < (1L << 32) % bound;
    }

    /** The plain form: makes the swaps in the list of all numbers, replaces each place by what it held, and undoes them. */
    private void swapInList(int[] draws) {
        if (list.length == 0) {
            list = IntStream.range(0, numbers).toArray();
        }
        if (swaps.length < draws.length) {
            swaps = new int[draws.length];
        }
        for (int step = 0; step < draws.length; step++) {
            int place = draws[step];
            swaps[step] = place;
            draws[step] = list[place];
            list[place] = list[step];
        }
        for (int step = 0; step < draws.length; step++) {
            list[swaps[step]] = swaps[step];
        }
    }

    /**
     * Chooses the places as {@link #chooseSwaps} does, in a loop without branches, and says whether they are the draws.
     * They are if no number can have been rejected, and no place comes twice, since each then still holds its own number.
     */
    private boolean isPlainPermutation(long start, int[] places) {
        char current = ++mark;
        long state = start;
        long bound = numbers;
        // The sign bit is set by a number that Lemire's method might reject, and by a place whose mark is current.
        long doubts = 0;
        for (int step = 0; step < places.length; step++) {
            state += Hashes.GOLDEN_GAMMA;
            long product = (Hashes.output(state) >>> 32) * bound;
            int place = step + (int) (product >>> 32);
            doubts |= ((product & 0xFFFFFFFFL) - bound--) | ((marks[place & (MARKS - 1)] ^ current) - 1);
            marks[place & (MARKS - 1)] = current;
            places[step] = place;
        }
        return doubts >= 0;
    }

    /** Replaces each place by what it held, by following the earlier swaps backwards. */
    private static void traceSwaps(int[] draws) {
        for (int step = draws.length - 1; step > 0; step--) {
            int place = draws[step];
            for (int earlier = step - 1; earlier >= 0; earlier--) {
                if (draws[earlier] == place) {
                    place = earlier;
                }
            }
            draws[step] = place;
        }
    }
}
