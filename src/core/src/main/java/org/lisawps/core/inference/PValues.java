package org.lisawps.core.inference;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleToIntFunction;

/**
 * Some p-values, as their distinct values with how often each occurs. A permutation test gives few distinct values however
 * many features there are, so those of the parts of a layer can be merged in little memory. Immutable.
 */
public final class PValues implements Serializable {
    public static final PValues NONE = new PValues(new double[0], new int[0]);

    private static final long serialVersionUID = 1L;

    private final double[] values;

    /** For each distinct value, how many p-values are at or below it. */
    private final int[] ranks;

    PValues(double[] values, int[] ranks) {
        this.values = values;
        this.ranks = ranks;
    }

    /** One p-value, so many times. */
    public static PValues repeated(double p, int times) {
        return times == 0 ? NONE : new PValues(new double[] {p}, new int[] {times});
    }

    public PValues plus(PValues more) {
        double[] merged = new double[values.length + more.values.length];
        int[] mergedRanks = new int[merged.length];
        int distinct = 0;
        for (int own = 0, other = 0; own < values.length || other < more.values.length; distinct++) {
            merged[distinct] = Math.min(valueOrInfinity(own), more.valueOrInfinity(other));
            own += valueOrInfinity(own) == merged[distinct] ? 1 : 0;
            other += more.valueOrInfinity(other) == merged[distinct] ? 1 : 0;
            mergedRanks[distinct] = inFirst(own) + more.inFirst(other);
        }
        return new PValues(Arrays.copyOf(merged, distinct), Arrays.copyOf(mergedRanks, distinct));
    }

    private double valueOrInfinity(int place) {
        return place < values.length ? values[place] : Double.POSITIVE_INFINITY;
    }

    /** How many p-values have one of the first so many distinct values. */
    private int inFirst(int distinct) {
        return distinct == 0 ? 0 : ranks[distinct - 1];
    }

    /** The number of p-values. */
    int size() {
        return inFirst(values.length);
    }

    /** The number of distinct values. Their places are counted from 0, in ascending order. */
    int distinct() {
        return values.length;
    }

    double value(int place) {
        return values[place];
    }

    /** How many p-values are at or below the value in a place. */
    int rank(int place) {
        return ranks[place];
    }

    /** Does what {@link #placeOf} does, faster, by an index of where each of many equal ranges of p begins. */
    DoubleToIntFunction places() {
        int ranges = values.length;
        int[] starts = new int[ranges + 2];
        for (double value : values) {
            starts[range(value, ranges) + 1]++;
        }
        for (int range = 1; range < starts.length; range++) {
            starts[range] += starts[range - 1];
        }
        return p -> {
            int range = range(p, ranges);
            return Arrays.binarySearch(values, starts[range], starts[range + 1], p);
        };
    }

    private static int range(double p, int ranges) {
        return Math.max(0, Math.min(ranges, (int) (p * ranges)));
    }

    /** The place of a value, or a negative number if it does not occur. */
    int placeOf(double p) {
        return Arrays.binarySearch(values, p);
    }
}
