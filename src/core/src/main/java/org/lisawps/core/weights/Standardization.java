package org.lisawps.core.weights;

/** How a feature's weights are scaled. It changes a local statistic, but neither its z nor its p. */
public enum Standardization {
    /** They add up to 1, so the lag is the neighbours' mean. */
    ROW,
    /** They stay as they are, so the lag is the neighbours' sum. */
    NONE;

    /** The factor for weights with this total. */
    public double scale(double total) {
        return this == ROW ? 1 / total : 1;
    }
}
