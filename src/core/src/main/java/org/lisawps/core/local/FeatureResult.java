package org.lisawps.core.local;

import org.lisawps.core.inference.Correction;

/** What an analysis found at one feature. NaN is undefined. */
public final class FeatureResult {
    static final FeatureResult NO_DATA =
            new FeatureResult(LisaClass.NO_DATA, Score.NONE, Details.NONE, 0, Double.NaN, Double.NaN, 0);

    private static final double[] CONFIDENCE_LEVELS = {0.10, 0.05, 0.01};

    private final LisaClass lisaClass;
    private final Score score;
    private final int neighbors;
    private final Details details;
    private final double p;
    private final double adjustedP;
    private final int side;

    FeatureResult(
            LisaClass lisaClass, Score score, Details details, int neighbors, double p, double adjustedP, int side) {
        this.lisaClass = lisaClass;
        this.score = score;
        this.neighbors = neighbors;
        this.details = details;
        this.p = p;
        this.adjustedP = adjustedP;
        this.side = side;
    }

    public LisaClass lisaClass() {
        return lisaClass;
    }

    /** False for a feature without data or without neighbours, and for a 0 in a join count. */
    public boolean isTested() {
        return !Double.isNaN(p);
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
        return details.standardized();
    }

    /** The weighted sum of the neighbours' standardised values. */
    public double lag() {
        return details.lag();
    }

    /** For multivariate clusters: Mm_o where the statistic is above its expectation, else Mm_c. */
    public double meanOfMedians() {
        return details.intensity();
    }

    /** For the multivariate statistics: D_i. */
    public double dispersion() {
        return details.dispersion();
    }

    /** The score on a principal component, counted from 0, if the statistic uses it. */
    public double component(int number) {
        return number < details.components().size() ? details.components().get(number) : Double.NaN;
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
