package org.lisawps.core.inference;

import java.util.Arrays;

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
        Arrays.sort(tested);
        double[] adjusted = new double[tested.length];
        double least = 1;
        for (int rank = tested.length; rank >= 1; rank--) {
            least = Math.min(least, tested[rank - 1] * tested.length / rank);
            adjusted[rank - 1] = Math.max(least, tested[rank - 1]);
        }
        return Arrays.stream(p)
                .map(value -> Double.isNaN(value) ? value : adjusted[Arrays.binarySearch(tested, value)])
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
