package org.lisawps.core.local;

import org.lisawps.core.inference.Correction;

/** What an analysis found at one feature. NaN is undefined. */
public final class FeatureResult {
    static final Score UNTESTED = new Score(Double.NaN, Double.NaN, Double.NaN, LisaClass.NOT_SIGNIFICANT, 0);
    static final FeatureResult NO_DATA =
            new FeatureResult(LisaClass.NO_DATA, UNTESTED, 0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0);

    private static final double[] CONFIDENCE_LEVELS = {0.10, 0.05, 0.01};

    private final LisaClass lisaClass;
    private final Score score;
    private final int neighbors;
    private final double standardized;
    private final double lag;
    private final double p;
    private final double adjustedP;
    private final int side;

    FeatureResult(
            LisaClass lisaClass,
            Score score,
            int neighbors,
            double standardized,
            double lag,
            double p,
            double adjustedP,
            int side) {
        this.lisaClass = lisaClass;
        this.score = score;
        this.neighbors = neighbors;
        this.standardized = standardized;
        this.lag = lag;
        this.p = p;
        this.adjustedP = adjustedP;
        this.side = side;
    }

    public LisaClass lisaClass() {
        return lisaClass;
    }

    /** False for a feature without data or without neighbours. */
    public boolean isTested() {
        return neighbors > 0;
    }

    public double statistic() {
        return score.value();
    }

    public double expectation() {
        return score.expectation();
    }

    /** The statistic's z-score; NaN where its variance is 0. */
    public double z() {
        return score.z();
    }

    public double p() {
        return p;
    }

    public double adjustedP() {
        return adjustedP;
    }

    /** The number of neighbours, without the feature itself. */
    public int neighbors() {
        return neighbors;
    }

    /** The feature's own value as a z-score. */
    public double standardized() {
        return standardized;
    }

    /** The weighted sum of the neighbours' standardised values. */
    public double lag() {
        return lag;
    }

    /** 1, 2 or 3 where the adjusted p is at most 0.10, 0.05 or 0.01, whatever alpha is; negative when cold; else 0. */
    public int confidenceBin() {
        int bin = 0;
        for (double level : CONFIDENCE_LEVELS) {
            bin += Correction.passes(adjustedP, level) ? side : 0;
        }
        return bin;
    }
}
