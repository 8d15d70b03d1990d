package org.lisawps.core.weights;

/** Turns related numbers into unrelated ones. Not part of the stable API. */
public final class Hashes {
    /** The golden ratio as a fraction of 2^64. Multiples of it are spread evenly over the long numbers. */
    public static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private Hashes() {}

    /** The first output of the SplitMix64 generator with this seed. No two seeds give the same number. */
    static long mix(long seed) {
        return output(seed + GOLDEN_GAMMA);
    }

    /** What the SplitMix64 generator gives in a state. It is written out because a generator is an object, and callers need millions. */
    public static long output(long state) {
        long bits = (state ^ state >>> 30) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
        return bits ^ bits >>> 31;
    }
}
