package org.lisawps.core.local;

/** How a feature's weights are scaled. With equal weights it changes the statistic, but neither z nor p. */
public enum Standardization {
    /** They add up to 1, so the lag is the neighbours' mean. */
    ROW,
    /** Each is 1, so the lag is the neighbours' sum. */
    NONE;

    /** The weight of each of so many members of a neighbourhood. */
    double weight(int members) {
        return this == ROW ? 1.0 / members : 1;
    }
}
