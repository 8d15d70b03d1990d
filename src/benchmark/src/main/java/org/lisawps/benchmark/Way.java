package org.lisawps.benchmark;

import org.lisawps.core.inference.Inference;
import org.lisawps.core.inference.Tails;
import org.lisawps.core.local.LocalOptions;

/** How a {@link Trial} runs its test. */
enum Way {
    /** Every feature gets the same rows, and p is the smaller tail, as in the other tools. */
    SAME_ROWS,
    /** The same test by {@link PlainLoop}. */
    PLAIN_LOOP,
    /** As a request without options runs it. */
    DEFAULTS,
    ADAPTIVE;

    /** Whether the tail counts must equal those of the plain loop. */
    boolean isComparable() {
        return this == SAME_ROWS || this == PLAIN_LOOP;
    }

    LocalOptions applyTo(LocalOptions options) {
        return isComparable()
                ? options.with(Tails.ONE).withMaxPermutations(options.permutations())
                : options.with(this == ADAPTIVE ? Inference.ADAPTIVE : Inference.PERMUTATION);
    }
}
