package org.lisawps.core.weights;

import org.apache.commons.rng.core.source64.SplitMix64;

/** Turns related numbers into unrelated ones. */
final class Hashes {
    private Hashes() {}

    /** The first output of the SplitMix64 generator with this seed. No two seeds give the same. */
    static long mix(long seed) {
        return new SplitMix64(seed).nextLong();
    }
}
