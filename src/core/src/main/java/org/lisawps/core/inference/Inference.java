package org.lisawps.core.inference;

/** Where p-values come from. */
public enum Inference {
    /** Conditional permutation, which assumes nothing about the distribution of the values. */
    PERMUTATION,
    /** The z-score, read as a standard normal variate. */
    NORMAL
}
