package org.lisawps.core.inference;

/** Whose values a permutation draws. */
public enum Randomization {
    /** The feature keeps its value, and its neighbours get values of the other features. This tests the neighbours alone. */
    CONDITIONAL,
    /** The feature and its neighbours all get values from the whole layer. This is what the z-score of Gi* assumes. */
    TOTAL
}
