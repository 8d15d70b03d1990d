package org.lisawps.core.inference;

import java.util.Arrays;
import org.lisawps.core.Sorting;

/** The allowance for testing many features at once. */
public enum Correction {
    /** Benjamini and Hochberg's step-up control of the false discovery rate. */
    FDR,
    NONE,
    BONFERRONI,
    SIDAK;

    /** Adjusted p-values. NaN marks a feature that was not tested: it stays NaN, and is not counted. */
    public double[] adjust(double[] p) {
        double[] tested = Arrays.stream(p).filter(value -> !Double.isNaN(value)).toArray();
        if (this != FDR) {
            return Arrays.stream(p)
                    .map(value -> adjustSmallest(value, tested.length))
                    .toArray();
        }
        double[] sorted = Sorting.sorted(tested);
        // Permutations give many equal p-values, and the list to search keeps one of each, filled from its end.
        double[] adjusted = new double[sorted.length];
        int first = sorted.length;
        double least = 1;
        for (int rank = sorted.length; rank >= 1; rank--) {
            double value = sorted[rank - 1];
            if (first == sorted.length || value != sorted[first]) {
                least = Math.min(least, value * sorted.length / rank);
                sorted[--first] = value;
                adjusted[first] = Math.max(least, value);
            }
        }
        int start = first;
        return Arrays.stream(p)
                .map(value -> Double.isNaN(value)
                        ? value
                        : adjusted[Arrays.binarySearch(sorted, start, sorted.length, value)])
                .toArray();
    }

    /** The adjusted value of a p that is the smallest of so many tests and gets no help from the others. */
    public double adjustSmallest(double p, int tests) {
        return switch (this) {
            case NONE -> p;
            case FDR, BONFERRONI -> Math.min(1, p * tests);
            case SIDAK -> -StrictMath.expm1(tests * StrictMath.log1p(-p));
        };
    }

    /**
     * The largest p-value that passes a level, or -1 if none does.
     *
     * @param sorted ascending, with at least all the p-values up to the level
     */
    double cutOff(double[] sorted, int tests, double level) {
        for (int rank = sorted.length; rank >= 1; rank--) {
            double p = sorted[rank - 1];
            if (p <= level && passes(this == FDR ? p * tests / rank : adjustSmallest(p, tests), level)) {
                return p;
            }
        }
        return -1;
    }

    /** The p-value up to which a test is significant, on a map where so many are. */
    public double level(double alpha, int tests, long passing) {
        return switch (this) {
            case NONE -> alpha;
            case FDR -> alpha * Math.max(1, passing) / tests;
            case BONFERRONI -> alpha / tests;
            case SIDAK -> -StrictMath.expm1(StrictMath.log1p(-alpha) / tests);
        };
    }

    /** The fewest permutations with which one extreme feature, on its own, can reach alpha. */
    public long permutationsNeeded(double alpha, int tests, Tails tails) {
        long tooFew = 0;
        long enough = 1L << 60;
        while (enough - tooFew > 1) {
            long middle = (tooFew + enough) >>> 1;
            if (passes(adjustSmallest(tails.p(1 / (middle + 1.0)), tests), alpha)) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return enough;
    }

    /** Whether an adjusted p-value is significant. False for NaN. */
    public static boolean passes(double adjusted, double alpha) {
        return adjusted <= alpha;
    }
}
