package org.lisawps.core.inference;

import java.util.Arrays;

/**
 * The tails that a tally has counted so far for a list of features. A slot is a feature's place in that list. Several
 * threads may add at once, so long as each has slots of its own.
 */
public final class RunningCounts {
    /** Where one tail has so many times the draws of the other, a comparison nearly always goes one way, and is cheap. */
    private static final int RARE = 64;

    private final ObservedValues observed;
    private final int[] features;
    private final int[] upper;
    private final int[] lower;
    private final double[] sums;
    private final double[] squares;

    public RunningCounts(ObservedValues observed, int[] features) {
        this.observed = observed;
        this.features = features;
        upper = new int[features.length];
        lower = new int[features.length];
        sums = new double[features.length];
        squares = new double[features.length];
    }

    /** Counts the first values of an array, each of which is a feature's statistic in one draw. */
    public void add(int slot, double[] values, int count) {
        if (upper[slot] < lower[slot] / RARE) {
            addMostlyBelow(slot, values, count);
        } else if (lower[slot] < upper[slot] / RARE) {
            addMostlyAbove(slot, values, count);
        } else {
            addAny(slot, values, count);
        }
    }

    private void addMostlyBelow(int slot, double[] values, int count) {
        double least = observed.leastTie(features[slot]);
        lower[slot] += count;
        for (int at = 0; at < count; at++) {
            if (values[at] >= least) {
                replace(slot, Double.NEGATIVE_INFINITY, values[at]);
            }
        }
    }

    private void addMostlyAbove(int slot, double[] values, int count) {
        double most = observed.largestTie(features[slot]);
        upper[slot] += count;
        for (int at = 0; at < count; at++) {
            if (values[at] <= most) {
                replace(slot, Double.POSITIVE_INFINITY, values[at]);
            }
        }
    }

    private void addAny(int slot, double[] values, int count) {
        // The sign bit of a difference stands in for a comparison, whose outcome the processor could not predict. The
        // bounds are given zeros of such signs that the difference of two equal numbers is never -0.0.
        double least = observed.leastTie(features[slot]);
        double low = least == 0 ? -0.0 : least;
        double high = observed.largestTie(features[slot]) + 0.0;
        long below = 0;
        long above = 0;
        for (int at = 0; at < count; at++) {
            below += Double.doubleToRawLongBits(values[at] - low) >>> 63;
            above += Double.doubleToRawLongBits(high - values[at]) >>> 63;
        }
        addToTails(slot, count - (int) below, count - (int) above);
    }

    /** Adds draws that were counted elsewhere. */
    public void addToTails(int slot, int inUpper, int inLower) {
        upper[slot] += inUpper;
        lower[slot] += inLower;
    }

    /** Takes back a draw that was counted with a wrong value, and counts it with the right one. */
    public void replace(int slot, double wrong, double right) {
        double least = observed.leastTie(features[slot]);
        double most = observed.largestTie(features[slot]);
        addToTails(
                slot,
                (right >= least ? 1 : 0) - (wrong >= least ? 1 : 0),
                (right <= most ? 1 : 0) - (wrong <= most ? 1 : 0));
    }

    /** Adds the first values of an array to the sums from which the mean and the deviation of the draws follow. */
    public void addMoments(int slot, double[] values, int count) {
        // Even and odd places are summed apart, so that each addition need not wait for the one before it.
        double origin = observed.value(features[slot]);
        double evenSum = 0;
        double oddSum = 0;
        double evenSquares = 0;
        double oddSquares = 0;
        for (int at = 0; at < count; at += 2) {
            double even = values[at] - origin;
            double odd = at + 1 < count ? values[at + 1] - origin : 0;
            evenSum += even;
            oddSum += odd;
            evenSquares += even * even;
            oddSquares += odd * odd;
        }
        sums[slot] += evenSum + oddSum;
        squares[slot] += evenSquares + oddSquares;
    }

    /** The final counts, once every feature has seen so many permutations. */
    public TailCounts tails(int permutations) {
        return TailCounts.of(permutations, upper, lower);
    }

    /** The final counts together with the moments that were added. */
    public TailCounts withMoments(int permutations) {
        return tails(permutations)
                .with(new DrawMoments(
                        Arrays.stream(features).mapToDouble(observed::value).toArray(),
                        Arrays.stream(features).mapToDouble(observed::allowance).toArray(),
                        sums,
                        squares));
    }
}
