package org.lisawps.core.inference;

import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The table of random draws that all features and all statistics share. A row holds distinct numbers from 0 to n - 2.
 * Feature i reads its own number as n - 1, and so draws uniformly, without replacement, from the other n - 1 features.
 *
 * <p>A row depends only on n, the seed and its number, and a short row is the start of a long one. So rows are made
 * when needed, on any thread, and are never stored. An instance is for one thread.
 */
public final class DrawTable {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private final long origin;
    private final int[] pool;
    private int[] swaps = new int[0];

    public DrawTable(int features, long seed) {
        this(features, seed, 0);
    }

    /** One of a seed's independent tables, for variables that are shuffled apart. */
    public DrawTable(int features, long seed, int number) {
        SplitMix64 origins = new SplitMix64(seed);
        for (int skipped = 0; skipped < number; skipped++) {
            origins.nextLong();
        }
        origin = origins.nextLong();
        pool = IntStream.range(0, features - 1).toArray();
    }

    /** Fills the array with the start of a row, by a partial Fisher-Yates shuffle that it then undoes. */
    public void row(int number, int[] draws) {
        if (swaps.length < draws.length) {
            swaps = new int[draws.length];
        }
        SplitMix64 random = new SplitMix64(new SplitMix64(origin + number * GOLDEN_GAMMA).nextLong());
        for (int i = 0; i < draws.length; i++) {
            int other = i + below(pool.length - i, random);
            swaps[i] = other;
            draws[i] = pool[other];
            pool[other] = pool[i];
        }
        for (int i = 0; i < draws.length; i++) {
            pool[swaps[i]] = swaps[i];
        }
    }

    /** Lemire's exact bounded draw. It is ours so that a library upgrade cannot change what a seed gives. */
    private static int below(int bound, SplitMix64 random) {
        while (true) {
            long product = (random.nextLong() >>> 32) * bound;
            long low = product & 0xFFFFFFFFL;
            if (low >= bound || low >= (1L << 32) % bound) {
                return (int) (product >>> 32);
            }
        }
    }
}
