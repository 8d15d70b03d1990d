package org.lisawps.core.local;

/** What multivariate Geary is compared with, to tell a cluster from an outlier. */
public enum Expectation {
    /** The feature's own expectation under conditional permutation (Anselin). */
    PERMUTATION,
    /** The mean of the statistic over the map (Oxoli). */
    SAMPLE_MEAN
}
