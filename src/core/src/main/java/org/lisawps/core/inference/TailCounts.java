package org.lisawps.core.inference;

import java.util.function.IntPredicate;

/** Per feature, how many draws were at or above what was observed, and how many at or below. Ties count in both. */
public final class TailCounts {
    private final int permutations;
    private final int[] upper;
    private final int[] lower;
    private double[] means = new double[0];
    private double[] deviations = new double[0];

    TailCounts(int permutations, int[] upper, int[] lower) {
        this.permutations = permutations;
        this.upper = upper;
        this.lower = lower;
    }

    TailCounts withMoments(double[] drawnMeans, double[] drawnDeviations) {
        means = drawnMeans;
        deviations = drawnDeviations;
        return this;
    }

    /** The mean of the draws, for a statistic that asked for its moments. */
    public double mean(int feature) {
        return means[feature];
    }

    /** Their standard deviation. */
    public double deviation(int feature) {
        return deviations[feature];
    }

    /** These counts, but with every draw a tie at the features whose statistic cannot change. */
    public TailCounts tiedWhere(IntPredicate constant) {
        TailCounts tied = new TailCounts(permutations, upper.clone(), lower.clone());
        for (int feature = 0; feature < upper.length; feature++) {
            if (constant.test(feature)) {
                tied.upper[feature] = permutations;
                tied.lower[feature] = permutations;
            }
        }
        return tied;
    }

    public int upper(int feature) {
        return upper[feature];
    }

    public int lower(int feature) {
        return lower[feature];
    }

    /** The pseudo p-value, in which the observed arrangement counts as one more draw. */
    public double p(int feature, Tails tails) {
        return tails.p((Math.min(upper[feature], lower[feature]) + 1.0) / (permutations + 1.0));
    }

    /** The pseudo p-value of the upper tail alone. */
    public double upperP(int feature) {
        return (upper[feature] + 1.0) / (permutations + 1.0);
    }

    /** 1 if the observation lies towards the upper end of the draws, -1 towards the lower, else 0. */
    public int side(int feature) {
        return Integer.compare(lower[feature], upper[feature]);
    }
}
