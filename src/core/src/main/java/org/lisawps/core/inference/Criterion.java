package org.lisawps.core.inference;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * What makes a feature significant: how its tails become a p-value, and what that must pass.
 *
 * @param upperOnly whether only the upper tail speaks for the statistic; the p-value is then that tail, never doubled
 */
public record Criterion(Tails tails, boolean upperOnly, Correction correction, double alpha, TailFloors floors)
        implements Serializable {
    /** The adjusted p-values that grade hot and cold spots, whatever alpha is. */
    public static final List<Double> CONFIDENCE_LEVELS = List.of(0.10, 0.05, 0.01);

    /** How many draws were at least as extreme as the observation. */
    public int extremeDraws(TailCounts counts, int feature) {
        return upperOnly ? counts.upper(feature) : Math.min(counts.upper(feature), counts.lower(feature));
    }

    /** The p-value of a tail that holds this share of all arrangements. */
    private double p(double share) {
        return upperOnly ? share : tails.p(share);
    }

    /** The pseudo p-value, in which the observed arrangement counts as one more draw. */
    public double p(TailCounts counts, int feature) {
        return p(counts, feature, extremeDraws(counts, feature) + 1.0);
    }

    /** The p-value of a feature if so many of its arrangements were extreme. */
    double p(TailCounts counts, int feature, double extreme) {
        return p(floors.hold(feature, counts.side(feature), extreme / (counts.permutations(feature) + 1.0)));
    }

    /** The same criterion with the tails as the draws give them. */
    public Criterion withoutFloors() {
        return new Criterion(tails, upperOnly, correction, alpha, TailFloors.NONE);
    }

    /** The p-value of a z-score. Without variance, where z is NaN, every arrangement ties, and it is 1. */
    public double normalP(double z) {
        return Double.isNaN(z) ? 1 : upperOnly ? Tails.upperNormalP(z) : tails.normalP(z);
    }

    /** The share of the features of a map without pattern whose p-value is at most this. */
    public double chanceOf(double p) {
        return Math.min(1, !upperOnly && tails == Tails.ONE ? 2 * p : p);
    }

    /** Whether a feature was more extreme than all its draws, so that only their number bounds its p-value. */
    public boolean isAtFloor(TailCounts counts, int feature) {
        return extremeDraws(counts, feature) == 0 && p(counts, feature) <= 2.0 / counts.permutations(feature);
    }

    /** The p-values up to a level, of the features that pass a test. */
    public PValues upTo(double level, TailCounts counts, IntPredicate included) {
        PValueCounter small = new PValueCounter();
        for (int feature = 0; feature < counts.size(); feature++) {
            if (included.test(feature)) {
                small.addUpTo(level, p(counts, feature));
            }
        }
        return small.values();
    }

    /** How many features pass the correction, of so many tests. */
    public int passing(TailCounts counts, int tests) {
        return passing(upTo(alpha, counts, feature -> true), tests);
    }

    /** How many features pass the correction, given at least all the p-values up to alpha. */
    public int passing(PValues small, int tests) {
        double cutOff = correction.cutOff(small, tests, alpha);
        return cutOff < 0 ? 0 : small.rank(small.placeOf(cutOff));
    }

    /** The fewest permutations with which one extreme feature, on its own, can be significant. */
    public long permutationsNeeded(int tests) {
        return correction.permutationsNeeded(alpha, tests, upperOnly ? Tails.ONE : tails);
    }
}
