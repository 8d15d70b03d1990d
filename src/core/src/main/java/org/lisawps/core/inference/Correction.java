package org.lisawps.core.inference;

import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;

/** The allowance for testing many features at once. */
public enum Correction {
    /** Benjamini and Hochberg's step-up control of the false discovery rate. */
    FDR,
    NONE,
    BONFERRONI,
    SIDAK;

    /** Adjusted p-values. NaN marks a feature that was not tested: it stays NaN, and is not counted. */
    public double[] adjust(double[] p) {
        PValueCounter tested = new PValueCounter();
        for (double value : p) {
            if (!Double.isNaN(value)) {
                // Only the false discovery rate needs more of the other p-values than their number.
                tested.add(this == FDR ? value : 1);
            }
        }
        DoubleUnaryOperator adjustment = among(tested.values());
        double[] adjusted = new double[p.length];
        for (int at = 0; at < p.length; at++) {
            adjusted[at] = adjustment.applyAsDouble(p[at]);
        }
        return adjusted;
    }

    /** The function that adjusts any one of these p-values, which are those of all tests. NaN stays NaN. */
    public DoubleUnaryOperator among(PValues all) {
        if (this != FDR) {
            return p -> adjustSmallest(p, all.size());
        }
        double[] adjusted = new double[all.distinct()];
        double least = 1;
        for (int place = adjusted.length - 1; place >= 0; place--) {
            least = Math.min(least, all.value(place) * all.size() / all.rank(place));
            adjusted[place] = Math.max(least, all.value(place));
        }
        DoubleToIntFunction places = all.places();
        return p -> Double.isNaN(p) ? p : adjusted[places.applyAsInt(p)];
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
     * @param small at least all the p-values up to the level
     */
    double cutOff(PValues small, int tests, double level) {
        for (int place = small.distinct() - 1; place >= 0; place--) {
            double p = small.value(place);
            if (p <= level && passes(this == FDR ? p * tests / small.rank(place) : adjustSmallest(p, tests), level)) {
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
