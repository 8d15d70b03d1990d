package org.lisawps.core.weights;

/** Turns related numbers into unrelated ones. */
final class Hashes {
    /** The golden ratio as a fraction of 2^64. Multiples of it are spread evenly over the long numbers. */
    static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private Hashes() {}

    /** The first output of the SplitMix64 generator with this seed. No two seeds give the same number. */
    static long mix(long seed) {
        // These are the generator's own steps, written out because an object for each vertex of a layer would cost more
        // than they do.
        long mixed = seed + GOLDEN_GAMMA;
        mixed = (mixed ^ mixed >>> 30) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
        return mixed ^ mixed >>> 31;
    }
}
