package org.lisawps.core.inference;

/** Where p-values come from. */
public enum Inference {
    /** Permutation, which assumes nothing about the distribution of the values. */
    PERMUTATION,
    /** The z-score, read as a standard normal variate. */
    NORMAL,
    /** Permutation that stops drawing for a feature once its class is beyond doubt. */
    ADAPTIVE
}
